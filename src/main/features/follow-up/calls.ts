// Which patients hold times that are no longer true.
import type { DayLog } from '../../../shared/model/day-log';
import type { Patient, Prescription } from '../../../shared/records/prescription';
import { hasRideToCome, patientTimes, pickupsIn, toldOf } from '../../../shared/views/patient-times';
import type { PlanView } from '../../../shared/views/plan-view';
import { isPatientsRow, type Issued } from '../../platform/store/issued';

export interface Call extends Pick<Prescription, 'requisition' | 'patientNumber' | 'name' | 'phone'> {
  /** The pickups that they may be counting on. Null for a patient who has come since the times were printed. */
  holds: string | null;
  /** Those to tell them, as `toldOf` gives them. Both are empty if no vehicle is coming. */
  times: string;
}

export interface CallState {
  /** Each is due until it is ticked. Printing the new times does not settle it. */
  calls: Call[];
  /** By requisition, what its patient was last told by phone. */
  told: [requisition: string, times: string][];
  /** Those whose times differ from the printed ones. */
  changedTimes: string[];
}

/** A tick settles all that came before it. */
export function stillHeld(rows: readonly Issued[], tick: Issued['kind']): Issued[] {
  return rows.slice(
    Math.max(
      0,
      rows.findLastIndex(({ kind }) => kind === tick),
    ),
  );
}

export function callState(
  plan: PlanView | null,
  log: DayLog,
  issued: readonly Issued[],
  patientsBy: (numbers: string[]) => Map<string, Patient>,
): CallState {
  const holderOf = (requisition: string, patientNumber = ''): string =>
    JSON.stringify([requisition, patientNumber]);
  const rows = Map.groupBy(
    issued.filter((row) => isPatientsRow(row) && row.patientNumber),
    ({ key, patientNumber }) => holderOf(key, patientNumber),
  );
  const isPrinted = issued.some(({ kind }) => kind === 'times');
  const state: CallState = { calls: [], told: [], changedTimes: [] };

  for (const row of plan ? patientTimes(plan, log) : []) {
    const { requisition, patientNumber, name, phone } = row.patient;
    if (!patientNumber) continue;
    const own = rows.get(holderOf(requisition, patientNumber)) ?? [];
    rows.delete(holderOf(requisition, patientNumber));
    const times = toldOf(row);
    // A ride that was made or missed is past telling.
    const toCome = [row.outward, row.return].map((ride) => !ride || !log.rides[ride.leg]);
    const isUntrue = ({ content }: Issued): boolean =>
      pickupsIn(content).some((time, index) => toCome[index] && time !== pickupsIn(times)[index]);
    const [printed, told] = ['times', 'told'].map((wanted) => own.findLast(({ kind }) => kind === wanted));
    const untrue = stillHeld(own, 'told').find(isUntrue);
    const isUnheardOf = isPrinted && hasRideToCome(log, row);
    if (told) state.told.push([requisition, told.content]);
    if (printed ? isUntrue(printed) : isUnheardOf) state.changedTimes.push(requisition);
    const isLatecomer = own.every(({ kind, version }) => kind === 'times' && version > 1);
    if (untrue || (isLatecomer && isUnheardOf))
      state.calls.push({ requisition, patientNumber, name, phone, holds: untrue?.content ?? null, times });
  }

  const none = toldOf(undefined);
  const gone = [...rows.values()].flatMap(
    (own) => stillHeld(own, 'told').find(({ content }) => content !== none) ?? [],
  );
  for (const last of [...rows.values()].flatMap((own) => own.at(-1) ?? []))
    if (last.kind === 'told' && last.content === none) state.told.push([last.key, none]);
  const patients = patientsBy(gone.flatMap(({ patientNumber }) => patientNumber ?? []));
  for (const { key, patientNumber = '', content } of gone) {
    const { name = key, phone = '' } = patients.get(patientNumber) ?? {};
    state.calls.push({ requisition: key, patientNumber, name, phone, holds: content, times: none });
  }
  return state;
}
