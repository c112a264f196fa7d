import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { carrierIn } from '../../../support/carriers';
import { SETUP } from '../../../support/exports';
import { MARKUP } from '../../../support/odd-text';
import {
  ANA,
  BARCELOS,
  BIA,
  DORA,
  EVA,
  fileOf,
  openOrdering,
  pdfText,
  sheetsOf,
  VILA_VERDE,
} from '../../../support/ordering';
import { misplacedText, readPdf } from '../../../support/pdf';
import { MONDAY, trip, van } from '../../../support/week';
import { tableOf } from '../../../support/workbooks';

const hasPython = spawnSync('python3', ['--version']).status === 0;
const READ_MAIL = `
import base64, email, email.policy, json, sys
mail = email.message_from_binary_file(sys.stdin.buffer, policy=email.policy.strict)
print(json.dumps({
  'headers': {name: str(value) for name, value in mail.items()},
  'text': mail.get_body().get_content(),
  'files': {part.get_filename(): base64.b64encode(part.get_content()).decode() for part in mail.iter_attachments()},
}))`;

test('one action gives each carrier its own patients, and nothing about anyone else or about money', async () => {
  const week = await openOrdering();
  const files = await week.sendOrders();
  expect(Object.keys(files)).toEqual(
    ['vila-verde', 'barcelos'].flatMap((town) =>
      ['pdf', 'xlsx', 'eml'].map((type) => `order-${MONDAY}-bombeiros-de-${town}-v1.${type}`),
    ),
  );
  const text = await pdfText(fileOf(files, 'vila-verde', 'pdf'));
  const sheets = sheetsOf(fileOf(files, 'vila-verde', 'xlsx'));
  for (const said of [text, JSON.stringify(sheets)]) {
    for (const own of ['Ana Antunes', 'Bia Bastos', 'Eva Esteves', 'Toca duas vezes'])
      expect(said).toContain(own);
    expect(said).not.toMatch(/Dora|Barcelos|€|000000001/);
  }
  expect(text).toContain('Transport order · version 1');
  expect(Object.keys(sheets)).toEqual(['Services']);
  expect(sheets.Services).toHaveLength(6);
});

test('notes stay out where the hospital does not print them', async () => {
  const week = await openOrdering();
  await week.ask('PUT session/preferences', { printsNotes: false });
  const files = await week.sendOrders();
  expect(await pdfText(fileOf(files, 'vila-verde', 'pdf'))).not.toContain('Toca');
  expect(JSON.stringify(sheetsOf(fileOf(files, 'vila-verde', 'xlsx')))).not.toContain('Toca');
});

test('a changed order marks what is new, changed and withdrawn, and saving it again gives the same version', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  const [morning, afternoon] = [await week.numberOf('Ana Antunes'), await week.numberOf('Eva Esteves')];
  await week.setCancelled(MONDAY, 'R2', true);
  await week.setCancelled(MONDAY, 'R5', true);
  await week.importRows(trip(6, 'Gil Gomes', { lat: '41,68', appointment: '12:00', end: '12:30' }));
  await expect(week.sendOrders()).rejects.toThrow('order.updateFirst');
  await week.acceptProposal();
  expect(await week.todoItem('unsent')).toMatchObject({ carriers: [VILA_VERDE.name] });

  for (const files of [await week.sendOrders(), await week.sendOrders(['vila-verde'])]) {
    expect(Object.keys(files)).toHaveLength(3);
    const text = await pdfText(fileOf(files, 'v2', 'pdf'));
    expect(text).toContain('This order replaces version 1');
    expect(text).toContain(`CHANGED · Service ${morning}`);
    expect(text).toContain(`NEW · Service ${await week.numberOf('Gil Gomes')}`);
    expect(text).toContain(`${afternoon} WITHDRAWN Eva Esteves`);
    expect(text).toMatch(/Bia Bastos \(Req. R2\): way in at \d\d:\d\d withdrawn/);
    const { Services, Changes } = sheetsOf(fileOf(files, 'v2', 'xlsx'));
    expect(JSON.stringify(Services)).not.toMatch(/Bia|Eva/);
    expect(JSON.stringify(Changes)).toMatch(/Bia.*Eva.*Gil/);
  }
  await expect(week.sendOrders()).rejects.toThrow('order.nothingToSend');
});

test('a carrier that has lost all its services is told so', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.setCancelled(MONDAY, 'R4', true);
  await week.acceptProposal();
  const files = await week.sendOrders();
  for (const said of [
    await pdfText(fileOf(files, 'barcelos-v2', 'pdf')),
    JSON.stringify(sheetsOf(fileOf(files, 'barcelos-v2', 'xlsx'))),
  ])
    expect(said).toContain('All of this day’s services have been withdrawn');
  expect(await week.todo()).not.toContain('unsent');
});

