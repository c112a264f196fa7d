import { groupOf, requestOf, sharedVehicles } from '../../src/shared/model/day';
import { directDistance, hasRoomFor, limitsOf, loadOf, siteWindow } from '../../src/shared/model/limits';
import { vehicleOf } from '../../src/shared/model/plan';
import { HIRED } from '../../src/shared/model/provider';
import { endsOf, journeyOf, legFor } from '../../src/shared/model/request';
import { unmetRidingRules } from '../../src/shared/model/riding-rules';
import { runOf, withVisits } from '../../src/shared/model/stops';
import { individualCost } from '../../src/shared/pricing/price';
import { judgeService } from '../../src/shared/rules/judge';
import { minutesBetween } from '../../src/shared/travel/travel';

// The cheapest plan of a tiny day, by trying everything. It shares nothing with the solver: times come from
// difference constraints, and the judge decides what is legal.

export const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

/** More than any tiny day costs. */
export const PER_UNCOVERED = 1e7;

/** With `PER_UNCOVERED` for each request that is left so. Infinite where no plan meets all the day's riding rules. */
export function cheapestCost(day) {
  const meetsRidingRules = (requests, vehicle) => unmetRidingRules(day, [{ requests, vehicle }]).length === 0;
  const known = new Map();
  const optionsFor = (group) =>
    known.get(`${group}`) ?? known.set(`${group}`, fleetOptions(day, group)).get(`${group}`);
  let best = Infinity;
  const place = (left, cost, duties) => {
    if (cost >= best) return;
    if (left.length === 0) return void (best = cost);
    const [request, ...others] = left;
    for (let mask = 2 ** others.length - 1; mask >= 0; mask--) {
      const group = [request, ...others.filter((_, at) => mask & (1 << at))];
      for (const option of optionsFor(group)) {
        if (!meetsRidingRules(group, option.vehicle)) continue;
        const duty = [...(duties[option.vehicle] ?? []), option];
        if (cost + option.cost >= best || !ordersOf(duty).some((order) => fitsInOrder(day, order))) continue;
        place(
          others.filter((other) => !group.includes(other)),
          cost + option.cost,
          { ...duties, [option.vehicle]: duty },
        );
      }
    }
    if (!day.vehicles.some(({ id }) => id === HIRED)) place(others, cost + PER_UNCOVERED, duties);
    else if (meetsRidingRules([request], HIRED))
      place(others, cost + individualCost(day, requestOf(day, request)), duties);
  };
  place(
    day.requests.map(({ id }) => id),
    0,
    {},
  );
  return best;
}

/** Each service in turn takes whichever of the vehicles is free first. */
function fitsInOrder(day, duty) {
  const { shifts, atOnce = duty.length } = vehicleOf(day, duty[0]);
  if (shifts.length === 0) return false;
  const [[opens, closes]] = shifts;
  const free = Array(atOnce).fill(opens);
  for (const option of duty) {
    const end = Math.min(...option.endings.map((endWhenFreeAt) => endWhenFreeAt(free[0])));
    if (end > closes) return false;
    free[0] = end + day.rules.turnaroundMinutes;
    free.sort((a, b) => a - b);
  }
  return true;
}

