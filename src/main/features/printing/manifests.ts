import { Refusal } from '../../../shared/messages/refusal';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { hasRoads } from '../../../shared/views/estimates';
import { blanks, closePages, newSheet, type Printing } from '../../platform/documents/page-layout';
import { Sheet } from '../../platform/documents/sheet';
import type { RoadMap } from '../../platform/roads/road-map';
import { HIRED_SHEET, sheetOf, type SheetState, sheetStates } from '../follow-up/printed-state';
import { RouteMaps } from './route-maps';
import { type Section, writeSection } from './service-pages';
import type { TableOptions } from './service-table';

export interface ManifestOptions extends TableOptions {
  /** Which to print, with their versions. Without it, all, as their first. */
  sheets?: SheetState[];
  /** With it, each of the fleet's services gets a map. */
  roads?: RoadMap | null;
}

export async function writeManifests(
  printing: Printing,
  options: ManifestOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { plan, log, words } = printing;
  if (plan.violations.length > 0) throw new Refusal('solver.illegal', { rule: plan.violations[0].rule });
  const sheets = options.sheets ?? sheetStates(plan, log, []);
  if (sheets.length === 0)
    throw new Refusal(plan.services.length > 0 && !options.sheets ? 'order.noManifests' : 'paper.nothing');
  const sheet = newSheet(printing, words.t('manifests.title'));
  const maps =
    options.roads && hasRoads(plan.day.travel) ? new RouteMaps(sheet, plan, options.roads, words) : null;
  const duties = Map.groupBy(plan.services, (service) => sheetOf(plan, service));
  for (const state of sheets) {
    const services = duties.get(state.key) ?? [];
    await writeSection(sheet, printing, {
      ...sectionOf(sheet, printing, state, services),
      body: { printing, services, options, maps },
    });
    closePages(sheet, printing, words.travelNote(plan));
  }
  return sheet.finish();
}

function sectionOf(
  sheet: Sheet,
  { plan, words: { t } }: Printing,
  { key, version }: SheetState,
  services: NumberedService[],
): Omit<Section, 'body'> {
  const patients = new Set(services.flatMap(({ rides }) => rides.map(({ requisition }) => requisition)));
  const notice =
    services.length === 0 ? t('manifest.noServices') : version > 1 ? t('manifest.replaces', { version }) : '';
  const common = {
    title: `${t('manifest.title')} · ${t('manifest.version', { version })}`,
    counts: `${t('count.services', { count: services.length })} · ${t('count.patients', { count: patients.size })}`,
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
