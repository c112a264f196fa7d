import { buildDay } from '../../../shared/day';
import type { Prescription } from '../../../shared/prescription';
import { Refusal } from '../../../shared/refusal';
import { requisitionWarnings } from '../../../shared/rules/requisition';
import type { IsoDate } from '../../../shared/units';
import type { Wording } from '../../../shared/wording';
import { assumptionsIn } from '../../intake/doubts';
import { readSetupFile } from '../../intake/read-setup';
import { viewPlan } from '../../planning/day-view';
import { type ExportFlags, readExportFile } from './export-file';
import { checkWritable, readInput, writeOutput } from './files';
import { planJson, type Remarks } from './plan-json';
import { heldLine, planSummary } from './plan-summary';
import { bestResult, type SearchFlags, searchOptions } from './search-options';

export interface PlanOptions extends SearchFlags, ExportFlags {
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
  const setup = await readInput(options.setup, readSetupFile);
  const { prescriptions: all, held: allHeld } = await readExportFile(file, setup.sites, options, words);
  if (options.manifests) await checkWritable(options.manifests, [file, options.setup]);

  const date = chooseDate(all, options.date);
  const prescriptions = all.filter((prescription) => prescription.date === date);
  const held = allHeld.filter((row) => !options.date || row.date === options.date || row.date === null);
  if (!date || prescriptions.length === 0) {
    for (const row of held) console.error(heldLine(row, words));
    throw date
      ? new Refusal('cli.noSuchDate', { date, dates: datesOf(all).join(', ') })
      : new Refusal('cli.allHeld');
  }

  const uses = Map.groupBy(all, ({ requisition }) => requisition);
  const warnings = prescriptions.flatMap((prescription) => {
    const [firstUse] = datesOf(uses.get(prescription.requisition) ?? []);
    const reasons = [
      ...assumptionsIn(prescription),
      ...requisitionWarnings(prescription, firstUse, setup).map(({ message }) => message),
    ];
    return reasons.map((reason) => ({ requisition: prescription.requisition, reason }));
  });
  const remarks: Remarks = { held, warnings };

  const day = buildDay(setup, date, prescriptions);
  const { result: plan } = await bestResult({ day, options: searchOptions(options) }, words, signal);
  const view = viewPlan(date, { setup, day, plan }, prescriptions);
  console.log(
    options.json
      ? JSON.stringify(planJson(view, remarks, words), null, 2)
      : planSummary(view, remarks, words),
  );
  if (options.manifests) {
    const { writeManifests } = await import('../../documents/manifests');
    await writeOutput(
      options.manifests,
      await writeManifests(view, { language: words.language, isSample: false }),
    );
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
