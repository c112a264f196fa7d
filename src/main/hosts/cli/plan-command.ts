import type { IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { EMPTY_LOG } from '../../../shared/model/day-log';
import type { Plan } from '../../../shared/model/plan';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import type { Wording } from '../../../shared/text/wording';
import { estimatedPatients, hasRoads, offRoadPlaces } from '../../../shared/views/estimates';
import { patientTimes } from '../../../shared/views/patient-times';
import type { PlanView } from '../../../shared/views/plan-view';
import { requisitionWarnings } from '../../../shared/warnings/requisition';
import { clashWarnings } from '../../../shared/warnings/visit-times';
import { assumptionsIn } from '../../features/import/doubts';
import { readSetupFile } from '../../features/import/read-setup';
import { measureDay } from '../../features/plans/measure-day';
import { viewPlan } from '../../features/plans/view-plan';
import { findOpportunities } from '../../planning/advice/opportunities';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { type AgreedTable, unknownNames } from '../../platform/places/agreed';
import type { Atlas } from '../../platform/places/atlas';
import { strayHomeWarning } from '../../platform/places/stray-homes';
import { REPLAN_SECONDS } from '../../solver/process/run-solver';
import { type ExportFlags, readExportFile } from './export-file';
import { checkWritable, readInput, writeOutput } from './files';
import { keepPlan, readEarlierPlan } from './keep-flag';
import { planJson, type Remarks } from './plan-json';
import { heldLine, planSummary } from './plan-summary';
import { withRoads } from './roads-flag';
import { bestResult, type SearchFlags, searchOptions } from './search-options';
import { readTable } from './table-file';
import { print, warn } from './terminal';

export interface PlanOptions extends SearchFlags, ExportFlags {
  setup: string;
  date?: IsoDate;
  manifests?: string;
  orders?: string;
  roads?: string;
  distances?: string;
  keep?: string;
  opportunities?: boolean;
}

export async function planCommand(
  file: string,
  options: PlanOptions,
  words: Wording,
  signal: AbortSignal,
): Promise<void> {
  const setup = await readInput(options.setup, readSetupFile);
  const {
    prescriptions: all,
    held: allHeld,
    atlas,
  } = await readExportFile(file, setup.sites, options, words);
  const agreed = options.distances ? await readAgreed(options.distances, setup, atlas, words) : null;
  const inputs = [
    file,
    options.setup,
    options.roads,
    options.distances,
    options.postcodes,
    options.profile,
    options.keep,
  ].filter((input) => input !== undefined);
  if (options.manifests) await checkWritable(options.manifests, inputs);

  const date = chooseDate(all, options.date);
  const wanted = all.filter((prescription) => prescription.date === date);
  const held = allHeld.filter((row) => !options.date || row.date === options.date || row.date === null);
  if (!date || wanted.length === 0) {
    for (const row of held) warn(heldLine(row, words));
    throw date
      ? new Refusal('cli.noSuchDate', { date, dates: datesOf(all).join(', ') })
      : new Refusal('cli.allHeld');
  }

  // The PDF library is slow to load, and most runs do without it.
  const orders = options.orders ? await import('./orders-flag') : null;
  if (options.orders) await orders?.prepareOrders(options.orders, setup, date, inputs, words);

  const earlier = options.keep
    ? await readInput(options.keep, (bytes) => readEarlierPlan(bytes, date))
    : null;
  const need = {
    places: [...setup.sites, ...setup.bases, ...setup.carriers, ...wanted],
    sites: setup.sites,
    hasTiles: !!options.manifests,
  };
  await withRoads(options.roads, need, words, signal, async (roads) => {
    const prescriptions = wanted.map((each) => ({ ...each, ...roads?.streets.refine(each, each) }));
    const day = await measureDay(setup, date, prescriptions, { roads, agreed });
    const limits = searchOptions(
      earlier && !options.workLimit ? { timeLimit: REPLAN_SECONDS, ...options } : options,
    );
    const search = async (start?: Plan): Promise<Plan> =>
      (await bestResult({ day, options: { ...limits, start } }, words, signal)).result;
    const { plan, kept } = earlier
      ? await keepPlan(day, earlier, search)
      : { plan: await search(), kept: undefined };
    const view = viewPlan(date, { setup, day, plan }, prescriptions);
    const offRoad = offRoadPlaces(view);
    if (offRoad.length > 0)
      warn(words.t('roads.placesOff', { count: offRoad.length, names: offRoad.join(', ') }));

    const moves = options.opportunities
      ? await findOpportunities(WorkingPlan.of(new GroupScheduler(day), plan), setup.maxMoveMinutes)
      : undefined;
    if (moves?.isComplete === false) warn(words.t('opportunity.incomplete'));
    const remarks: Remarks = {
      held,
      kept,
      opportunities: moves?.found,
      warnings: warningsAbout(view, prescriptions, all),
    };
    print(
      options.json
        ? JSON.stringify(planJson(view, remarks, words), null, 2)
        : planSummary(view, remarks, words),
    );
    if (options.orders) await orders?.writeOrders(options.orders, view, words);
    if (!options.manifests) return;
    const { writeManifests } = await import('../../features/printing/manifests');
    await writeOutput(
      options.manifests,
      await writeManifests({ plan: view, log: EMPTY_LOG, words, isSample: false }, { roads }),
    );
  });
}

async function readAgreed(file: string, setup: Setup, atlas: Atlas, { t }: Wording): Promise<AgreedTable> {
  const table = await readInput(file, (bytes) => readTable('agreed', bytes));
  const unknown = unknownNames(table, setup, atlas);
  if (unknown) warn(t(unknown.key, unknown.values));
  return table;
}

/** `all` has the export's other dates too, which tell when each requisition was first used. */
function warningsAbout(
  view: PlanView,
  prescriptions: Prescription[],
  all: Prescription[],
): Remarks['warnings'] {
  const uses = Map.groupBy(all, ({ requisition }) => requisition);
  const offRoad = new Set(hasRoads(view.day.travel) ? estimatedPatients(view) : []);
  const around = all.filter(({ date }) => Math.abs(Date.parse(date) - Date.parse(view.date)) === 86_400_000);
  const clashes = clashWarnings(prescriptions, around, patientTimes(view, EMPTY_LOG));
  return prescriptions.flatMap((prescription) => {
    const [firstUse] = datesOf(uses.get(prescription.requisition) ?? []);
    const reasons = [
      ...assumptionsIn(prescription),
      ...[
        ...(clashes.get(prescription.requisition) ?? []),
        ...strayHomeWarning(prescription),
        ...requisitionWarnings(prescription, firstUse, view.setup),
      ].map(({ message }) => message),
    ];
    if (offRoad.has(prescription)) reasons.push({ key: 'roads.homeOff' });
    return reasons.map((reason) => ({ requisition: prescription.requisition, reason }));
  });
}

function chooseDate(prescriptions: Prescription[], asked?: IsoDate): IsoDate | undefined {
  const dates = datesOf(prescriptions);
  if (!asked && dates.length > 1) throw new Refusal('cli.whichDate', { dates: dates.join(', ') });
  return dates.length === 0 ? undefined : (asked ?? dates[0]);
}

function datesOf(prescriptions: Prescription[]): IsoDate[] {
  return [...new Set(prescriptions.map((prescription) => prescription.date))].sort();
}
