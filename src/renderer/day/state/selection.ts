import type { RequestIndex } from '../../../shared/model/day';
import { type RequestKey, requestKey } from '../../../shared/model/day-log';
import { vehicleOf } from '../../../shared/model/under-way';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { VehicleClass } from '../../../shared/setup/setup';
import type { PlanView } from '../../../shared/views/plan-view';

/** What is selected in the timeline, the tables, the map and the inspector alike. */
export interface Selection {
  service: NumberedService;
  /** The patient singled out within the service, if one is. */
  request: RequestIndex | null;
}

export interface SelectionProps {
  plan: PlanView;
  selection: Selection | null;
  onselect(selection: Selection | null): void;
}

/** Names a patient and not a service, so that the selection survives the arrival of a better plan. */
export interface Bookmark extends RequestKey {
  isPatient: boolean;
}

export function bookmarkOf(plan: PlanView, { service, request }: Selection): Bookmark {
  const { requisition, journey, attempt } = plan.day.requests[request ?? service.requests[0]];
  return { requisition, journey, attempt, isPatient: request !== null };
}

export function selectionAt(plan: PlanView, { isPatient, ...key }: Bookmark): Selection | null {
  const request = plan.day.requests.findIndex((each) => requestKey(each) === requestKey(key));
  const service = plan.services.find(({ requests }) => requests.includes(request));
  return service ? { service, request: isPatient ? request : null } : null;
}

export type Tone = VehicleClass | 'hired';

export function toneOf(plan: PlanView, service: NumberedService): Tone {
  return vehicleOf(plan.day, service)?.class ?? 'hired';
}

export type Tab =
  | 'timeline'
  | 'hired'
  | 'patients'
  | 'prescriptions'
  | 'opportunities'
  | 'calls'
  | 'withdrawn'
  | 'offRoad'
  | 'held'
  | 'warnings';
