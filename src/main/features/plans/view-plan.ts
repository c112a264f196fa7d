import type { IsoDate } from '../../../shared/basics/units';
import { type Day, namedPlace, placeOf } from '../../../shared/model/day';
import { endsOf, journeyOf, legFor, type Request, timesOf } from '../../../shared/model/request';
import type { Prescription } from '../../../shared/records/prescription';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { pointOf } from '../../../shared/travel/place';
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
  return { date, setup, day, patients: patientsOf(date, day, prescriptions), ...judgePlan(day, plan) };
}

/** The prescription behind each of a day's requests. */
export function patientsOf(
  date: IsoDate,
  day: Day,
  prescriptions: readonly Prescription[],
): PlanView['patients'] {
  const byRequisition = new Map(prescriptions.map((each) => [each.requisition, each]));
  const patientFor = (request: Request): Prescription => {
    const patient = byRequisition.get(request.requisition) ?? prescriptionFromPlan(date, day, request);
    // The plan's own times are those that its rides follow, once the patient has been called ready or put off.
    const appointment = legFor(request, 'outward')?.time ?? patient.appointment;
    const end = legFor(request, 'return')?.time ?? patient.end;
    if (appointment === patient.appointment && end === patient.end) return patient;
    return { ...patient, appointment, end, endAssumed: patient.endAssumed && end === patient.end };
  };
  return Object.fromEntries(day.requests.map((request) => [request.id, patientFor(request)]));
}

/** For a plan whose prescription has since been deleted: only what the plan itself knows. */
function prescriptionFromPlan(date: IsoDate, day: Day, { requisition, legs, needs }: Request): Prescription {
  const trip = day.requests.filter((each) => each.requisition === requisition);
  const { mobility, companions, oxygen, ventilator } = needs;
  const { home, site } = endsOf(legs[0]);
  return {
    ...UNKNOWN,
    ...{ date, requisition, mobility, companions, oxygen, ventilator },
    ...pointOf(placeOf(day, home)),
    journey: journeyOf(legs),
    name: requisition,
    appointment: timesOf(trip, 'outward').at(0) ?? null,
    end: timesOf(trip, 'return').at(0) ?? null,
    siteId: namedPlace(day, site).key,
    precision: 'coordinates',
    cancelled: true,
  };
}
