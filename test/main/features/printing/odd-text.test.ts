import { beforeAll, describe, expect, test } from 'vitest';
import { viewPlan } from '../../../../src/main/features/plans/view-plan';
import { listedPatients } from '../../../../src/main/features/printing/listed-patients';
import { writeArrivals, writeCallList, writeSlips } from '../../../../src/main/features/printing/lists';
import { writeManifests } from '../../../../src/main/features/printing/manifests';
import { writeReport } from '../../../../src/main/features/reports/report-pdf';
import { closePages } from '../../../../src/main/platform/documents/page-layout';
import { Sheet } from '../../../../src/main/platform/documents/sheet';
import { solveDay } from '../../../../src/main/solver/groups/solve-day';
import { wallClock } from '../../../../src/shared/basics/clock';
import { LONGEST_NOTES } from '../../../../src/shared/basics/file-limits';
import { EMPTY_LOG } from '../../../../src/shared/model/day-log';
import { reportOf } from '../../../../src/shared/savings/report';
import { Wording } from '../../../../src/shared/text/wording';
import { changedPatients, inventedDay, MONDAY } from '../../../support/invented';
import { ledgerDay, rider } from '../../../support/ledger';
import { MARKUP, NAMES } from '../../../support/odd-text';
import { misplacedText, readPdf } from '../../../support/pdf';

const words = new Wording('en');
const textOf = (pages) => pages.map(({ text }) => text).join(' ');

describe('one line', () => {
  async function printed(text) {
    const sheet = new Sheet('', 'en');
    sheet.newPage();
    sheet.row([{ width: Sheet.WIDTH, lines: [{ text, bold: true }] }]).draw();
    closePages(sheet, { words, isSample: false });
    const bytes = await sheet.finish();
    const [page] = await readPdf(bytes);
    const fonts = new Set(
      Buffer.from(bytes)
        .toString('latin1')
        .match(/(?<=\+)(Inter|NotoSans\w+)(?=-)/g),
    );
    const line = page.items.filter(({ transform }) => transform[5] > 700);
    const leftOf = (part) => line.find(({ str }) => str.includes(part)).transform[4];
    return { text: page.text, fonts: [...fonts].sort(), line, leftOf };
  }

  test.each([
    ['vietnamese', []],
    ['greek', []],
    ['cyrillic', []],
    ['chinese', ['NotoSansSC']],
    ['arabic', ['NotoSansArabic']],
    ['hebrew', ['NotoSansHebrew']],
    ['devanagari', ['NotoSansDevanagari']],
    ['bengali', ['NotoSansBengali']],
    ['gurmukhi', ['NotoSansGurmukhi']],
    ['thai', ['NotoSansThai']],
  ])('a name in %s has all its letters, and brings in no font but its own', async (script, fallbacks) => {
    const { text, fonts } = await printed(NAMES[script]);
    // A PDF holds letters in the order in which they are drawn, and a vowel may be drawn in two parts.
    for (const letter of NAMES[script].match(/(?!ำ)\p{L}/gu)) expect(text).toContain(letter);
    expect(text).not.toContain('[?]');
    expect(fonts).toEqual(['Inter', ...fallbacks]);
  });

  test('Hebrew runs from the right, while the postcode and the time after it keep their order', async () => {
    const { text, leftOf } = await printed('Collect: שרה כהן 4730-001 · 09:30');
    const lefts = ['Collect', '4730-001', 'כהן', 'שרה', '09:30'].map(leftOf);
    expect(lefts, text).toEqual(lefts.toSorted((a, b) => a - b));
  });

  test('Arabic letters are joined, and so narrower than when kept apart', () => {
    const { typesetter } = new Sheet('', 'en');
    const widthOf = (text) => typesetter.line(text, { size: 10 }).width;
    expect(widthOf('سسس')).toBeLessThan(0.9 * 3 * widthOf('س'));
  });

  test('a letter that no font has is marked, and the foot of the page says what the mark means', async () => {
    expect((await printed('Ana 김\ud83d\ue000 𝐒á\u0334\u1ab5')).text).toMatch(
      /^Ana \[\?\]\[\?\]\[\?\] Sá\[\?\] \[\?\] is a letter that cannot be printed\./,
    );
  });

  test('invisible marks neither print nor turn the text round', async () => {
    expect((await printed('Ana\u202e 09:30\u200b\x1b\nSá')).text).toMatch(/^Ana 09:30 Sá Page/);
  });
});

