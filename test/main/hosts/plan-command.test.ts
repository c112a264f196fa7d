import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { clockFromMinutes } from '../../../src/shared/basics/clock';
import { HEADERS, TEMPLATE_COLUMNS } from '../../../src/shared/import/columns';
import { boleia } from '../../support/app-process';
import { csv, row, SETUP } from '../../support/exports';
import { POSTCODES_TXT } from '../../support/map-files';
import { readPdf } from '../../support/pdf';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { tableOf, workbook } from '../../support/workbooks';

const PAIR = [row(1), row(2, { lat: '41,59', name: 'Abílio Vaz' })];

function plan(rows, flags = [], { setup = SETUP, env = {} } = {}) {
  const files = [
    scratchFile('export.csv', csv(...rows)),
    '--setup',
    scratchFile('setup.json', JSON.stringify(setup)),
  ];
  return boleia(['plan', ...files, ...flags], env);
}

test('--json gives the plan, the savings and the held rows, and leaves the user’s store alone', () => {
  const home = scratchFolder();
  const env = { HOME: home, XDG_DATA_HOME: join(home, 'data'), LOCALAPPDATA: join(home, 'data') };
  const { status, stdout } = plan([...PAIR, row(3, { mobility: 'Andarilho' })], ['--json'], { env });
  const output = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(output.services).toEqual([
    {
      number: 1,
      vehicle: expect.stringMatching(/^V0/),
      costCents: output.costCents,
      outward: [
        { request: 'R1', pickup: '09:02', dropoff: '09:20' },
        { request: 'R2', pickup: '09:07', dropoff: '09:20' },
      ],
      return: [
        { request: 'R2', pickup: '13:45', dropoff: '14:00' },
        { request: 'R1', pickup: '13:45', dropoff: '14:05' },
      ],
    },
  ]);
  expect(output.savings[0].shareCents + output.savings[1].shareCents).toBe(output.costCents);
  expect(output.savings[0].individualCostCents + output.savings[1].individualCostCents).toBe(
    output.individualCostCents,
  );
  expect(output.held).toEqual([{ line: 4, request: 'R3', reason: expect.stringContaining('“Andarilho”') }]);
  expect(existsSync(join(home, 'data'))).toBe(false);
});

test('with separate returns a requisition still has one line of savings', () => {
  const setup = { ...SETUP, rules: { ...SETUP.rules, returns: 'separate' } };
  const output = JSON.parse(plan(PAIR, ['--json'], { setup }).stdout);
  expect([output.services.length, output.savings.map((saving) => saving.request)]).toEqual([2, ['R1', 'R2']]);
});

test('the summary is in the system’s language, and --manifests writes the PDF', async () => {
  const pdf = join(scratchFolder(), 'out.pdf');
  expect(plan(PAIR).stdout).toMatch(/Monday, 11 January 2027[^]*Round trip .* R1 R2[^]*Saving +€/);
  expect(plan(PAIR, ['--manifests', pdf], { env: { LC_ALL: 'pt_PT.UTF-8' } }).stdout).toMatch(
    /Poupança +\d+,\d\d/,
  );
  expect((await readPdf(readFileSync(pdf)))[0].text).toContain('Recolher: Abílio Vaz');
});

test('an export of several dates needs --date', () => {
  const rows = [row(1), row(2, { date: '12/01/2027' })];
  expect(plan(rows)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('(2027-01-11, 2027-01-12)'),
  });
  expect(JSON.parse(plan(rows, ['--date', '2027-01-12', '--json']).stdout).savings).toMatchObject([
    { request: 'R2' },
  ]);
});

test('a held row of another date does not stop the plan, and is still reported', () => {
  const output = JSON.parse(plan([row(1), row(2, { date: '12/01/2027', lat: '' })], ['--json']).stdout);
  expect(output).toMatchObject({ date: '2027-01-11', held: [{ request: 'R2' }] });
});

test('a workbook without coordinates is planned from postcodes, with what was assumed reported', () => {
  const rows = [
    row(1, { lat: '', lon: '' }),
    row(2, { lat: '', lon: '', postcode: '4730002', end: '' }),
    row(3, { lat: '', lon: '', postcode: '', locality: '', municipality: '' }),
  ];
  const [file, setup] = [
    scratchFile('export.xls', workbook('xls', { Folha1: tableOf(csv(...rows)) })),
    scratchFile('setup.json', JSON.stringify(SETUP)),
  ];
  const output = JSON.parse(
    boleia(['plan', file, '--setup', setup, '--json', '--postcodes', scratchFile('PT.txt', POSTCODES_TXT)])
      .stdout,
  );
  expect(output).toMatchObject({
    savings: [{ request: 'R1' }, { request: 'R2' }],
    held: [{ line: 4, request: 'R3', reason: expect.stringContaining('cannot be placed') }],
    warnings: [{ request: 'R2', reason: expect.stringContaining('250 minutes are assumed') }],
  });
});

test('what the window would ask is an error, until a flag or a profile answers it', () => {
  const american = [row(1, { date: '1/13/2027', mobility: 'CR' })];
  const columns = Object.fromEntries(TEMPLATE_COLUMNS.map((column) => [column, HEADERS[column]]));
  const profile = {
    headers: Object.values(columns),
    columns,
    fixed: {},
    values: [{ column: 'mobility', from: 'CR', to: 'Cadeira de rodas' }],
    dateOrder: null,
  };
  expect(plan(american).stderr).toContain('“1/13/2027” suggests that the month comes first');
  const answered = plan(american, [
    '--json',
    '--date-order',
    'month',
    '--profile',
    scratchFile('profile.json', JSON.stringify(profile)),
  ]);
  expect(JSON.parse(answered.stdout)).toMatchObject({ date: '2027-01-13', held: [] });
});

