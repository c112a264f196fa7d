import { Refusal } from '../../../shared/messages/refusal';
import type { Wording } from '../../../shared/text/wording';
import { readJson } from '../../platform/table-files/read-json';
import { compactMilp, variableCount } from '../../solver/paper-model/compact-milp';
import { instanceSchema } from '../../solver/paper-model/instance';
import { costsOf, type Method, type Problem, problemOf, type Route } from '../../solver/paper-model/problem';
import { alignColumns } from './columns';
import { checkWritable, readInput, writeOutput } from './files';
import { bestResult, type SearchFlags, searchOptions } from './search-options';
import { print } from './terminal';

export interface SolveOptions extends SearchFlags {
  method: Method;
  lp?: string;
}

/** The public format of `boleia solve --json`. Fields may be added; none may change or go. */
interface SolveJson {
  method: Method;
  cost: number;
  individualCost: number;
  tic: number;
  cip: number;
  apc: number;
  lowerBound: number | null;
  optimal: boolean;
  seconds: number;
  routes: Route[];
}

/** HiGHS runs in 2 GB here, which a larger program outgrows before its search begins. */
const MOST_VARIABLES = 500_000;

export async function solveCommand(
  file: string,
  options: SolveOptions,
  words: Wording,
  signal: AbortSignal,
): Promise<void> {
  const { method } = options;
  const problem = await readInput(file, (bytes) => problemOf(readJson(bytes, instanceSchema)));
  if (options.lp || method !== 'exact')
    checkSize(problem, options.lp || method === 'milp' ? problem.vehicles : 1);
  if (options.lp) {
    await checkWritable(options.lp, [file]);
    return writeOutput(options.lp, compactMilp(problem, [...Array(problem.size).keys()], problem.vehicles));
  }
  if (options.workLimit && method !== 'exact') throw new Refusal('solve.workLimit');

  const { result, seconds } = await bestResult(
    { problem, options: { ...searchOptions(options), method } },
    words,
    signal,
  );
  const { cost, tic, cip, apc } = costsOf(problem, result.routes);
  const { lowerBound, routes } = result;
  const output: SolveJson = {
    method,
    cost,
    individualCost: tic,
    tic,
    cip,
    apc,
    lowerBound,
    optimal: lowerBound === cost,
    seconds,
    routes,
  };
  print(options.json ? JSON.stringify(output) : summary(output, words));
}

function checkSize(problem: Problem, vehicles: number): void {
  const variables = variableCount(problem.size, vehicles);
  if (variables > MOST_VARIABLES) throw new Refusal('solve.tooLarge', { variables, most: MOST_VARIABLES });
}

function summary(
  { cost, tic, cip, apc, lowerBound, optimal, seconds, routes }: SolveJson,
  { t, locale }: Wording,
): string {
  const figure = (value: number): string =>
    value.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const figures = [
    [t('solve.tic'), figure(tic)],
    [t('solve.cip'), figure(cip)],
    [t('solve.apc'), figure(apc)],
    [t('solve.cost'), figure(cost)],
    ...(lowerBound === null ? [] : [[t('solve.lowerBound'), figure(lowerBound)]]),
    [t('solve.seconds'), figure(seconds)],
  ];
  const lines = routes.map((route, index) =>
    t('solve.route', { number: index + 1, patients: route.join(' → ') }),
  );
  return [lines.join('\n'), alignColumns(figures, [1]), t(optimal ? 'solve.optimal' : 'solve.unproven')]
    .filter(Boolean)
    .join('\n\n');
}