/** For each vehicle and price, every legal order of stops, as the time it ends given the time the vehicle is free. */
function fleetOptions(day, group) {
  const requests = groupOf(day, { requests: group });
  const journey = journeyOf(requests[0].legs);
  if (requests.some(({ legs }) => journeyOf(legs) !== journey)) return [];
  const farthest = Math.max(...requests.map((request) => directDistance(day, request)));
  const siteOrders = ordersOf([...new Set(requests.map(({ legs }) => endsOf(legs[0]).site))]);
  const allDay = {
    ...day,
    vehicles: day.vehicles.map((vehicle) => ({ ...vehicle, shifts: undefined })),
  };

  return sharedVehicles(day).flatMap((vehicle) => {
    if (!hasRoomFor(vehicle, loadOf(requests))) return [];
    return group
      .filter((first) => directDistance(day, requestOf(day, first)) === farthest)
      .flatMap((first) => {
        const runs = (direction) => {
          if (journey !== 'round' && journey !== direction) return [null];
          const homeOrders = ordersOf(group.filter((other) => other !== first)).map((rest) =>
            direction === 'outward' ? [first, ...rest] : [...rest, first],
          );
          return homeOrders
            .flatMap((homes) => siteOrders.map((sites) => ({ homes, sites })))
            .filter((run) => isLegalAlone(allDay, vehicle, direction, run));
        };
        const [outwards, returns] = [runs('outward'), runs('return')];
        const legal = outwards.flatMap((outward) =>
          returns.flatMap((homeward) => {
            const judgedFrom = (free) => {
              const service = earliestService(day, vehicle, { outward, return: homeward }, free);
              return service && judgeService(allDay, service);
            };
            const judged = judgedFrom(-1000);
            if (!judged || judged.violations.length > 0) return [];
            const ends = new Map();
            return [
              {
                cost: judged.cost,
                ending: (free) =>
                  ends.get(free) ?? ends.set(free, judgedFrom(free)?.end ?? Infinity).get(free),
              },
            ];
          }),
        );
        return legal.length > 0
          ? [{ vehicle: vehicle.id, cost: legal[0].cost, endings: legal.map(({ ending }) => ending) }]
          : [];
      });
  });
}

/** Only a short cut: a run that is illegal by itself is illegal with any other. */
function isLegalAlone(day, vehicle, direction, run) {
  const service = earliestService(day, vehicle, { outward: null, return: null, [direction]: run }, -1000);
  return (
    service !== null &&
    judgeService(day, service).violations.every(({ rule }) => ['journey', 'spread', 'area'].includes(rule))
  );
}

/** The least times that meet every lower limit, found by raising them until none is broken. Null past an upper limit. */
function earliestService(day, vehicle, orders, free) {
  const runs = [];
  const stops = [];
  const rides = [];
  for (const direction of ['outward', 'return'].filter((each) => orders[each])) {
    const sites = orders[direction].sites.map((place) => ({
      place,
      dwell: day.rules.siteMinutes,
      arrival: -Infinity,
      closes: Infinity,
    }));
    const homes = orders[direction].homes.map((id) => {
      const request = requestOf(day, id);
      const leg = legFor(request, direction);
      const home = {
        leg,
        place: endsOf(leg).home,
        dwell: day.rules.handlingMinutes[request.needs.mobility],
        arrival: -Infinity,
        closes: Infinity,
      };
      const site = sites.find(({ place }) => place === endsOf(leg).site);
      const [opens, closes] = siteWindow(day, leg);
      Object.assign(site, { arrival: Math.max(site.arrival, opens), closes: Math.min(site.closes, closes) });
      rides.push([...(direction === 'outward' ? [home, site] : [site, home]), limitsOf(day, leg).maxMinutes]);
      return home;
    });
    stops.push(...(direction === 'outward' ? [...homes, ...sites] : [...sites, ...homes]));
    runs.push([homes, sites]);
  }
  for (let sweep = 0; sweep < stops.length + 2; sweep++) {
    let before = { place: vehicle.base, arrival: free, dwell: 0 };
    for (const stop of stops) {
      stop.arrival = Math.max(
        stop.arrival,
        before.arrival + before.dwell + minutesBetween(day.travel, before.place, stop.place),
      );
      if (stop.arrival > stop.closes) return null;
      before = stop;
    }
    const tooLong = rides.filter(([from, to, most]) => to.arrival - from.arrival - from.dwell > most);
    if (tooLong.length === 0)
      return withVisits(
        day,
        { vehicle: vehicle.id },
        runs.flatMap((run) => runOf(...run)),
      );
    for (const [from, to, most] of tooLong)
      from.arrival = Math.max(from.arrival, to.arrival - most - from.dwell);
  }
  return null;
}
