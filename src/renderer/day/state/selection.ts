import { vehicleOf } from '../../../shared/model/plan';
import type { RequestId } from '../../../shared/model/request';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { VehicleClass } from '../../../shared/setup/setup';
import type { PlanView } from '../../../shared/views/plan-view';

/** What is selected in the timeline, the tables, the map and the inspector alike. */
export interface Selection {
  service: NumberedService;
  /** The patient singled out within the service, if one is. */
  request: RequestId | null;
}

export interface SelectionProps {
  plan: PlanView;
  selection: Selection | null;
  onselect(selection: Selection | null): void;
}

/** Names a patient and not a service, so that the selection survives the arrival of a better plan. */
export interface Bookmark {
  request: RequestId;
  isPatient: boolean;
}

export function bookmarkOf({ service, request }: Selection): Bookmark {
  return { request: request ?? service.requests[0], isPatient: request !== null };
}

export function selectionAt(plan: PlanView, { request, isPatient }: Bookmark): Selection | null {
  const service = plan.services.find(({ requests }) => requests.includes(request));
  return service ? { service, request: isPatient ? request : null } : null;
}

export type Tone = VehicleClass | 'hired';

export function toneOf(plan: PlanView, service: NumberedService): Tone {
  return vehicleOf(plan.day, service).class ?? 'hired';
}

export type Tab =
  | 'timeline'
  | 'hired'
  | 'orders'
  | 'patients'
  | 'prescriptions'
  | 'opportunities'
  | 'calls'
  | 'withdrawn'
  | 'offRoad'
  | 'held'
  | 'warnings';
