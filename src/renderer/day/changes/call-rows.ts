import type { Call } from '../../../main/features/follow-up/calls';
import type { DayView } from '../../../main/features/overview/day-view';
import type { Prescription } from '../../../shared/records/prescription';
import { type PatientTimes, patientTimes, toldOf } from '../../../shared/views/patient-times';

export interface CallRow {
  patient: Pick<Prescription, 'requisition' | 'patientNumber' | 'name' | 'phone'> & Partial<Prescription>;
  /** Absent where no vehicle is coming. */
  rides?: PatientTimes;
  /** Set for as long as the patient is due a call. */
  due?: Call;
  isTold: boolean;
}

/** Everyone with a ride, and everyone who is, or was, to be told that they have none. */
export function callRows({ plan, logInForce, printed, prescriptions, cancelled }: DayView): CallRow[] {
  const told = new Map(printed.told);
  const holderOf = ({ requisition, patientNumber }: CallRow['patient']): string =>
    `${patientNumber} ${requisition}`;
  const due = new Map(printed.calls.map((call) => [holderOf(call), call]));
  const riding = (plan ? patientTimes(plan, logInForce) : []).filter(({ patient }) => patient.patientNumber);
  const listed = new Set(riding.map(({ patient }) => holderOf(patient)));
  const toldNone = [...prescriptions, ...cancelled].filter(
    ({ requisition }) => told.get(requisition) === toldOf(undefined),
  );
  const others = new Map([...toldNone, ...printed.calls].map((patient) => [holderOf(patient), patient]));
  const rowOf = (patient: CallRow['patient'], rides?: PatientTimes): CallRow => {
    const call = due.get(holderOf(patient));
    return { patient, rides, due: call, isTold: !call && told.get(patient.requisition) === toldOf(rides) };
  };
  return [
    ...[...others].flatMap(([holder, patient]) => (listed.has(holder) ? [] : rowOf(patient))),
    ...riding.map((rides) => rowOf(rides.patient, rides)),
  ];
}
