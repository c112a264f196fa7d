import type { DayView } from '../../../main/features/overview/day-view';
import type { Prescription } from '../../../shared/records/prescription';

/** The trips that are cancelled, and those that have a way taken off the plan. */
export function tripsOff({ cancelled, prescriptions, log }: DayView): Prescription[] {
  const withdrawn = Map.groupBy(log.withdrawn, ({ requisition }) => requisition);
  const partly = prescriptions.flatMap((trip) => {
    const ways = withdrawn.get(trip.requisition);
    return ways ? { ...trip, journey: ways.length > 1 ? ('round' as const) : ways[0].journey } : [];
  });
  return [...cancelled, ...partly];
}
