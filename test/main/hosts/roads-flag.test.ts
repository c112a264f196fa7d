import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { boleia } from '../../support/app-process';
import { csv, row, SETUP } from '../../support/exports';
import { readPdf } from '../../support/pdf';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { at, buildMap, RING, townFile } from '../../support/town';

const ring = () => scratchFile('ring.osm.pbf', townFile(RING));
const pointsFile = (...points) =>
  scratchFile('points.csv', ['lat,lon', ...points.map(({ lat, lon }) => `${lat},${lon}`)].join('\n'));
const cells = ({ lat, lon }) => ({ lat: lat.toFixed(6), lon: lon.toFixed(6), site: SETUP.sites[0].name });
const plan = (rows, ...flags) =>
  boleia([
    'plan',
    scratchFile('export.csv', csv(...rows)),
    '--setup',
    scratchFile('setup.json', JSON.stringify(SETUP)),
    ...flags,
  ]);

test('distances prints square tables with null where no road leads, and leaves no file behind', () => {
  const temporary = scratchFolder();
  const points = pointsFile(at(0, 0), at(-1000, 400), at(0, 9000));
  const { status, stdout, stderr } = boleia(['distances', points, '--roads', ring(), '--json'], {
    TMPDIR: temporary,
  });
  const near = (metres) => expect.closeTo(metres, -1);
  expect(JSON.parse(stdout)).toEqual({
    metres: [
      [0, near(10_600), null],
      [near(1400), 0, null],
      [null, null, 0],
    ],
    minutes: [
      [0, 15, null],
      [3, 0, null],
      [null, null, 0],
    ],
  });
  expect([status, stderr, readdirSync(temporary)]).toEqual([0, 'No road is near the point on line 4.\n', []]);
});

test('a stored map serves as well as its extract', () => {
  const { stdout } = boleia([
    'distances',
    pointsFile(at(0, 0), at(-1000, 400)),
    '--roads',
    buildMap(townFile(RING)),
  ]);
  expect(stdout).toMatch(/^km +1 +2\n 1 +0\.0 +10\.6\n 2 +1\.4 +0\.0\n\nmin/);
});

test.each([
  [
    'a cut extract',
    () => [pointsFile(at(0, 0)), scratchFile('cut.osm.pbf', townFile(RING).subarray(0, -9))],
    /cut\.osm\.pbf: The file is cut short/,
  ],
  [
    'another region',
    () => [pointsFile(at(0, 300_400)), ring()],
    /another region: it comes no nearer than 300 km/,
  ],
  [
    'a missing extract',
    () => [pointsFile(at(0, 0)), 'none.osm.pbf'],
    /none\.osm\.pbf: There is no such file/,
  ],
  [
    'a bad point',
    () => [scratchFile('p.csv', 'lat,lon\n41.5,west'), ring()],
    /p\.csv: Line 2: lon must be a number/,
  ],
])('%s is an error that names the cause', (_, files, message) => {
  const [points, roads] = files();
  const { status, stdout, stderr } = boleia(['distances', points, '--roads', roads, '--json']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(message);
});

test('plan --roads prices by road, and the JSON and the manifest say who is estimated', async () => {
  const manifests = join(scratchFolder(), 'day.pdf');
  const rows = [
    row(1, cells(at(-1000, 400))),
    row(2, { ...cells(at(0, 30_000)), name: 'Abílio Vaz', appointment: '15:00', end: '16:00' }),
  ];
  const output = JSON.parse(plan(rows, '--roads', ring(), '--json', '--manifests', manifests).stdout);
  expect(output.estimated).toEqual(['R2']);
  expect(output.warnings).toEqual([
    { request: 'R2', reason: expect.stringContaining('outside the road map') },
  ]);
  // 24 km from base to base, at 60 cents, and 195 minutes of waiting. By straight line it would be the flat rate.
  expect(output.savings[0].individualCostCents).toBe(1440 + 2100);

  const text = (await readPdf(readFileSync(manifests))).map((page) => page.text).join(' ');
  expect(text).toMatch(/estimated Collect: Abílio Vaz/);
  expect(text).not.toMatch(/estimated Collect: Conceição/);
  expect(text).toMatch(/24\.0 km No\.[^]*Outward[^]*\d+ k?m[^]*OpenStreetMap contributors/);
});

test('a home without coordinates is placed at its door, and agreed distances override the road', () => {
  const unplaced = row(1, {
    ...cells(at(0, 0)),
    lat: '',
    lon: '',
    postcode: '',
    locality: 'Braga',
    municipality: 'Braga',
  });
  const costOf = (...flags) =>
    JSON.parse(plan([unplaced], '--roads', ring(), '--json', ...flags).stdout).costCents;
  // The door is 7.2 km away by the avenue, which is the quicker way round, and that is billed four times.
  expect(costOf()).toBe(1728 + 2100);
  expect(
    costOf(
      '--distances',
      scratchFile(
        'agreed.csv',
        `from;to;km;minutes\nBraga;${SETUP.sites[0].id};10;15\nBraga;${SETUP.bases[0].name};10;15`,
      ),
    ),
  ).toBe(2400 + 2100);
});
