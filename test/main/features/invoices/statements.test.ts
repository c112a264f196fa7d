import { describe, expect, test } from 'vitest';
import { detailText } from '../../../../src/shared/savings/findings';
import { auditCells } from '../../../../src/shared/text/audit-text';
import { Wording } from '../../../../src/shared/text/wording';
import {
  ANAS,
  BIAS,
  billing,
  BY_REQUISITION,
  dearerFrom,
  DORAS,
  euros,
  EVAS,
  openBilling,
} from '../../../support/billing';
import { sheetsOf } from '../../../support/ordering';
import { misplacedText, readPdf } from '../../../support/pdf';
import { outsideBackups, tracesIn } from '../../../support/traces';
import { MONDAY } from '../../../support/week';

const words = new Wording('en');
const APRIL = { month: '2031-04' };

/** Vila Verde's statement, which bills Eva's service €5 too dear. */
async function overcharged() {
  const week = await openBilling();
  const [shared, evas] = [await week.costOf('Ana Antunes'), await week.costOf('Eva Esteves')];
  const lines = [BY_REQUISITION, billing(`${ANAS} ${BIAS}`, shared), billing(EVAS, evas + 500)];
  const id = await week.keep(lines);
  return { ...week, id, lines, shared, evas, findings: async () => (await week.view(id)).findings };
}

describe('keeping', () => {
  test('a statement is filed under the carrier and month of its lines, and outlasts the carrier', async () => {
    const week = await overcharged();
    const listed = async () => (await week.ask('GET invoices/statements')).rows;
    expect(await listed()).toMatchObject([
      { carrier: 'vila-verde', month: '2031-03', due: week.shared + week.evas, states: { open: 1 } },
    ]);
    const before = await week.view(week.id);
    await week.editSetup((setup) => setup.carriers.shift());
    expect(await week.view(week.id)).toEqual(before);
    expect(await week.check(week.lines)).toMatchObject({
      name: 'Bombeiros de Vila Verde',
      rivals: [{ id: week.id }],
    });
    await week.ask('POST invoices/delete', await week.seen(week.id));
    expect(await listed()).toEqual([]);
    await expect(week.view(week.id)).rejects.toThrow('invoice.deleted');
  });

  test('bad input is refused by its cause, and nothing is kept', async () => {
    const week = await openBilling();
    const lines = [BY_REQUISITION, billing(EVAS, 100)];
    await expect(week.keep(lines, { carrier: 'nobody' })).rejects.toThrow('invoice.unknownCarrier');
    await expect(week.keep(lines, { month: '2031-13' })).rejects.toThrow();
    await expect(week.keep([BY_REQUISITION, `${MONDAY};${EVAS};1.234`])).rejects.toThrow('invoice.noLines');
    expect((await week.ask('GET invoices/statements')).rows).toEqual([]);
  });

  test('a corrected file drops what it put right, and keeps the answers to the rest', async () => {
    const week = await openBilling();
    const evas = await week.costOf('Eva Esteves');
    const id = await week.keep([
      BY_REQUISITION,
      billing('X1', 700),
      billing('X2', 700),
      billing(EVAS, evas + 500),
    ]);
    await week.answer(id, 'disputed', 'Rang on Monday');
    const replaces = await week.seen(id);
    const corrected = [BY_REQUISITION, billing(EVAS, evas + 200), billing('X2', 700)];
    expect(await week.keep(corrected, { replaces })).toBe(id);
    expect((await week.view(id)).findings).toMatchObject([
      { kind: 'overcharge', state: 'open', note: 'Rang on Monday', was: { state: 'disputed' } },
      { requisitions: 'X2', state: 'disputed' },
    ]);
    await expect(week.keep(corrected, { replaces })).rejects.toThrow('invoice.stale');
  });

  test('every change has its audit entry, which holds no note', async () => {
    const week = await overcharged();
    await week.answer(week.id, 'settled', 'Eva says so');
    await week.keep(week.lines, { replaces: await week.seen(week.id) });
    await week.ask('POST invoices/delete', await week.seen(week.id));
    const { setup } = await week.ask('GET session');
    const entries = (await week.trail()).slice(0, 4).map((entry) => auditCells(entry, setup, words));
    expect(entries.map(({ what }) => what)).toEqual([
      'Statement deleted',
      'Statement replaced: 2 lines',
      '1 finding: settled',
      'Statement kept: 2 lines',
    ]);
    expect(new Set(entries.map(({ details }) => details))).toEqual(
      new Set(['Bombeiros de Vila Verde, 03/2031']),
    );
  });

  test('a backup brings back the statement with its answers', async () => {
    const week = await overcharged();
    await week.answer(week.id, 'disputed', 'Rang on Monday');
    const before = await week.view(week.id);
    await week.ask('POST backups', { deletesEarlier: false });
    await week.ask('POST invoices/delete', await week.seen(week.id));
    const { backups } = await week.ask('GET backups');
    await week.ask('POST backups/restore', {
      name: backups.find(({ occasion }) => occasion === 'manual').name,
    });
    expect(await week.view(week.id)).toEqual(before);
  });
});

