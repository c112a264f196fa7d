import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Refusal } from '../../../shared/messages/refusal';
import { isHired } from '../../../shared/model/provider';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { hasRoads } from '../../../shared/views/estimates';
import {
  blanks,
  closePages,
  type Heading,
  heightOf,
  newSheet,
  pageHeading,
  type Printing,
} from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';
import type { RoadMap } from '../../platform/roads/road-map';
import { HIRED_SHEET, sheetOf, type SheetState, sheetStates } from '../follow-up/printed-state';
import { billingRows } from './billing-rows';
import { RouteMaps } from './route-maps';
import { ServiceTable, type TableOptions } from './service-table';

export interface ManifestOptions extends TableOptions {
  /** Which to print, with their versions. Without it, all, as their first. */
  sheets?: SheetState[];
  /** With it, each of the fleet's services gets a map. */
  roads?: RoadMap | null;
}

/** A run of pages for one reader: a vehicle's driver, or whoever books the hired transport. */
interface Section extends Heading {
  services: NumberedService[];
  /** Under the heading of the first page. */
  opening: Row[];
  signatures: string[];
}

const SPACING = 10;
/** A service is moved whole to the next page, unless that would leave this much of the page empty. */
const MOST_WASTED = 330;

export async function writeManifests(
  printing: Printing,
  options: ManifestOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { plan, log, words } = printing;
  if (plan.violations.length > 0) throw new Refusal('solver.illegal', { rule: plan.violations[0].rule });
  const sheets = options.sheets ?? sheetStates(plan, log, []);
  if (sheets.length === 0) throw new Refusal('paper.nothing');
  const sheet = newSheet(printing, words.t('manifests.title'));
  const maps =
    options.roads && hasRoads(plan.day.travel) ? new RouteMaps(sheet, plan, options.roads, words) : null;
  const duties = Map.groupBy(plan.services, (service) => sheetOf(plan, service));
  for (const state of sheets) {
    await writeSection(
      sheet,
      printing,
      sectionOf(sheet, printing, state, duties.get(state.key) ?? []),
      options,
      maps,
    );
    closePages(sheet, printing, words.travelNote(plan));
  }
  return sheet.finish();
}

function sectionOf(
  sheet: Sheet,
  { plan, words: { t } }: Printing,
  { key, version }: SheetState,
  services: NumberedService[],
): Section {
  const patients = new Set(services.flatMap(({ rides }) => rides.map(({ requisition }) => requisition)));
  const notice =
    services.length === 0 ? t('manifest.noServices') : version > 1 ? t('manifest.replaces', { version }) : '';
  const common = {
    title: `${t('manifest.title')} · ${t('manifest.version', { version })}`,
    counts: `${t('count.services', { count: services.length })} · ${t('count.patients', { count: patients.size })}`,
    services,
    opening: notice
      ? [sheet.row([{ width: Sheet.WIDTH, lines: [{ text: notice, bold: true, size: 11 }] }])]
      : [],
  };
  if (key === HIRED_SHEET)
    return {
      ...common,
      name: t('manifest.hired'),
      details: t('manifest.hiredDetails'),
      signatures: [t('manifest.bookedBy'), t('manifest.coordinatorSignature')],
    };

  const vehicle = plan.setup.vehicles.find(({ id }) => id === key);
  if (!vehicle) return { ...common, name: key, details: '', signatures: [] };
  const crew = blanks(sheet, [t('manifest.driverName'), t('manifest.crew'), t('manifest.inem')], 32, [
    vehicle.drivers.join(' / '),
    '',
    vehicle.inemCertificate,
  ]);
  return {
    ...common,
    name: vehicle.plate,
    details: [
      vehicle.id,
      t(`class.${vehicle.class}`),
      plan.setup.bases.find(({ id }) => id === vehicle.base)?.name,
    ].join(' · '),
    opening: [...common.opening, ...(services.length > 0 ? [crew] : [])],
    signatures: [t('manifest.driverSignature'), t('manifest.coordinatorSignature')],
  };
}

async function writeSection(
  sheet: Sheet,
  printing: Printing,
  section: Section,
  options: TableOptions,
  maps: RouteMaps | null,
): Promise<void> {
  const draw = (rows: Row[]): void => rows.forEach((row) => row.draw());
  const startPage = (): void => {
    sheet.newPage();
    pageHeading(sheet, printing, section).draw();
  };

  startPage();
  draw(section.opening);
  for (const service of section.services) {
    const table = new ServiceTable(sheet, printing, service, options);
    const heading = [sheet.gap(SPACING), ...table.heading(false)];
    // The signatures stay with the last row, so that they never stand alone on a page.
    const stops = table.body();
    const pieces = stops.map((row) => [row]);
    pieces.push(billingRows(sheet, printing, service));
    if (maps && !isHired(service)) pieces.push([await maps.of(service)]);
    if (service === section.services.at(-1))
      pieces.at(-1)?.push(sheet.gap(SPACING), blanks(sheet, section.signatures, 42));

    const fitsWhole = heightOf([...heading, ...pieces.flat()]) <= sheet.room;
    if (!fitsWhole && sheet.room < MOST_WASTED) startPage();
    draw(heading);
    for (const [index, piece] of pieces.entries()) {
      if (heightOf(piece) > sheet.room) {
        startPage();
        // The heading's last row names the columns of the stops.
        draw([sheet.gap(SPACING), ...table.heading(true).slice(0, index < stops.length ? undefined : -1)]);
      }
      draw(piece);
    }
    await letOthersRun();
  }
}
