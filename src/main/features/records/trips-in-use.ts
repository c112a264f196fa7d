// What the plans and the printed sheets make of a prescription, for changes that must not disturb them.
import { dateOf, minutesInto } from '../../../shared/basics/calendar';
import type { IsoDate, Moment } from '../../../shared/basics/units';
import { legOf, requestWithLeg } from '../../../shared/model/day';
import { directionsOf, type LegId, wayKey } from '../../../shared/model/request';
import { visitsOf } from '../../../shared/model/stops';
import type { PrescriptionKey } from '../../../shared/records/prescription';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { ridesByWay } from '../../../shared/views/planned-rides';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import { isIssuedTo } from '../../platform/store/issued';
import { readPlan, type StoredPlan } from '../../platform/store/plans';
import { readRecord } from '../../platform/store/prescriptions';

/** It reads each date once, and so must not outlive the change that it is made for. */
export class TripsInUse {
  private readonly plans = new Map<IsoDate, StoredPlan | null>();

  private readonly store: Store;
  private readonly now: Moment;

  constructor({ store, now }: StoreContext) {
    [this.store, this.now] = [store, now];
  }

  /** Its day is to come, or is today and not all of its rides are over. */
  isComing(trip: PrescriptionKey): boolean {
    return trip.date > dateOf(this.now) || (trip.date === dateOf(this.now) && !this.isOver(trip));
  }

  /** Every one of its ways was on a published plan, and is past its time. A mark alone may be a slip, and be taken off again. */
  isOver({ date, requisition }: PrescriptionKey): boolean {
    const stored = date <= dateOf(this.now) ? this.planOn(date) : null;
    const record = readRecord(this.store, { date, requisition });
    if (!stored?.publishedAt || !record) return false;
    const { day, plan, log } = stored;
    const isTheirs = (leg: LegId): boolean => requestWithLeg(day, leg).requisition === requisition;
    const services = plan.services.filter((service) =>
      visitsOf(service).some(({ board }) => board.some(isTheirs)),
    );
    const rides = ridesByWay(day, judgePlan(day, { ...plan, services }).services);
    return directionsOf(record).every((direction) => {
      const ride = rides.get(wayKey(record, direction));
      if (!ride) return false;
      const [{ time }, status] = [legOf(day, ride.leg), log.rides[ride.leg]];
      // One that has been put off since may never have been made.
      const isAsAsked =
        direction === 'outward'
          ? time === record.appointment
          : (record.end ?? 0) <= Math.max(time, minutesInto(date, this.now) - day.rules.maxReturnWaitMinutes);
      return (
        ride.dropoff < minutesInto(date, this.now) &&
        (status === 'done' || (!status && !record.cancelled && isAsAsked))
      );
    });
  }

  /** A published plan or a printed or told time has it, so it can be cancelled but must not vanish. */
  isReliedOn({ date, requisition }: PrescriptionKey): boolean {
    const stored = this.planOn(date);
    const isPublished =
      !!stored?.publishedAt && stored.day.requests.some((each) => each.requisition === requisition);
    return isPublished || isIssuedTo(this.store, date, requisition);
  }

  hasPlan(date: IsoDate): boolean {
    return this.planOn(date) !== null;
  }

  private planOn(date: IsoDate): StoredPlan | null {
    if (!this.plans.has(date)) this.plans.set(date, readPlan(this.store, date));
    return this.plans.get(date) ?? null;
  }
}