describe('findings', () => {
  test('of two statements with one trip, the later month repeats, whichever was kept first', async () => {
    const week = await openBilling();
    const lines = [BY_REQUISITION, billing(EVAS, await week.costOf('Eva Esteves'))];
    const [april, march] = [await week.keep(lines, APRIL), await week.keep(lines)];
    expect(await week.kinds(march)).toEqual([]);
    const [doubled] = (await week.view(april)).findings;
    expect(detailText(doubled, words)).toMatch(/already billed on line 2 of the statement for 03\/2031/);
    await week.ask('POST invoices/delete', await week.seen(march));
    expect(await week.kinds(april)).toEqual([]);
  });

  test('another carrier’s trip is due nothing, and does not make the rightful line a repeat', async () => {
    const week = await openBilling();
    const lines = [BY_REQUISITION, billing(DORAS, await week.costOf('Dora Dias'))];
    const [wrong, right] = [await week.keep(lines, { carrier: 'vila-verde' }), await week.keep(lines)];
    expect(await week.kinds(right)).toEqual([]);
    const [finding] = (await week.view(wrong)).findings;
    expect(finding).toMatchObject({ kind: 'otherCarrier', due: 0 });
    expect(detailText(finding, words)).toMatch(/by Bombeiros de Barcelos, and is also on line 2/);
  });

  test('a missed service is deducted, and whoever drove instead is paid', async () => {
    const week = await openBilling();
    const cost = await week.costOf('Dora Dias');
    week.at('09:20');
    await week.miss('Dora Dias');
    await week.acceptProposal();
    const missed = await week.check([BY_REQUISITION, billing(DORAS, cost)], { carrier: 'barcelos' });
    expect(missed.findings).toMatchObject([{ kind: 'missed', difference: cost }]);
    const instead = [BY_REQUISITION, billing(DORAS, await week.costOf('Dora Dias'))];
    expect(await week.check(instead)).toMatchObject({ carrier: 'amares', findings: [] });
  });

  test('a plate in two services at once is caught across statements', async () => {
    const week = await openBilling();
    const timed = async (requisition, name, from, until) => [
      `${BY_REQUISITION};Matrícula;Início;Fim`,
      `${billing(requisition, await week.costOf(name))};AA-11-BB;${from};${until}`,
    ];
    const first = await week.keep(await timed(EVAS, 'Eva Esteves', '16:00', '19:00'));
    const second = await week.keep(await timed(DORAS, 'Dora Dias', '08:00', '16:30'));
    expect([await week.kinds(first), await week.kinds(second)]).toEqual([[], ['overlap']]);
  });

  test('a later statement’s credit clears an overcharge or a line that was not due', async () => {
    const week = await overcharged();
    const stray = await week.keep([BY_REQUISITION, billing('X1', 700)], { carrier: 'vila-verde' });
    const credits = await week.keep([BY_REQUISITION, billing(EVAS, -500), billing('X1', -700)], APRIL);
    for (const id of [week.id, stray, credits]) expect(await week.kinds(id)).toEqual([]);
  });

  test('the platform’s value is kept beside ours, and is a finding only where nothing else is', async () => {
    const week = await openBilling();
    const [shared, evas] = [await week.costOf('Ana Antunes'), await week.costOf('Eva Esteves')];
    const id = await week.keep([
      `${BY_REQUISITION};Valor SGTD`,
      `${billing(ANAS, shared)};${euros(shared)}`,
      `${billing(EVAS, evas)};${euros(evas - 30)}`,
    ]);
    expect(await week.view(id)).toMatchObject({
      platform: shared + evas - 30,
      findings: [{ kind: 'platform', platform: evas - 30, due: evas, difference: 0 }],
      agreed: [{ platform: shared }],
    });
  });

  test('an answer lapses with its amounts, keeps its note, and holds again if they come back', async () => {
    const week = await overcharged();
    await week.answer(week.id, 'settled', 'Credit note 12');
    const seen = { ...(await week.seen(week.id)), findings: await week.findings(), state: 'open' };
    week.at('20:00');
    await week.mark('Eva Esteves', 'outward', 'noShow');
    expect(await week.findings()).toMatchObject([
      { state: 'open', note: 'Credit note 12', was: { state: 'settled' } },
    ]);
    await expect(week.ask('POST invoices/answer', seen)).rejects.toThrow('invoice.stale');
    await week.undo();
    expect(await week.findings()).toMatchObject([{ state: 'settled' }]);
    await week.answer(week.id, 'open');
    expect(await week.findings()).toMatchObject([{ state: 'open', note: 'Credit note 12' }]);
  });

  test('a disputed finding that repricing removes stays listed until it is settled', async () => {
    const week = await openBilling();
    await week.editSetup((setup) => setup.laterTariffs.push(dearerFrom('2031-01-01', setup.tariff)));
    const { after } = (await week.preview('barcelos')).rows[0];
    const id = await week.keep([BY_REQUISITION, billing(DORAS, after)]);
    await week.answer(id, 'disputed');
    await week.reprice();
    expect(await week.view(id)).toMatchObject({ due: after, findings: [{ kind: 'cleared', state: 'open' }] });
    await week.answer(id, 'settled');
    expect((await week.view(id)).states).toEqual({ open: 0, disputed: 0, settled: 1 });
  });
});