describe('whole documents', () => {
  const { setup, day, prescriptions } = inventedDay(9, 2);
  let plan;
  beforeAll(async () => {
    const solved = await solveDay(day, { seed: 1, workLimit: 0.2, timeLimitSeconds: 60 }, () => undefined);
    plan = viewPlan(MONDAY, { setup, day, plan: solved }, prescriptions);
  });

  /** Every document, with each of the texts in every field of some patient, site and vehicle. */
  async function documentsWith(texts) {
    const textAt = (at) => texts[at % texts.length];
    const filled = (fields) => (record, at) => ({
      ...record,
      ...Object.fromEntries(fields.map((field) => [field, textAt(at)])),
    });
    const odd = {
      ...plan,
      patients: changedPatients(plan, filled(['name', 'address', 'locality', 'phone', 'notes'])),
      setup: {
        ...setup,
        sites: setup.sites.map(filled(['name'])),
        bases: setup.bases.map(filled(['name'])),
        vehicles: setup.vehicles.map(filled(['plate', 'inemCertificate'])),
      },
    };
    const printing = { plan: odd, log: EMPTY_LOG, words, isSample: true };
    const times = listedPatients(odd, EMPTY_LOG);
    const services = texts.map((text, at) => ({
      plate: text,
      riders: [rider({ patientNumber: String(at), site: text, individual: 1500 })],
    }));
    const names = new Map(texts.map((text, at) => [String(at), text]));
    const files = {
      manifests: await writeManifests(printing),
      calls: await writeCallList(printing, times, () => true),
      slips: await writeSlips(printing, times),
      arrivals: await writeArrivals(printing),
      report: await writeReport(
        reportOf({ from: MONDAY, until: MONDAY }, [ledgerDay(services)], names),
        words,
        true,
      ),
    };
    const documents = {};
    for (const [name, bytes] of Object.entries(files)) documents[name] = await readPdf(bytes);
    return documents;
  }

  test('markup and other scripts stay text in each, and in the charts', async () => {
    const documents = await documentsWith([
      MARKUP,
      NAMES.chinese,
      ...Object.values(NAMES).slice(4),
      NAMES.cyrillic,
    ]);
    for (const [name, pages] of Object.entries(documents)) {
      for (const text of [MARKUP, NAMES.chinese, NAMES.cyrillic]) expect(textOf(pages), name).toContain(text);
      expect(textOf(pages), name).not.toContain('[?]');
      expect(misplacedText(pages), name).toEqual([]);
    }
    // Once in each of three tables, and once in the chart above it.
    expect(textOf(documents.report).split(NAMES.chinese)).toHaveLength(1 + 6);
  });

  test('endless text is cut in the middle, overlaps nothing and hides no time', async () => {
    const documents = await documentsWith(
      ['W', 'Maria\n', '陳', NAMES.hebrew].map((part) => `First${part.repeat(5000)} Last`),
    );
    for (const [name, pages] of Object.entries(documents)) {
      expect(misplacedText(pages), name).toEqual([]);
      expect(textOf(pages), name).toMatch(/First.*\[…\].* Last.*\[…\] is text left out/);
    }
    const manifests = textOf(documents.manifests);
    for (const { patient, outward, return: homeward } of listedPatients(plan, EMPTY_LOG)) {
      expect(manifests).toContain(wallClock((outward ?? homeward).pickup));
      expect(manifests).toContain(words.siteTime(patient, outward ? 'dropoff' : 'pickup'));
    }
  });

  test('the longest notes that can be imported are printed whole', async () => {
    const notes = 'Tocar no 3.º Direito e esperar pela filha. '.repeat(30).slice(0, LONGEST_NOTES);
    const patients = changedPatients(plan, (patient) => ({ ...patient, notes }));
    const pages = await readPdf(
      await writeManifests({ plan: { ...plan, patients }, log: EMPTY_LOG, words, isSample: false }),
    );
    expect(textOf(pages)).toContain(notes.trim());
    expect(textOf(pages)).not.toContain('[…]');
  });
});
