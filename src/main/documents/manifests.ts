import { setImmediate as letOthersRun } from 'node:timers/promises';
import { namedPlace } from '../../shared/day';
import { hasRoads } from '../../shared/estimates';
import type { Language } from '../../shared/messages';
import type { PlanView } from '../../shared/plan-view';
import { Refusal } from '../../shared/refusal';
import type { NumberedService } from '../../shared/rules/judge-plan';
import { sumOf } from '../../shared/units';
import { Wording } from '../../shared/wording';
import type { RoadMap } from '../roads/road-map';
import { RouteMaps } from './route-maps';
import { blanks, ServiceTable, SMALL } from './service-table';
import { type Row, Sheet } from './sheet';

export interface ManifestOptions {
  language: Language;
  isSample: boolean;
  /** Requisitions with a change that could not be imported. */
  inDoubt?: readonly string[];
  /** With it, each of the fleet's services gets a map. */
  roads?: RoadMap | null;
}

/** A run of pages for one reader: a vehicle's driver, or whoever books the hired transport. */
interface Section {
  title: string;
  name: string;
  details: string;
  services: NumberedService[];
  signatures: string[];
}

const SPACING = 10;
/** A service is moved whole to the next page, unless that would leave this much of the page empty. */
const MOST_WASTED = 330;

export async function writeManifests(
  plan: PlanView,
  options: ManifestOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  if (plan.violations.length > 0) throw new Refusal('solver.illegal', { rule: plan.violations[0].rule });
  const words = new Wording(options.language);
  const sheet = new Sheet(`${words.t('manifests.title')} ${plan.date}`, words.locale);
  const notes = [options.isSample ? words.t('sample.invented') : '', words.travelNote(plan)];
  const maps =
    options.roads && hasRoads(plan.day.travel) ? new RouteMaps(sheet, plan, options.roads, words) : null;
  for (const section of sectionsOf(plan, words)) {
    await writeSection(sheet, plan, section, words, options.inDoubt ?? [], maps);
    sheet.closeSection((page, pages) => [
      { width: Sheet.WIDTH - 90, lines: notes.map((text) => ({ text, size: SMALL })) },
      {
        width: 90,
        align: 'right',
        lines: [{ text: words.t('manifest.page', { page, pages }), size: SMALL }],
      },
    ]);
  }
  return sheet.finish();
}

function sectionsOf(plan: PlanView, { t }: Wording): Section[] {
  const byVehicle = Map.groupBy(plan.services, (service) => service.vehicle);
  const fleet = plan.setup.vehicles.map((vehicle, at): Section => ({
    title: t('manifest.title'),
    name: vehicle.plate,
    details: [
      vehicle.id,
      t(`class.${vehicle.class}`),
      namedPlace(plan.setup, plan.day.vehicles[at].base).name,
    ].join(' · '),
    services: byVehicle.get(at) ?? [],
    signatures: [t('manifest.driverName'), t('manifest.driverSignature'), t('manifest.coordinatorSignature')],
  }));
  const hired: Section = {
    title: t('manifest.title'),
    name: t('manifest.hired'),
    details: t('manifest.hiredDetails'),
    services: byVehicle.get(null) ?? [],
    signatures: [t('manifest.bookedBy'), t('manifest.coordinatorSignature')],
  };
  return [...fleet, hired].filter((section) => section.services.length > 0);
}

async function writeSection(
  sheet: Sheet,
  plan: PlanView,
  section: Section,
  words: Wording,
  inDoubt: readonly string[],
  maps: RouteMaps | null,
): Promise<void> {
  const heightOf = (rows: Row[]): number => sumOf(rows, (row) => row.height);
  const draw = (rows: Row[]): void => rows.forEach((row) => row.draw());
  const startPage = (): void => {
    sheet.newPage();
    pageHeading(sheet, plan, section, words).draw();
  };

  startPage();
  for (const service of section.services) {
    const table = new ServiceTable(sheet, plan, service, words, inDoubt);
    const heading = [sheet.gap(SPACING), ...table.heading(false)];
    // The signatures stay with the last row, so that they never stand alone on a page.
    const pieces = table.body().map((row) => [row]);
    if (maps && service.vehicle !== null) pieces.push([await maps.of(service)]);
    if (service === section.services.at(-1))
      pieces.at(-1)?.push(sheet.gap(SPACING), blanks(sheet, section.signatures, 42));

    const fitsWhole = heightOf([...heading, ...pieces.flat()]) <= sheet.room;
    if (!fitsWhole && sheet.room < MOST_WASTED) startPage();
    draw(heading);
    for (const piece of pieces) {
      if (heightOf(piece) > sheet.room) {
        startPage();
        draw([sheet.gap(SPACING), ...table.heading(true)]);
      }
      draw(piece);
    }
    await letOthersRun();
  }
}

function pageHeading(sheet: Sheet, plan: PlanView, section: Section, words: Wording): Row {
  const patients = new Set(
    section.services.flatMap(({ requests }) => requests.map((at) => plan.patients[at])),
  ).size;
  const counts = [
    words.t('count.services', { count: section.services.length }),
    words.t('count.patients', { count: patients }),
  ];
  return sheet.row([
    {
      width: 300,
      lines: [
        { text: section.title },
        { text: section.name, bold: true, size: 20 },
        { text: section.details },
      ],
    },
    {
      width: Sheet.WIDTH - 300,
      align: 'right',
      lines: [
        { text: words.weekday(plan.date) },
        { text: words.shortDate(plan.date), bold: true, size: 20 },
        { text: counts.join(' · ') },
      ],
    },
  ]);
}
