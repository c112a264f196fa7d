import { directDistance, hasRoomFor, loadOf, longestRide, siteWindow } from '../../src/shared/model/limits';
import { unmetRidingRules } from '../../src/shared/model/riding-rules';
import { individualPrice, totalOf } from '../../src/shared/pricing/price';
import { judgeService } from '../../src/shared/rules/judge';
import { minutesBetween } from '../../src/shared/travel/travel';

// The cheapest plan of a tiny day, by trying everything. It shares nothing with the solver: times come from
// difference constraints, and the judge decides what is legal.

export const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

/** Infinite where no plan meets all the day's riding rules. */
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
        const duty = [...duties[option.vehicle], option];
        if (!ordersOf(duty).some((order) => fitsInOrder(day, order))) continue;
        place(
          others.filter((other) => !group.includes(other)),
          cost + option.cost,
          duties.with(option.vehicle, duty),
        );
      }
    }
    if (meetsRidingRules([request], null))
      place(others, cost + totalOf(individualPrice(day, day.requests[request])), duties);
  };
  place(
    [...day.requests.keys()],
    0,
    day.vehicles.map(() => []),
  );
  return best;
}

function fitsInOrder(day, duty) {
  let free = day.vehicles[duty[0].vehicle].shift[0];
  for (const option of duty) {
    const end = Math.min(...option.endings.map((endWhenFreeAt) => endWhenFreeAt(free)));
    if (end > day.vehicles[option.vehicle].shift[1]) return false;
    free = end + day.rules.turnaroundMinutes;
  }
  return true;
}

/** For each vehicle and price, every legal order of stops, as the time it ends given the time the vehicle is free. */
function fleetOptions(day, group) {
  const requests = group.map((index) => day.requests[index]);
  const { journey } = requests[0];
  if (requests.some((request) => request.journey !== journey)) return [];
  const farthest = Math.max(...requests.map((request) => directDistance(day, request)));
  const siteOrders = ordersOf([...new Set(requests.map((request) => request.site))]);
  const allDay = {
    ...day,
    vehicles: day.vehicles.map((vehicle) => ({ ...vehicle, shift: [-Infinity, Infinity] })),
  };

  return day.vehicles.flatMap((vehicle, index) => {
    if (!hasRoomFor(vehicle, loadOf(requests))) return [];
    return group
      .filter((first) => directDistance(day, day.requests[first]) === farthest)
      .flatMap((first) => {
        const runs = (direction) => {
          if (journey !== 'round' && journey !== direction) return [null];
          const homeOrders = ordersOf(group.filter((other) => other !== first)).map((rest) =>
            direction === 'outward' ? [first, ...rest] : [...rest, first],
          );
          return homeOrders
            .flatMap((homes) => siteOrders.map((sites) => ({ homes, sites })))
            .filter((run) => isLegalAlone(allDay, index, direction, run));
        };
        const [outwards, returns] = [runs('outward'), runs('return')];
        const legal = outwards.flatMap((outward) =>
          returns.flatMap((homeward) => {
            const judgedFrom = (free) => {
              const service = earliestService(day, index, { outward, return: homeward }, free);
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
          ? [{ vehicle: index, cost: legal[0].cost, endings: legal.map(({ ending }) => ending) }]
          : [];
      });
  });
}

/** Only a short cut: a run that is illegal by itself is illegal with any other. */
function isLegalAlone(day, vehicle, direction, run) {
  const service = earliestService(day, vehicle, { outward: null, return: null, [direction]: run }, -1000);
  return (
    service !== null &&
    judgeService(day, service).violations.every(({ rule }) => rule === 'journey' || rule === 'spread')
  );
}

/** The least times that meet every lower limit, found by raising them until none is broken. Null past an upper limit. */
function earliestService(day, vehicle, orders, free) {
  const service = { vehicle, outward: null, return: null };
  const stops = [];
  const rides = [];
  for (const direction of ['outward', 'return'].filter((each) => orders[each])) {
    const sites = orders[direction].sites.map((site) => ({
      site,
      place: site,
      dwell: day.rules.siteMinutes,
      arrival: -Infinity,
      closes: Infinity,
    }));
    const homes = orders[direction].homes.map((index) => {
      const request = day.requests[index];
      const home = {
        request: index,
        place: request.home,
        dwell: day.rules.handlingMinutes[request.mobility],
        arrival: -Infinity,
        closes: Infinity,
      };
      const site = sites.find(({ place }) => place === request.site);
      const [opens, closes] = siteWindow(day.rules, request, direction);
      Object.assign(site, { arrival: Math.max(site.arrival, opens), closes: Math.min(site.closes, closes) });
      rides.push([
        ...(direction === 'outward' ? [home, site] : [site, home]),
        longestRide(day, request, direction).minutes,
      ]);
      return home;
    });
    stops.push(...(direction === 'outward' ? [...homes, ...sites] : [...sites, ...homes]));
    service[direction] = { homes, sites };
  }
  for (let sweep = 0; sweep < stops.length + 2; sweep++) {
    let before = { place: day.vehicles[vehicle].base, arrival: free, dwell: 0 };
    for (const stop of stops) {
      stop.arrival = Math.max(
        stop.arrival,
        before.arrival + before.dwell + minutesBetween(day.travel, before.place, stop.place),
      );
      if (stop.arrival > stop.closes) return null;
      before = stop;
    }
    const tooLong = rides.filter(([from, to, most]) => to.arrival - from.arrival - from.dwell > most);
    if (tooLong.length === 0) return service;
    for (const [from, to, most] of tooLong)
      from.arrival = Math.max(from.arrival, to.arrival - most - from.dwell);
  }
  return null;
}
