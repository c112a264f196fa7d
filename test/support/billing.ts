import { ANA, BIA, DORA, EVA, openOrdering } from './ordering';
import { MONDAY } from './week';

/** Long enough to be searched for in the store's bytes. */
export const [ANAS, BIAS, DORAS, EVAS] = ['RQ-71001', 'RQ-71002', 'RQ-71004', 'RQ-71005'];
const ROWS = [ANA, BIA, DORA, EVA].map((row) => row.replace(/^R/, 'RQ-7100'));
export const BY_REQUISITION = 'Data;Requisição;Valor';

export const euros = (cents) => (cents / 100).toFixed(2).replace('.', ',');
export const billing = (requisitions, cents) => `${MONDAY};${requisitions};${euros(cents)}`;

/** The day of `openOrdering`, with what a coordinator does with statements and tariffs. */
export async function openBilling(options = {}) {
  const week = await openOrdering({ rows: ROWS, ...options });
  const { ask } = week;
  const filed = async (route, lines, filing) => {
    const { id, mapping } = await ask('POST invoices', `${lines.join('\n')}\n`);
    return ask(route, { id, mapping, fileName: 'extrato.csv', ...filing });
  };
  const view = (id) => ask(`GET invoices/statements/${id}`);
  const preview = (carrier = null) =>
    ask('POST savings/repricing', { from: '2031-03-01', until: '2031-03-31', carrier });
  return {
    ...week,
    view,
    preview,
    costOf: async (name) => (await week.serviceOf(name)).cost,
    check: (lines, filing = {}) => filed('POST invoices/check', lines, filing),
    keep: async (lines, filing = {}) => (await filed('POST invoices/keep', lines, filing)).id,
    seen: async (id) => ({ id, revision: (await view(id)).revision }),
    kinds: async (id) => (await view(id)).findings.map(({ kind }) => kind),
    async answer(id, state, note?) {
      const { revision, findings } = await view(id);
      await ask('POST invoices/answer', { id, revision, findings, state, note });
    },
    async miss(name) {
      const { number, rides } = await week.serviceOf(name);
      await week.post('orders/miss', { service: number, legs: rides.map(({ leg }) => leg) });
    },
    reprice: async (carrier = null) =>
      ask('POST savings/repricing/apply', { id: (await preview(carrier)).id }),
    trail: async () =>
      (await ask('POST privacy/audit', { from: '2031-01-01', until: '2035-01-01', query: '' })).rows,
  };
}

/** A later tariff that has each kilometre at a euro. */
export const dearerFrom = (from, tariff) => ({ ...tariff, from, vdtd: { ...tariff.vdtd, kmCents: 100 } });