test('carriers whose names differ only in what a file name cannot hold get files of their own', async () => {
  const carriers = [
    { ...VILA_VERDE, name: '../救急' },
    { ...BARCELOS, name: '..\\救' },
  ];
  const week = await openOrdering({ carriers });
  const names = Object.keys(await week.sendOrders());
  expect(new Set(names).size).toBe(6);
  for (const name of names) expect(name).toMatch(/^[\w-]+\.\w+$/);
});

test('long and odd names stay text, and on the page', async () => {
  const name = `Associação Humanitária dos Bombeiros Voluntários de Vila Verde e Arredores ${MARKUP}`;
  const week = await openOrdering({
    carriers: [{ ...VILA_VERDE, name }],
    rows: [trip(1, '=1+1', { lat: '41,75' })],
  });
  const files = await week.sendOrders(undefined, 'pt');
  expect(misplacedText(await readPdf(fileOf(files, '', 'pdf')))).toEqual([]);
  expect(sheetsOf(fileOf(files, '', 'xlsx')).Serviços[0].Nome).toBe('=1+1');
});

test.runIf(hasPython)(
  'another program reads the draft as unsent, with both files and no header but its own',
  async () => {
    const name = 'Associação São João 🚑 dos Bombeiros Voluntários\r\nBcc: outro@x.example';
    const week = await openOrdering({ carriers: [{ ...VILA_VERDE, name }], rows: [ANA] });
    const files = await week.sendOrders(undefined, 'pt');
    const draft = fileOf(files, '', 'eml');
    const mail = JSON.parse(spawnSync('python3', ['-c', READ_MAIL], { input: draft }).stdout.toString());
    expect(mail.headers).toEqual({
      'X-Unsent': '1',
      To: 'central@vilaverde.example',
      Subject: `Encomenda de transporte · versão 1 · 03/03/2031 · ${name.replace('\r\n', ' ')}`,
      'MIME-Version': '1.0',
      'Content-Type': expect.stringContaining('multipart/mixed'),
    });
    expect(mail.text).toContain('para 03/03/2031, versão 1, com 1 serviço.');
    expect(mail.text).not.toContain('Ana');
    expect(Object.keys(mail.files)).toHaveLength(2);
    for (const [file, encoded] of Object.entries(mail.files))
      expect(encoded).toBe(Buffer.from(files[file]).toString('base64'));
  },
);

test('a hospital with no fleet is asked to send orders, and not to print manifests', async () => {
  const week = await openOrdering();
  expect(await week.todo()).toEqual(['send']);
  await week.sendOrders();
  expect(await week.todo()).toEqual([]);
});

test('a carrier’s service is not on the sheet of a vehicle that has the same name', async () => {
  const week = await openOrdering({
    ...{ bases: SETUP.bases, vehicles: [van('vdtd', { shift: ['15:00', '22:00'] })] },
    carriers: [carrierIn('Barcelos')],
    rows: [DORA, EVA],
  });
  expect(await week.todo()).toEqual(['send', 'print']);
  const text = await week.manifestText();
  expect(text).toContain('Eva Esteves');
  expect(text).not.toContain('Dora');
});

test('the lists, the slips and the groups name the carrier, and show who has no transport', async () => {
  const week = await openOrdering({ carriers: [VILA_VERDE], rows: [ANA, BIA, DORA] });
  await week.acceptFor('Ana Antunes', { plate: 'AB-12-CD' });
  const job = { date: MONDAY, revision: (await week.day()).revision, onlyChanged: false, language: 'en' };
  for (const document of ['calls', 'slips', 'arrivals']) {
    const pages = await readPdf(await week.send('POST printing/pdf', { ...job, document }));
    expect(pages[0].text, document).toMatch(/Bombeiros de Vila Verde · AB- ?12-CD/);
    expect(pages[0].text, document).toMatch(/Dora Dias.*NO TRANSPORT/);
    expect(misplacedText(pages), document).toEqual([]);
  }
  const [, ...rows] = tableOf(
    (await week.send('POST printing/groups', { ...job, format: 'csv' })).toString(),
  );
  expect(rows.map((row) => [row[1], row[5], row[15], row[17]])).toEqual([
    ['1', 'Ana Antunes', 'AB-12-CD', VILA_VERDE.name],
    ['1', 'Bia Bastos', 'AB-12-CD', VILA_VERDE.name],
    ['No transport', 'Dora Dias', '', ''],
  ]);
});
