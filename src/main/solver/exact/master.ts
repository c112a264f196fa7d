import type { Highs, Model as Program, SparseMatrix } from 'highs';
import { type Budget, OutOfBudget } from '../engine/budget';
import { meanAloneCost, type Model, type Trip } from '../engine/model';
import { Branch, FREE } from './branch';
import { weightOf } from './cut';
import { type Duals, limitOf, type SideRow } from './prices';

export interface Weighted {
  trip: Trip;
  weight: number;
}

export interface MasterSolution {
  saving: number;
  support: Weighted[];
  duals: Duals;
}

const [DUAL_SIMPLEX, PRIMAL_SIMPLEX] = [1, 4];
/** HiGHS's tolerances are absolute, so costs are scaled to make a request alone cost about this. */
const SCALED_COST = 100;
const NEGLIGIBLE_WEIGHT = 1e-6;

/**
 * The linear program over the trips known so far: each request is in one trip or travels alone, and the side rows
 * limit vehicles and cut off fractional solutions. Its first columns are the requests alone.
 */
export class Master {
  rows: SideRow[] = [];
  trips: Trip[] = [];
  branch: Branch;
  /** What leaving out a request that must ride is charged, so that every branch has a solution. */
  readonly penalty: number;
  private readonly program: Program;
  private readonly scale: number;
  private readonly known = new Set<string>();
  private losses: Float64Array = new Float64Array();
  private slack: number[] = [];
  private strategy = DUAL_SIMPLEX;

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly budget: Budget,
  ) {
    const { size } = model;
    this.scale = SCALED_COST / meanAloneCost(model);
    this.penalty = 2 * size * meanAloneCost(model);
    this.branch = new Branch(size, []);
    const ones = new Float64Array(size).fill(1);
    this.program = highs.createModel({
      numCols: size,
      numRows: size,
      colCost: new Float64Array(size),
      colLower: new Float64Array(size),
      colUpper: new Float64Array(size).fill(Infinity),
      rowLower: ones,
      rowUpper: ones,
      matrix: sparse('csc', size, Array.from({ length: size }, (_, request) => [[request, 1]])),
    });
    this.program.options.set({ output_flag: false, presolve: 'off', solver: 'simplex', simplex_scale_strategy: 0 });
  }

  dispose(): void {
    this.program.dispose();
  }

  /** Returns how many of them were new. */
  addTrips(candidates: readonly Trip[]): number {
    const trips = candidates.filter((trip) => this.known.size < this.known.add(keyOf(trip)).size);
    if (trips.length === 0) return 0;
    const { size } = this.model;
    const sideEntries = this.sideEntries(this.rows, size);
    const columns = trips.map((trip): Entry[] => [...trip.members.map((request): Entry => [request, 1]), ...sideEntries(trip)]);
    this.program.addCols({
      cost: Float64Array.from(trips, (trip) => -trip.saving * this.scale),
      lower: new Float64Array(trips.length),
      upper: Float64Array.from(trips, (trip) => (this.branch.allows(trip) ? Infinity : 0)),
      matrix: sparse('csc', size + this.rows.length, columns),
    });
    this.trips = this.trips.concat(trips);
    return trips.length;
  }

  addRows(rows: SideRow[]): void {
    if (rows.length === 0) return;
    const { size } = this.model;
    const lines = rows.map((): Entry[] => []);
    const sideEntries = this.sideEntries(rows, 0);
    this.trips.forEach((trip, at) => {
      for (const [row, value] of sideEntries(trip)) lines[row].push([size + at, value]);
    });
    this.program.addRows({
      lower: new Float64Array(rows.length).fill(-Infinity),
      upper: Float64Array.from(rows, (row) => limitOf(this.model, row)),
      matrix: sparse('csr', size + this.trips.length, lines),
    });
    this.rows = [...this.rows, ...rows];
    this.strategy = DUAL_SIMPLEX;
  }

  enter(branch: Branch): void {
    const { size } = this.model;
    this.branch = branch;
    const costs = Float64Array.from(branch.boundTo, (leader) => (leader === FREE ? 0 : this.penalty * this.scale));
    this.program.changeColsCost({ kind: 'range', from: 0, to: size - 1 }, costs);
    if (this.trips.length > 0) {
      const upper = Float64Array.from(this.trips, (trip) => (branch.allows(trip) ? Infinity : 0));
      this.program.changeColsBounds({ kind: 'range', from: size, to: size + upper.length - 1 }, new Float64Array(upper.length), upper);
    }
    this.strategy = DUAL_SIMPLEX;
  }

  solve(): MasterSolution {
    const { model, scale } = this;
    this.run();
    const { colValue, colDual, rowValue, rowDual } = this.program.getSolution();
    this.losses = colDual.subarray(model.size).map((loss) => loss / scale);
    this.slack = this.rows.map((row, at) => limitOf(model, row) - rowValue[model.size + at]);
    const support: Weighted[] = [];
    this.trips.forEach((trip, at) => {
      const weight = colValue[model.size + at];
      if (weight > NEGLIGIBLE_WEIGHT) support.push({ trip, weight });
    });
    const price = (row: number, least: number): number => Math.max(least, -rowDual[row] / scale);
    const duals: Duals = {
      requests: Float64Array.from(this.branch.boundTo, (leader, request) => price(request, leader === FREE ? 0 : -this.penalty)),
      rows: new Map(this.rows.map((row, at) => [row, price(model.size + at, 0)])),
    };
    return { saving: -this.program.getObjectiveValue() / scale, support, duals };
  }

  /** The trips that lose least at the last solution's prices. */
  mostPromising(count: number): Trip[] {
    return [...this.losses.keys()]
      .sort((a, b) => this.losses[a] - this.losses[b])
      .slice(0, count)
      .map((at) => this.trips[at]);
  }

  /** Straight after a solve: keeps about `count` trips, the basis among them. */
  dropTrips(count: number): void {
    if (this.trips.length <= count) return;
    const limit = Math.max(this.losses.toSorted()[count], NEGLIGIBLE_WEIGHT / this.scale);
    const dropped = [...this.losses.keys()].filter((at) => this.losses[at] > limit);
    if (dropped.length === 0) return;
    for (const at of dropped) this.known.delete(keyOf(this.trips[at]));
    this.program.deleteCols({ kind: 'set', indices: dropped.map((at) => this.model.size + at) });
    this.trips = this.trips.filter((_, at) => this.losses[at] <= limit);
    this.losses = this.losses.filter((loss) => loss <= limit);
  }

  /** Straight after a solve: drops the cuts that do not bind. */
  dropSlackCuts(): void {
    const isKept = (row: SideRow, at: number): boolean => row.type !== 'cut' || this.slack[at] < 1e-3;
    const dropped = [...this.rows.keys()].filter((at) => !isKept(this.rows[at], at));
    if (dropped.length === 0) return;
    this.program.deleteRows({ kind: 'set', indices: dropped.map((at) => this.model.size + at) });
    this.rows = this.rows.filter(isKept);
  }

  private run(isRetry = false): void {
    const { program, budget } = this;
    if (budget.isSpent) throw new OutOfBudget();
    program.zeroAllClocks();
    program.options.set({ simplex_strategy: this.strategy, time_limit: Math.max(0.001, budget.secondsLeft) });
    program.raw.run();
    const { numNonzeros } = program.getDimensions();
    budget.work += (Number(program.info.get('simplex_iteration_count')) + 40) * (20 + numNonzeros / 400);
    // New columns leave the basis feasible, which suits the primal method; new rows and bounds suit the dual.
    this.strategy = PRIMAL_SIMPLEX;
    if (program.getModelStatus() === this.highs.constants.modelStatus.optimal) return;
    if (isRetry || budget.secondsLeft <= 0) throw new OutOfBudget();
    program.clearSolver();
    this.strategy = DUAL_SIMPLEX;
    this.run(true);
  }

  /** Gives a trip's entries in `rows`, numbered from `firstRow`. */
  private sideEntries(rows: readonly SideRow[], firstRow: number): (trip: Trip) => Entry[] {
    const moments = this.model.kinds.map((): { time: number; at: number }[] => []);
    const cutsOf = Array.from({ length: this.model.size }, (): number[] => []);
    rows.forEach((row, at) => {
      if (row.type === 'moment') moments[row.kind].push({ time: row.time, at });
      else for (const request of row.cut.requests) cutsOf[request].push(at);
    });
    const counts = new Int32Array(rows.length);
    return ({ members, kind, start, end }) => {
      const entries: Entry[] = [];
      for (const { time, at } of moments[kind]) if (start <= time && time < end) entries.push([firstRow + at, 1]);
      for (const request of members) for (const at of cutsOf[request]) counts[at]++;
      for (const request of members) {
        for (const at of cutsOf[request]) {
          const row = rows[at];
          const value = row.type === 'cut' ? weightOf(row.cut, counts[at]) : 0;
          if (value > 0) entries.push([firstRow + at, value]);
          counts[at] = 0;
        }
      }
      return entries;
    };
  }
}

type Entry = [index: number, value: number];

/** `lines` are the columns of a CSC matrix or the rows of a CSR one, each `length` long. */
function sparse(format: SparseMatrix['format'], length: number, lines: Entry[][]): SparseMatrix {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, at) => (starts[at + 1] = starts[at] + line.length));
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  let at = 0;
  for (const line of lines) for (const entry of line) [indices[at], values[at++]] = entry;
  const [numCols, numRows] = format === 'csc' ? [lines.length, length] : [length, lines.length];
  return { format, numCols, numRows, starts, indices, values };
}

function keyOf({ members, kind, start, end }: Trip): string {
  return `${members[0]} ${members.toSorted((a, b) => a - b)} ${kind} ${start} ${end}`;
}