test('the letter has the unsettled findings, and no patient, note or other carrier', async () => {
  const week = await overcharged();
  await week.keep([BY_REQUISITION, billing(DORAS, 100)]);
  const strays = Array.from({ length: 40 }, (_, index) => billing(`<b>X${index}`, 100));
  await week.keep([...week.lines, billing(DORAS, 900), ...strays], { replaces: await week.seen(week.id) });
  await week.answer(week.id, 'disputed', 'Private remark');
  const file = (format) => week.send('POST invoices/file', { id: week.id, format, language: 'en' });
  const pages = await readPdf(await file('pdf'));
  const text = pages.map((page) => page.text).join(' ');
  expect(text).toMatch(/Bombeiros de Vila Verde.*March 2031.*RQ-71005.*<b>X39.*€54\.00 is to be deducted/);
  expect(text).not.toMatch(/Barcelos|Eva|Dora|Private|RQ-71001/);
  expect(misplacedText(pages)).toEqual([]);
  expect(sheetsOf(await file('xlsx')).Findings[0]).toMatchObject({
    Difference: 5,
    Status: 'Disputed',
    Note: 'Private remark',
  });
  await week.answer(week.id, 'settled');
  await expect(file('pdf')).rejects.toThrow('letter.nothing');
});

describe('patients’ data', () => {
  /** Ana is on a shared line, a repeat, a line of a day with no plan and an unreadable one, and in a note. */
  async function withAna() {
    const week = await overcharged();
    const lines = [BY_REQUISITION, billing(ANAS, 900), `05/03/2031;${ANAS};3`, `soon;${ANAS} Ana Antunes;3`];
    const april = await week.keep(lines, { ...APRIL, fileName: 'Ana Antunes.csv' });
    for (const id of [week.id, april]) await week.answer(id, 'settled', 'Antunes rang');
    week.at('10:00', '2032-03-01');
    const standing = async () =>
      (await Promise.all([week.id, april].map(week.view))).map(({ due, findings }) => [
        due,
        findings.map(({ kind, state, difference }) => [kind, state, difference]),
      ]);
    return { ...week, standing, before: await standing() };
  }

  test('a patient’s lines are exported, and erased from every byte while the findings stand', async () => {
    const week = await withAna();
    const patient = { patientNumber: '000000001' };
    const { Statements } = sheetsOf(
      await week.send('POST privacy/patient/file', { ...patient, language: 'en' }),
    );
    expect(Statements.map(({ Requisition }) => Requisition)).toEqual([ANAS, ANAS, ANAS, ANAS]);
    await week.ask('POST privacy/patient/erase', patient);
    expect(tracesIn(week.folder, [ANAS, 'Antunes'], outsideBackups)).toEqual([]);
    expect(await week.standing()).toEqual(week.before);
    expect((await week.view(week.id)).agreed[0].requisitions).toContain(BIAS);
  });

  test('the retention period takes requisitions and notes, and the findings stand', async () => {
    const week = await withAna();
    await week.ask('PUT privacy/retention', { months: 6 });
    expect(tracesIn(week.folder, [ANAS, BIAS, EVAS, 'Antunes'], outsideBackups)).toEqual([]);
    expect(await week.standing()).toEqual(week.before);
  });
});
