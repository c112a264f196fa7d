import { isDeepStrictEqual } from 'node:util';
import { buildDay, type Day, isOff, type Request } from '../../shared/day';
import type { PlanView } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import { judgePlan } from '../../shared/rules/judge-plan';
import { requisitionWarnings, type Warning } from '../../shared/rules/requisition';
import type { Setup } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { type OpenHeldRow, readHeldRows } from '../store/held-rows';
import { readPlan, type StoredPlan } from '../store/plans';
import { prescriptionOf, readFirstUses, readRecordsOn } from '../store/prescriptions';
import { requireSetup } from '../store/setup';

export interface DayWarning extends Warning {
  requisition: string;
  name: string;
  /** The coordinator's reason, once accepted. */
  acceptedFor: string | null;
}

export interface DayView {
  date: IsoDate;
  prescriptions: Prescription[];
  held: OpenHeldRow[];
  warnings: DayWarning[];
  plan: PlanView | null;
  /** What has changed since the plan was made. After any but `setup`, the plan would let a patient down. */
  outdatedBy: 'prescriptions' | 'fleet' | 'setup' | null;
}

export function viewDay(store: Store, date: IsoDate): DayView {
  const setup = requireSetup(store);
  const records = readRecordsOn(store, date);
  const live = records.filter((record) => !record.cancelled);
  const prescriptions = live.map(prescriptionOf);
  const firstUses = readFirstUses(store, date);
  const stored = readPlan(store, date);
  return {
    date,
    prescriptions,
    held: readHeldRows(store, date),
    warnings: live.flatMap(({ requisition, name, accepted }, at) =>
      requisitionWarnings(live[at], firstUses.get(requisition) ?? date, setup).map((warning) => ({
        ...warning,
        requisition,
        name,
        acceptedFor: accepted[warning.kind] ?? null,
      })),
    ),
    plan: stored && viewPlan(date, stored, records.map(prescriptionOf)),
    outdatedBy: stored && whatChanged(date, stored, setup, prescriptions),
  };
}

export function viewPlan(
  date: IsoDate,
  { setup, day, plan }: StoredPlan,
  prescriptions: Prescription[],
): PlanView {
  const byRequisition = new Map(
    prescriptions.map((prescription) => [prescription.requisition, prescription]),
  );
  const patients = day.requests.map(
    (request) => byRequisition.get(request.requisition) ?? standIn(date, setup, day, request),
  );
  return { date, setup, day, patients, ...judgePlan(day, plan) };
}

/** For an outdated plan whose prescription has since been deleted: only what the plan itself knows. */
function standIn(date: IsoDate, setup: Setup, day: Day, request: Request): Prescription {
  const blank = {
    patientNumber: '',
    phone: '',
    address: '',
    postcode: '',
    locality: '',
    municipality: '',
    notes: '',
  };
  const unknown = { coordinates: null, mappedMunicipality: null, treatment: null, requestedAt: null };
  const unset = { endAssumed: false, ambulance: false, individual: false, isolation: false };
  const { requisition, journey, appointment, end, mobility, companions, oxygen, ventilator } = request;
  const known = {
    date,
    requisition,
    journey,
    appointment,
    end,
    mobility,
    companions,
    oxygen,
    ventilator,
    ...day.travel.points[request.home],
  };
  return {
    ...blank,
    ...unknown,
    ...unset,
    ...known,
    name: requisition,
    siteId: setup.sites[request.site].id,
    precision: 'coordinates',
    cancelled: true,
  };
}

function whatChanged(
  date: IsoDate,
  stored: StoredPlan,
  setup: Setup,
  prescriptions: Prescription[],
): DayView['outdatedBy'] {
  const hadSite = ({ siteId }: Prescription): boolean =>
    stored.setup.sites.some((site) => site.id === siteId);
  if (
    !prescriptions.every(hadSite) ||
    !isDeepStrictEqual(buildDay(stored.setup, date, prescriptions), stored.day)
  )
    return 'prescriptions';

  const used = stored.plan.services.flatMap(({ vehicle }) =>
    vehicle === null ? [] : [stored.setup.vehicles[vehicle]],
  );
  if (!used.every(({ id }) => setup.vehicles.some((vehicle) => vehicle.id === id && !isOff(vehicle, date))))
    return 'fleet';
  const names = ({ sites, bases, vehicles }: Setup): string[] =>
    [...sites, ...bases].map(({ name }) => name).concat(vehicles.flatMap(({ id, plate }) => [id, plate]));
  return isDeepStrictEqual(
    [buildDay(setup, date, prescriptions), names(setup)],
    [stored.day, names(stored.setup)],
  )
    ? null
    : 'setup';
}
