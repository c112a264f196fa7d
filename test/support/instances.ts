import { instanceSchema } from '../../src/main/solver/paper-model/instance';
import { problemOf } from '../../src/main/solver/paper-model/problem';
import { Random } from '../../src/shared/basics/random';
import { ordersOf } from './brute-force-day';

export const problemFrom = (instance) => problemOf(instanceSchema.parse(instance));

/** As in the paper: patients anywhere on a square of side 100, with the hospital in the middle. */
export function squareInstance(seed: number, size: number, vehicles: number, capacity: number) {
  const random = new Random(seed);
  const patients = Array.from({ length: size }, () => [100 * random.fraction(), 100 * random.fraction()]);
  return {
    start: [50, 50],
    hospital: [50, 50],
    patients,
    vehicles,
    capacity,
    maxDetour: 10,
    extraPatientShare: 0.2,
  };
}

/** A small, crowded instance as a table. With `crooked` it is asymmetric and breaks the triangle inequality. */
export function randomInstance(seed: number, size: number, crooked: boolean) {
  const random = new Random(seed);
  const step = random.pick([0.01, 10]);
  const coordinate = () => step * random.below(40 / step);
  const points = [
    [coordinate(), 0],
    ...Array.from({ length: size }, () => [coordinate(), 20 + coordinate()]),
    [20, 0],
  ];
  const bend = () => (crooked ? random.pick([0.2, 1, 1, 1.5, 4]) : 1);
  return {
    distances: points.map((a) => points.map((b) => bend() * Math.hypot(a[0] - b[0], a[1] - b[1]))),
    vehicles: random.pick([1, 2, 3, size]),
    capacity: random.pick([2, 3, 4, 5]),
    maxDetour: random.pick([0, 10, 25, 60]),
    extraPatientShare: random.pick([0, 0.2, 0.2, 0.6]),
    farthestFirst: random.chance(0.4),
  };
}

/** The least cost, from every order of every subset, and every way of choosing among the subsets. */
export function cheapestByBruteForce({
  distances: c,
  vehicles,
  capacity,
  maxDetour,
  extraPatientShare,
  farthestFirst,
}) {
  const hospital = c.length - 1;
  const all = 2 ** (hospital - 1) - 1;
  const patientsIn = (mask) => [...c.keys()].filter((node) => node > 0 && mask & (1 << (node - 1)));
  const alone = (node) => c[0][node] + c[node][hospital];
  const isLegal = (order) =>
    order.reduce((length, node, at) => length + c[node][order[at + 1] ?? hospital], 0) <=
      c[order[0]][hospital] + maxDetour + 1e-9 &&
    (!farthestFirst || order.every((node) => c[node][hospital] <= c[order[0]][hospital] + 1e-9));
  const routeCosts = Array.from({ length: all + 1 }, (_, mask) => {
    const group = patientsIn(mask);
    const orders = mask > 0 && group.length <= capacity ? ordersOf(group).filter(isLegal) : [];
    return Math.min(...orders.map(([first]) => alone(first) * (1 + extraPatientShare * (group.length - 1))));
  });

  let least = routeCosts.map((_, mask) => patientsIn(mask).reduce((total, node) => total + alone(node), 0));
  for (let used = 0; used < vehicles; used++) {
    least = least.map((cost, mask, fewer) => {
      for (let route = mask; route > 0; route = (route - 1) & mask)
        cost = Math.min(cost, routeCosts[route] + fewer[mask ^ route]);
      return cost;
    });
  }
  return least[all];
}

/** Patients gathered around a few towns, where the plain linear bound is weakest. */
export function townsInstance(seed: number, size: number, vehicles: number, capacity: number) {
  const random = new Random(seed);
  const towns = Array.from({ length: 7 }, () => [0, 1].map(() => 15 + 70 * random.fraction()));
  const scatter = () => 8 * (random.fraction() + random.fraction() + random.fraction() - 1.5);
  const patients = Array.from({ length: size }, () => random.pick(towns).map((centre) => centre + scatter()));
  return { ...squareInstance(seed, 0, vehicles, capacity), patients };
}
