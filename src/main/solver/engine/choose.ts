import type { Highs, ModelData } from 'highs';
import type { Model, Trip, VehicleKind } from './model';

export interface ChoiceLimits {
  seconds: number;
  nodes: number;
}

/**
 * The best feasible selection from `candidates`, as a set-packing integer program. It starts from `incumbent`,
 * whose trips must be among the candidates.
 */
export function chooseTrips(
  highs: Highs,
  model: Model,
  candidates: readonly Trip[],
  incumbent: readonly Trip[],
  limits: ChoiceLimits,
): readonly Trip[] {
  if (candidates.length === 0) return incumbent;
  return highs.withModel(packingProgram(model, candidates), (program) => {
    program.options.set({
      output_flag: false,
      presolve: 'off',
      mip_rel_gap: 0,
      time_limit: limits.seconds,
      mip_max_nodes: limits.nodes,
    });
    const chosen = new Set(incumbent);
    program.setSolution({ colValue: candidates.map((trip) => Number(chosen.has(trip))) });
    program.run();
    if (program.info.get('primal_solution_status') !== highs.constants.solutionStatus.feasible)
      return incumbent;
    const { colValue } = program.getSolution();
    return candidates.filter((_, column) => colValue[column] > 0.5);
  });
}

function packingProgram(model: Model, trips: readonly Trip[]): ModelData {
  const rowUpper = new Array<number>(model.size).fill(1);
  const peaks = model.kinds.map((kind, at) =>
    peakMoments(
      kind,
      trips.filter((trip) => trip.kind === at),
    ).map((time) => ({
      time,
      row: rowUpper.push(kind.count) - 1,
    })),
  );
  const starts = [0];
  const indices: number[] = [];
  for (const trip of trips) {
    indices.push(...trip.members);
    for (const { time, row } of peaks[trip.kind])
      if (trip.start <= time && time < trip.end) indices.push(row);
    starts.push(indices.length);
  }
  const [numCols, numRows] = [trips.length, rowUpper.length];
  return {
    numCols,
    numRows,
    colCost: trips.map((trip) => -trip.saving),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower: new Float64Array(numRows).fill(-Infinity),
    rowUpper,
    matrix: {
      format: 'csc',
      numCols,
      numRows,
      starts,
      indices,
      values: new Float64Array(indices.length).fill(1),
    },
    integrality: new Int32Array(numCols).fill(1),
  };
}

/** The only moments that need a row: a trip has just started, the next event is an end, and too many could be out. */
function peakMoments(kind: VehicleKind, trips: readonly Trip[]): number[] {
  const starts = Int32Array.from(trips, (trip) => trip.start).sort();
  const ends = Int32Array.from(trips, (trip) => trip.end).sort();
  const peaks: number[] = [];
  let ended = 0;
  starts.forEach((time, started) => {
    while (ends[ended] <= time) ended++;
    const endIsNext = started + 1 === starts.length || ends[ended] <= starts[started + 1];
    if (endIsNext && started + 1 - ended > kind.count) peaks.push(time);
  });
  return peaks;
}
