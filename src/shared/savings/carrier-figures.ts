// What a report says of each carrier, beyond the figures that every breakdown has.
import type { Cents, Minutes } from '../basics/units';
import type { Carrier } from '../setup/carrier';
import type { Wording } from '../text/wording';
import type { LedgerDay, LedgerService } from './ledger';

/** A service is punctual if it is at most this much later than planned. */
export const PUNCTUAL_WITHIN: Minutes = 10;

export type Ceiling = NonNullable<Carrier['ceiling']> & {
  /** Actual or expected, over the ceiling's own dates. */
  spent: Cents;
};

export interface Performance {
  /** The requests that it drove or is to drive: those cancelled, or missed by it, are left out. */
  driven: number;
  /** Services. */
  refused: number;
  missed: number;
  /** The services with a recorded time, and those of them that were punctual. */
  timed: number;
  punctual: number;
}

const NO_PERFORMANCE: Performance = { driven: 0, refused: 0, missed: 0, timed: 0, punctual: 0 };

/** The empty key stands for whoever is no carrier: the hospital's fleet and hired transport. */
export function carrierKeyOf({ carrier }: Pick<LedgerService, 'carrier'>): string {
  return carrier?.key ?? '';
}

/** By the carrier's key. Without one, that of all together. */
export function performanceIn(days: readonly LedgerDay[]): (key?: string) => Performance {
  const all = { ...NO_PERFORMANCE };
  const byKey = new Map<string, Performance>();
  const add = (key: string, field: keyof Performance, count = 1): void => {
    const own = byKey.get(key) ?? { ...NO_PERFORMANCE };
    byKey.set(key, own);
    own[field] += count;
    all[field] += count;
  };
  for (const { services, failures = [] } of days) {
    for (const failure of failures) add(carrierKeyOf(failure), failure.kind);
    for (const service of services) {
      const [key, { riders, lateBy }] = [carrierKeyOf(service), service];
      add(key, 'driven', riders.filter(({ attendance }) => attendance !== 'cancelled').length);
      if (lateBy !== undefined) add(key, 'timed');
      if (lateBy !== undefined && lateBy <= PUNCTUAL_WITHIN) add(key, 'punctual');
    }
  }
  return (key) => (key === undefined ? all : (byKey.get(key) ?? NO_PERFORMANCE));
}

/** By key: the last name that each carrier had on these days. */
export function carrierNamesIn(days: readonly LedgerDay[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const { services, failures = [] } of days)
    for (const { carrier } of [...failures, ...services])
      if (carrier) names.set(carrier.key, carrier.name || (names.get(carrier.key) ?? carrier.key));
  return names;
}

type Figures = Performance & { actual: Cents; ceiling?: Ceiling };

interface CarrierColumn {
  text(row: Figures, all: Performance, words: Wording): string;
  rank(row: Figures): number;
}

const counted = (field: 'refused' | 'missed'): CarrierColumn => ({
  text: (row, _, { t }) => t('report.count', { count: row[field] }),
  rank: (row) => row[field],
});

/** As the screen and the PDF show them. The workbook has each number in a cell of its own. */
export const CARRIER_COLUMNS = {
  actual: { text: ({ actual }, _, words) => words.money(actual), rank: ({ actual }) => actual },
  share: {
    text: ({ driven }, all, words) => words.percent(driven, all.driven),
    rank: ({ driven }) => driven,
  },
  refused: counted('refused'),
  missed: counted('missed'),
  punctual: {
    text: ({ punctual, timed }, _, words) =>
      timed === 0 ? '–' : words.t('report.punctual', { part: words.percent(punctual, timed), count: timed }),
    rank: ({ punctual, timed }) => (timed === 0 ? -1 : punctual / timed),
  },
  ceiling: {
    text: ({ ceiling }, _, words) =>
      ceiling
        ? words.t('report.ceiling', {
            spent: words.wholeEuros(ceiling.spent),
            most: words.wholeEuros(ceiling.cents),
            part: words.percent(ceiling.spent, ceiling.cents),
          })
        : '–',
    rank: ({ ceiling }) => (ceiling ? ceiling.spent / ceiling.cents : -1),
  },
  contract: {
    text: ({ ceiling }, _, words) =>
      ceiling
        ? words.t('week.of', { from: words.shortDate(ceiling.from), until: words.shortDate(ceiling.until) })
        : '–',
    rank: ({ ceiling }) => (ceiling ? Date.parse(ceiling.until) : 0),
  },
} satisfies Record<string, CarrierColumn>;

export type CarrierFigure = keyof typeof CARRIER_COLUMNS;

/** Those of the ceiling only where a carrier has one. */
export function carrierFiguresFor(rows: readonly Figures[]): CarrierFigure[] {
  const usual = ['actual', 'share', 'refused', 'missed', 'punctual'] as const;
  return rows.some(({ ceiling }) => ceiling) ? [...usual, 'ceiling', 'contract'] : [...usual];
}

export function isOverCeiling({ ceiling }: Figures): boolean {
  return !!ceiling && ceiling.spent > ceiling.cents;
}

/** A sentence for each carrier that is over its ceiling. */
export function ceilingWarnings(rows: readonly (Figures & { name: string })[], words: Wording): string[] {
  return rows.flatMap((row) =>
    row.ceiling && isOverCeiling(row)
      ? words.t('report.overCeiling', {
          name: row.name,
          amount: words.money(row.ceiling.spent - row.ceiling.cents),
        })
      : [],
  );
}

export function carrierMethod({ t }: Wording): string {
  return t('report.carrierMethod', { minutes: PUNCTUAL_WITHIN });
}