test('however short the time limit, there is a plan', () => {
  expect(JSON.parse(plan(PAIR, ['--json', '--time-limit', '0.001']).stdout).savings).toHaveLength(2);
});

test.each([
  [PAIR, ['--date', '2027-01-13'], 'nothing to plan for 2027-01-13'],
  [PAIR, ['--date', '13/01/2027'], 'YYYY-MM-DD'],
  [PAIR, ['--time-limit', 'soon'], '--time-limit <seconds>: Give a number'],
  [PAIR, ['--manifests', 'no/such/folder.pdf'], 'no/such/folder.pdf: There is no such file or folder.'],
  [PAIR, ['--jsno'], 'There is no option --jsno.'],
  [[], [], 'export.csv: The file has a header but no rows under it.'],
  [[row(1, { lat: '' })], [], 'Line 2 (R1): Latitude is empty.'],
])('a mistake exits with 1 and names its cause: case %#', (rows, flags, cause) => {
  expect(plan(rows, flags)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});

test('--help describes the commands and their flags', () => {
  expect(boleia(['--help']).stdout).toMatch(/--browser[^]*--data[^]*plan/);
  expect(boleia(['plan', '--help']).stdout).toMatch(
    /--setup[^]*--date[^]*--manifests[^]*--time-limit[^]*--json/,
  );
});

describe('--keep', () => {
  const three = [...PAIR, row(3, { appointment: '15:00', end: '16:00' })];
  const earlier = () => plan(three, ['--json']).stdout;
  const keeping = (text, rows, ...flags) =>
    plan(rows, ['--keep', scratchFile('earlier.json', text), ...flags]);

  test('changes only the services that a cancellation and a late request touch', () => {
    const before = earlier();
    const late = row(4, { lat: '41,58', appointment: '15:00', end: '16:00' });
    const [unchanged, changed] = [three, [...PAIR, late]].map((rows) =>
      JSON.parse(keeping(before, rows, '--json').stdout),
    );
    expect(unchanged).toMatchObject({
      services: JSON.parse(before).services,
      optimal: true,
      kept: { changedServices: [], replanSavingCents: 0 },
    });
    expect(changed.services).toEqual([
      JSON.parse(before).services[0],
      expect.objectContaining({ number: 3 }),
    ]);
    expect(changed.kept.changedServices).toEqual([2, 3]);
  });

  test('keeps a dear plan, and says what a full replan would save', () => {
    const alone = PAIR.flatMap((each) => JSON.parse(plan([each], ['--json']).stdout).services).map(
      (service) => ({ ...service, number: undefined, vehicle: null }),
    );
    expect(keeping(JSON.stringify({ services: alone }), PAIR).stdout).toMatch(
      /No service changed\. A full replan would save €[1-9]/,
    );
  });

  test.each([
    ['{"date":"2027-01-12","services":[]}', 'This is a plan for 2027-01-12, not for 2027-01-11.'],
    [
      '{"services":[{"vehicle":null,"outward":[{"request":"R1","pickup":"soon","dropoff":"09:00"}]}]}',
      'services[0].outward[0].pickup',
    ],
    ['plan', 'not valid JSON'],
  ])('refuses %s', (text, message) => {
    expect(keeping(text, PAIR)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

test('--opportunities lists moves that, made in the export, save what they promise', () => {
  const second = (appointment) => row(2, { lat: '41,59', appointment, journey: 'Ida', end: '' });
  const first = row(1, { journey: 'Ida', end: '' });
  const before = JSON.parse(plan([first, second('11:20')], ['--opportunities', '--json']).stdout);
  const { moveMinutes, savingCents } = before.opportunities.find(({ request }) => request === 'R2');
  const after = JSON.parse(
    plan([first, second(clockFromMinutes(11 * 60 + 20 + moveMinutes))], ['--json']).stdout,
  );
  expect([before.costCents - after.costCents, after.opportunities]).toEqual([savingCents, undefined]);
  expect(
    plan([first, second('11:20')], ['--opportunities'], { setup: { ...SETUP, maxMoveMinutes: 5 } }).stdout,
  ).toContain('up to 5 minutes');
});

test('what would command a terminal is spelled out, in a summary, in JSON and in an error', () => {
  const escapes = '\x1b[2J\x9b2J\u202e';
  const setup = { ...SETUP, vehicles: SETUP.vehicles.map((each) => ({ ...each, id: each.id + escapes })) };
  const [summary, json, error] = [
    plan(PAIR, [], { setup }),
    plan(PAIR, ['--json'], { setup }),
    plan(PAIR, [], { setup: { ...SETUP, [escapes]: 1 } }),
  ];
  for (const text of [summary.stdout, json.stdout, error.stderr]) {
    expect(text).toContain(String.raw`\u001b[2J\u009b2J\u202e`);
    expect(text).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  }
  expect(JSON.parse(json.stdout).services[0].vehicle).toContain(escapes);
});

test('one patient’s two visits at once, and a home at sea, are warned of', () => {
  const twice = row(1, { requisition: 'R9', site: 'Hospital Central', appointment: '13:50', end: '15:00' });
  const atSea = row(2, { municipality: 'Barcelos', lat: '41,5', lon: '-9,3' });
  const { warnings } = JSON.parse(plan([row(1), twice, atSea], ['--json']).stdout);
  expect(warnings.map(({ request, reason }) => `${request}: ${reason}`).sort()).toEqual([
    expect.stringMatching(/^R1: .*R9/),
    expect.stringMatching(/^R2: .*sea/),
    expect.stringMatching(/^R9: .*R1/),
  ]);
});
