import type { Trip } from '../src/main/solver/common/model';
import { DayModel } from '../src/main/solver/groups/day-model';
import { Timetable } from '../src/main/solver/groups/timetable';
import { NO_START } from '../src/main/solver/heuristic/fleet';
import { Schedule } from '../src/main/solver/heuristic/schedule';
import type { Day } from '../src/shared/model/day';
import { directDistance } from '../src/shared/model/limits';
import { judgePlan } from '../src/shared/rules/judge-plan';
import { inventedDay } from '../test/support/invented';
import { measureCommand } from './measure-command';
import { percentAbove, printTable } from './report';

const DAYS = [
  { requests: 20, vehicles: 5, seconds: 30 },
  { requests: 60, vehicles: 10, seconds: 30 },
  { requests: 150, vehicles: 24, seconds: 30 },
  { requests: 300, vehicles: 45, seconds: 30 },
  { requests: 1000, vehicles: 120, seconds: 60 },
  { requests: 3000, vehicles: 320, seconds: 120 },
];

export async function benchDays(): Promise<void> {
  const euros = (cents: number | null) =>
    cents === null ? 'none' : (cents / 100).toLocaleString('en', { maximumFractionDigits: 0 });
  const rows = [];
  for (const { requests, vehicles, seconds } of DAYS) {
    const { csv, setup, day } = inventedDay(requests, vehicles);
    const plan = await measureCommand(
      ['plan', 'export.csv', '--setup', 'setup.json', '--time-limit', String(seconds)],
      {
        'export.csv': csv,
        'setup.json': JSON.stringify(setup),
      },
    );
    const costs = [plan.individualCostCents, greedyCost(day), plan.costCents, plan.lowerBoundCents].map(
      euros,
    );
    rows.push([
      requests,
      vehicles,
      ...costs,
      percentAbove(plan.costCents, plan.lowerBoundCents),
      plan.wallSeconds.toFixed(1),
      plan.megabytes.toFixed(0),
    ]);
  }
  printTable(
    [
      'Requests',
      'Vehicles',
      'Alone, €',
      'Greedy, €',
      'Boleia, €',
      'Bound, €',
      'Proven gap',
      'Seconds',
      'Peak MB',
    ],
    rows,
  );
}

/** As a coordinator might: the farthest patient left takes a vehicle, and whoever then saves most joins, in turn. */
function greedyCost(day: Day): number {
  const model = new DayModel(day);
  const schedule = new Schedule(model, []);
  const tripFor = (members: number[]): Trip[] =>
    model.offers(members).flatMap((offer) =>
      offer.kinds.flatMap((kind) => {
        const start = schedule.fleet.firstStart(kind, offer, offer.earliest, null);
        return start === NO_START
          ? []
          : [{ members, kind, start, end: start + offer.duration, saving: offer.saving }];
      }),
    );
  const direct = day.requests.map((request) => directDistance(day, request));

  for (const first of [...direct.keys()].sort((a, b) => direct[b] - direct[a])) {
    let best: Trip | undefined;
    for (let members = [first]; !schedule.tripOf[first]; members = [...best.members]) {
      const before = best;
      for (const other of model.pairs.followers[first]) {
        if (schedule.tripOf[other] || members.includes(other)) continue;
        const [trip] = tripFor([...members, other]);
        if (trip && trip.saving > (best?.saving ?? 0)) best = trip;
      }
      if (!best) break;
      if (best === before) schedule.add(best);
    }
  }
  const { cost, violations } = judgePlan(day, {
    services: new Timetable(model).services(schedule.trips()),
    lowerBound: null,
  });
  if (violations.length > 0) throw new Error('The greedy plan breaks a rule.');
  return cost;
}
