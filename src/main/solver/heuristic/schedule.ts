import type { Model, Trip } from '../common/model';
import { Fleet } from './fleet';

/** A feasible set of trips that can be changed, and changed back. */
export class Schedule {
  readonly fleet: Fleet;
  /** Null for a request that travels alone. */
  readonly tripOf: (Trip | null)[];
  /** What the changes since the last commit have added to the saving. */
  gain = 0;
  private added: Trip[] = [];
  private removed: Trip[] = [];

  constructor(model: Model, trips: readonly Trip[]) {
    this.fleet = new Fleet(model.kinds);
    this.tripOf = new Array<Trip | null>(model.size).fill(null);
    for (const trip of trips) this.attach(trip);
  }

  trips(): Trip[] {
    return this.tripOf.filter((trip, request): trip is Trip => trip?.members[0] === request);
  }

  add(trip: Trip): void {
    this.attach(trip);
    this.added.push(trip);
    this.gain += trip.saving;
  }

  remove(trip: Trip): void {
    this.detach(trip);
    const index = this.added.indexOf(trip);
    if (index < 0) this.removed.push(trip);
    else this.added.splice(index, 1);
    this.gain -= trip.saving;
  }

  commit(): void {
    this.added = [];
    this.removed = [];
    this.gain = 0;
  }

  rollBack(): void {
    for (const trip of this.added) this.detach(trip);
    for (const trip of this.removed) this.attach(trip);
    this.commit();
  }

  private attach(trip: Trip): void {
    this.fleet.book(trip);
    for (const request of trip.members) this.tripOf[request] = trip;
  }

  private detach(trip: Trip): void {
    this.fleet.release(trip);
    for (const request of trip.members) this.tripOf[request] = null;
  }
}
