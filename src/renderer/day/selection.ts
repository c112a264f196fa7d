import type { RequestIndex } from '../../shared/day';
import type { PlanView } from '../../shared/plan-view';
import type { NumberedService } from '../../shared/rules/judge-plan';
import type { VehicleClass } from '../../shared/setup';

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
export interface Bookmark {
  requisition: string;
  journey: NumberedService['journey'];
  isPatient: boolean;
}

export function bookmarkOf(plan: PlanView, { service, request }: Selection): Bookmark {
  const { requisition, journey } = plan.day.requests[request ?? service.requests[0]];
  return { requisition, journey, isPatient: request !== null };
}

export function selectionAt(plan: PlanView, { requisition, journey, isPatient }: Bookmark): Selection | null {
  const request = plan.day.requests.findIndex(
    (each) => each.requisition === requisition && each.journey === journey,
  );
  const service = plan.services.find(({ requests }) => requests.includes(request));
  return service ? { service, request: isPatient ? request : null } : null;
}

export type Tone = VehicleClass | 'hired';

export function toneOf(plan: PlanView, { vehicle }: NumberedService): Tone {
  return vehicle === null ? 'hired' : plan.day.vehicles[vehicle].class;
}
