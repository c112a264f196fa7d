import type { IsoDate } from '../../../shared/basics/units';
import type { Day, Request } from '../../../shared/model/day';
import type { Prescription } from '../../../shared/records/prescription';
import { judgePlan } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import type { PlanView } from '../../../shared/views/plan-view';
import type { StoredPlan } from '../../platform/store/plans';

const UNKNOWN = {
  patientNumber: '',
  phone: '',
  address: '',
  postcode: '',
  locality: '',
  municipality: '',
  notes: '',
  coordinates: null,
  mappedMunicipality: null,
  treatment: null,
  requestedAt: null,
  endAssumed: false,
  ambulance: false,
  individual: false,
  isolation: false,
};

export function viewPlan(
  date: IsoDate,
  { setup, day, plan }: Pick<StoredPlan, 'setup' | 'day' | 'plan'>,
  prescriptions: readonly Prescription[],
): PlanView {
  return { date, setup, day, patients: patientsOf(date, setup, day, prescriptions), ...judgePlan(day, plan) };
}

/** The prescription behind each of a day's requests. */
export function patientsOf(
  date: IsoDate,
  setup: Setup,
  day: Day,
  prescriptions: readonly Prescription[],
): Prescription[] {
  const byRequisition = new Map(prescriptions.map((each) => [each.requisition, each]));
  return day.requests.map((request) => {
    const patient = byRequisition.get(request.requisition) ?? prescriptionFromPlan(date, setup, day, request);
    // The plan's own times are those that its rides follow, once the patient has been called ready or put off.
    const { appointment } = request.journey === 'return' ? patient : request;
    const { end } = request.journey === 'outward' ? patient : request;
    if (appointment === patient.appointment && end === patient.end) return patient;
    return { ...patient, appointment, end, endAssumed: patient.endAssumed && end === patient.end };
  });
}

/** For a plan whose prescription has since been deleted: only what the plan itself knows. */
function prescriptionFromPlan(date: IsoDate, setup: Setup, day: Day, request: Request): Prescription {
  const { requisition, journey, appointment, end, mobility, companions, oxygen, ventilator } = request;
  return {
    ...UNKNOWN,
    ...{ date, requisition, journey, appointment, end, mobility, companions, oxygen, ventilator },
    ...day.travel.points[request.home],
    name: requisition,
    siteId: setup.sites[request.site].id,
    precision: 'coordinates',
    cancelled: true,
  };
}
