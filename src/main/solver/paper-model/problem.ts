import type { InstanceFile } from './instance';

/** The published problem over a table of distances. Patients are numbered from 0. */
export interface Problem {
  size: number;
  vehicles: number;
  capacity: number;
  maxDetour: number;
  extraPatientShare: number;
  farthestFirst: boolean;
  /** Row by row: the patients, then the hospital, then the start. */
  distances: Float64Array;
  /** Whether the distances are known to obey the triangle inequality. */
  isMetric: boolean;
}

export const METHODS = ['exact', 'milp', 'sequential'] as const;
export type Method = (typeof METHODS)[number];

/** Patients in pickup order. */
export type Route = number[];

export interface Solution {
  routes: Route[];
  lowerBound: number | null;
}

/** The paper's terms: the cost is TIC - CIP + APC. */
export interface Costs {
  cost: number;
  /** Everyone alone. */
  tic: number;
  /** The individual cost of each patient who joins a route after its first. */
  cip: number;
  /** The charges for those additional patients. */
  apc: number;
}

/** Allows for rounding where lengths are compared, so that a route exactly at its limit is legal. */
export const SLACK = 1e-9;
/** HiGHS may let a route of the compact program run this much over its limit. */
const SOLVER_TOLERANCE = 1e-6;

export function problemOf({
  start,
  hospital,
  patients,
  distances: table,
  ...settings
}: InstanceFile): Problem {
  const size = table ? table.length - 2 : (patients?.length ?? 0);
  const points = [start ?? [0, 0], ...(patients ?? []), hospital ?? [0, 0]];
  const side = size + 2;
  const distances = new Float64Array(side * side);
  for (let from = 0; from < side; from++) {
    for (let to = 0; to < side; to++) {
      const [a, b] = [(from + 1) % side, (to + 1) % side];
      if (a === b) continue;
      distances[from * side + to] = table
        ? table[a][b]
        : Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]);
    }
  }
  const { vehicles, capacity, maxDetour, extraPatientShare, farthestFirst } = settings;
  return {
    size,
    vehicles: Math.min(vehicles, size),
    capacity: Math.min(capacity, Math.max(1, size)),
    maxDetour,
    extraPatientShare,
    farthestFirst,
    distances,
    isMetric: !table,
  };
}

export function distance({ size, distances }: Problem, from: number, to: number): number {
  return distances[from * (size + 2) + to];
}

export function toHospital(problem: Problem, patient: number): number {
  return distance(problem, patient, problem.size);
}

export function aloneCost(problem: Problem, patient: number): number {
  return distance(problem, problem.size + 1, patient) + toHospital(problem, patient);
}

export function mayFollow(problem: Problem, first: number, other: number): boolean {
  return !problem.farthestFirst || toHospital(problem, other) <= toHospital(problem, first) + SLACK;
}

export function costsOf(problem: Problem, routes: readonly Route[]): Costs {
  let [tic, cip, apc] = [0, 0, 0];
  for (let patient = 0; patient < problem.size; patient++) tic += aloneCost(problem, patient);
  for (const [first, ...others] of routes) {
    for (const other of others) cip += aloneCost(problem, other);
    apc += problem.extraPatientShare * aloneCost(problem, first) * others.length;
  }
  return { cost: tic - cip + apc, tic, cip, apc };
}

/** The first constraint that the routes break, if any. */
export function brokenConstraint(problem: Problem, routes: readonly Route[]): string | null {
  const carried = routes.flat();
  if (routes.length > problem.vehicles) return 'vehicles';
  if (
    new Set(carried).size < carried.length ||
    !carried.every((patient) => patient >= 0 && patient < problem.size)
  )
    return 'patients';
  for (const route of routes) {
    if (route.length === 0 || route.length > problem.capacity) return 'capacity';
    if (!route.every((other) => mayFollow(problem, route[0], other))) return 'farthestFirst';
    const length = route.reduce(
      (total, patient, index) => total + distance(problem, patient, route[index + 1] ?? problem.size),
      0,
    );
    if (length > toHospital(problem, route[0]) + problem.maxDetour + SOLVER_TOLERANCE) return 'maxDetour';
  }
  return null;
}
