import { buildDay } from '../../../shared/day';
import type { Prescription } from '../../../shared/prescription';
import { Refusal } from '../../../shared/refusal';
import type { IsoDate } from '../../../shared/units';
import type { Wording } from '../../../shared/wording';
import { readExport } from '../../intake/read-export';
import { readSetupFile } from '../../intake/read-setup';
import { viewPlan } from '../../planning/day-view';
import { checkWritable, readInput, writeOutput } from './files';
import { planJson } from './plan-json';
import { heldLine, planSummary } from './plan-summary';
import { bestResult, type SearchFlags, searchOptions } from './search-options';

export interface PlanOptions extends SearchFlags {
  setup: string;
  date?: IsoDate;
  manifests?: string;
}

export async function planCommand(
  file: string,
  options: PlanOptions,
  words: Wording,
  signal: AbortSignal,
): Promise<void> {
  const setup = readInput(options.setup, readSetupFile);
  const contents = readInput(file, (bytes) => readExport(bytes, setup.sites));
  if (options.manifests) checkWritable(options.manifests, [file, options.setup]);
  if (contents.ignoredColumns.length > 0) {
    console.error(words.t('import.ignoredColumns', { names: contents.ignoredColumns.join(', ') }));
  }

  const all = contents.accepted.map((row) => row.prescription);
  const date = chooseDate(all, options.date);
  const prescriptions = all.filter((prescription) => prescription.date === date);
  const held = contents.held.filter((row) => !options.date || row.date === date || row.date === null);
  if (!date || prescriptions.length === 0) {
    for (const row of held) console.error(heldLine(row, words));
    throw date
      ? new Refusal('cli.noSuchDate', { date, dates: datesOf(all).join(', ') })
      : new Refusal('cli.allHeld');
  }

  const day = buildDay(setup, prescriptions);
  const { result: plan } = await bestResult({ day, options: searchOptions(options) }, words, signal);
  const view = viewPlan(date, { setup, day, plan }, prescriptions);
  console.log(
    options.json ? JSON.stringify(planJson(view, held, words), null, 2) : planSummary(view, held, words),
  );
  if (options.manifests) {
    const { writeManifests } = await import('../../documents/manifests');
    writeOutput(options.manifests, await writeManifests(view, { language: words.language, isSample: false }));
  }
}

function chooseDate(prescriptions: Prescription[], asked?: IsoDate): IsoDate | undefined {
  const dates = datesOf(prescriptions);
  if (!asked && dates.length > 1) throw new Refusal('cli.whichDate', { dates: dates.join(', ') });
  return dates.length === 0 ? undefined : (asked ?? dates[0]);
}

function datesOf(prescriptions: Prescription[]): IsoDate[] {
  return [...new Set(prescriptions.map((prescription) => prescription.date))].sort();
}
