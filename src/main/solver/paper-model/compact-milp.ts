// The compact MILP of Oliveira, Ferreira, Dias, Figueiredo and Pereira (ICORES 2015, doi 10.5220/0005214902620269),
// as the text of an LP file. Each row's name begins with the number of its expression in the paper.
import { aloneCost, distance, mayFollow, type Problem, type Route, toHospital } from './problem';

type Term = [coefficient: number, variable: string];

/** A patient's number, or the start, or the hospital. */
type Node = number | 'S' | 'E';

const TERMS_PER_LINE = 6;

const x = (k: number, i: Node, j: Node): string => `x_${k}_${i}_${j}`;
const w = (k: number, j: number): string => `w_${k}_${j}`;
const y = (k: number, j: number): string => `y_${k}_${j}`;
const tps = (k: number, i: number, j: number): string => `TPS_${k}_${i}_${j}`;
const allowance = (k: number): string => `W_${k}`;
const sequence = (j: Node): string => `X_${j}`;

export function variableCount(patients: number, vehicles: number): number {
  return vehicles * (2 * patients ** 2 + 2 * patients + 2) + patients + 1;
}

/** The program for these patients and so many vehicles. Its objective is the cost of those patients. */
export function compactMilp(problem: Problem, patients: readonly number[], vehicleCount: number): string {
  const vehicles = Array.from({ length: vehicleCount }, (_, k) => k);
  const pairs = patients.flatMap((i) => patients.filter((j) => j !== i).map((j) => [i, j] as const));
  const others = (j: number): number[] => patients.filter((i) => i !== j);
  const ones = (variables: string[], sign = 1): Term[] => variables.map((variable) => [sign, variable]);
  const into = (k: number, j: number): string[] => ['S' as const, ...others(j)].map((i) => x(k, i, j));
  const outOf = (k: number, i: number): string[] => [...others(i), 'E' as const].map((j) => x(k, i, j));
  const bigM = patients.length + 1;
  const rows: string[] = [];
  const row = (name: string, terms: Term[], relation: string): void =>
    void rows.push(` ${name}: ${sum(terms)} ${relation}`);

  const individualCost = patients.reduce((total, j) => total + aloneCost(problem, j), 0);
  const objective = vehicles.flatMap((k): Term[] => [
    ...patients.map((j): Term => [-aloneCost(problem, j), y(k, j)]),
    ...pairs.map(([i, j]): Term => [problem.extraPatientShare * aloneCost(problem, i), tps(k, i, j)]),
  ]);

  for (const k of vehicles) {
    for (const j of patients) {
      row(
        `c2_${k}_${j}`,
        [
          [1, y(k, j)],
          ...ones(
            others(j).map((i) => x(k, i, j)),
            -1,
          ),
        ],
        '= 0',
      );
      row(`c3_${k}_${j}`, [...ones(into(k, j)), ...ones(outOf(k, j), -1)], '= 0');
      row(
        `c6_${k}_${j}`,
        [
          [1, w(k, j)],
          [-1, x(k, 'S', j)],
        ],
        '= 0',
      );
      row(
        `c10_${k}_S_${j}`,
        [
          [1, sequence(j)],
          [-1, sequence('S')],
          [-bigM, x(k, 'S', j)],
        ],
        `>= ${1 - bigM}`,
      );
    }
    // The arc from S to E lets a vehicle stay idle, as some do in the paper's tables.
    row(`c4_${k}_S`, ones([...patients, 'E' as const].map((j) => x(k, 'S', j))), '= 1');
    row(`c4_${k}_E`, ones(['S' as const, ...patients].map((i) => x(k, i, 'E'))), '= 1');
    row(
      `c7_${k}`,
      [[1, allowance(k)], ...patients.map((j): Term => [-toHospital(problem, j), x(k, 'S', j)])],
      `= ${problem.maxDetour}`,
    );
    const drives = [
      ...pairs.map(([i, j]): Term => [distance(problem, i, j), x(k, i, j)]),
      ...patients.map((i): Term => [toHospital(problem, i), x(k, i, 'E')]),
    ];
    row(`c8_${k}`, [...drives, [-1, allowance(k)]], '<= 0');
    if (patients.length > 0)
      row(`c11_${k}`, ones(patients.flatMap((j) => [w(k, j), y(k, j)])), `<= ${problem.capacity}`);
    for (const [i, j] of pairs) {
      row(
        `c10_${k}_${i}_${j}`,
        [
          [1, sequence(j)],
          [-1, sequence(i)],
          [-bigM, x(k, i, j)],
        ],
        `>= ${1 - bigM}`,
      );
      row(
        `c12a_${k}_${i}_${j}`,
        [
          [1, tps(k, i, j)],
          [-1, w(k, i)],
        ],
        '<= 0',
      );
      row(
        `c12b_${k}_${i}_${j}`,
        [
          [1, tps(k, i, j)],
          [-1, y(k, j)],
        ],
        '<= 0',
      );
      row(
        `c12c_${k}_${i}_${j}`,
        [
          [1, tps(k, i, j)],
          [-1, w(k, i)],
          [-1, y(k, j)],
        ],
        '>= -1',
      );
      // Not in the paper, whose constraints do not enforce what its text says about the first patient.
      if (!mayFollow(problem, i, j)) row(`farthest_${k}_${i}_${j}`, [[1, tps(k, i, j)]], '= 0');
    }
  }
  if (vehicleCount > 0)
    for (const j of patients) row(`c5_${j}`, ones(vehicles.flatMap((k) => into(k, j))), '<= 1');
  row('c9', [[1, sequence('S')]], '= 1');

  const binaries = vehicles.flatMap((k) => [
    x(k, 'S', 'E'),
    ...patients.flatMap((j) => [x(k, 'S', j), ...outOf(k, j), w(k, j), y(k, j)]),
    ...pairs.map(([i, j]) => tps(k, i, j)),
  ]);
  return [
    '\\ x arcs, w first pickup, y later pickup, TPS = w * y, W length allowed: by vehicle. X: sequence number.',
    'Minimize',
    ` c1: ${sum(objective)} + ${individualCost}`,
    'Subject To',
    rows.join('\n'),
    'Bounds',
    ...patients.map((j) => ` 1 <= ${sequence(j)} <= ${bigM}`),
    'Binaries',
    wrapped(binaries),
    'End\n',
  ].join('\n');
}

/** The routes in a solution, which is read through `valueOf`. */
export function routesIn(
  patients: readonly number[],
  vehicleCount: number,
  valueOf: (variable: string) => number,
): Route[] {
  const routes = Array.from({ length: vehicleCount }, (_, k) => {
    const route: Route = [];
    const after = (i: Node): number | undefined => patients.find((j) => j !== i && valueOf(x(k, i, j)) > 0.5);
    for (let j = after('S'); j !== undefined; j = after(j)) route.push(j);
    return route;
  });
  // A route of one costs what travelling alone does.
  return routes.filter((route) => route.length > 1);
}

function sum(terms: Term[]): string {
  return wrapped(
    terms.map(([factor, variable]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${variable}`),
  ).trimStart();
}

/** Some readers of the format refuse long lines. */
function wrapped(words: string[]): string {
  return words
    .map((word, index) => (index > 0 && index % TERMS_PER_LINE === 0 ? `\n  ${word}` : ` ${word}`))
    .join('');
}
