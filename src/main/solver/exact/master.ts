import type { Highs, Model as Program } from 'highs';
import { type Budget, OutOfBudget } from '../common/budget';
import { meanCost, type Model, totalAloneCost, type Trip } from '../common/model';
import { Branch, FREE, type Range } from './branch';
import type { Duals } from './dual-prices';
import { entriesIn, limitsOf, type SideRow } from './side-rows';
import { type Entry, sparse } from './sparse';

export interface Weighted {
  trip: Trip;
  weight: number;
}

/** HiGHS could not solve the program even from scratch. What was proven before still holds. */
export class NumericalTrouble extends Error {}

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
 * limit vehicles and cut off fractional solutions. Its first columns are the requests alone, and then one that
 * stands in, at a penalty, for the trips that an area lacks.
 */
export class Master {
  rows: SideRow[] = [];
  trips: Trip[] = [];
  branch: Branch;
  /** What leaving out a request that must ride is charged, so that every branch has a solution. */
  private readonly penalty: number;
  private readonly program: Program;
  private readonly scale: number;
  private readonly firstTrip: number;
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
    this.firstTrip = size + 1;
    this.scale = SCALED_COST / meanCost(model);
    this.penalty = 2 * (totalAloneCost(model) || size);
    this.branch = new Branch(size, []);
    const ones = new Float64Array(size).fill(1);
    this.program = highs.createModel({
      numCols: size + 1,
      numRows: size,
      colCost: new Float64Array(size + 1).fill(this.penalty * this.scale, size),
      colLower: new Float64Array(size + 1),
      colUpper: new Float64Array(size + 1).fill(Infinity),
      rowLower: ones,
      rowUpper: ones,
      matrix: sparse('csc', size, [
        ...Array.from({ length: size }, (_, request): Entry[] => [[request, 1]]),
        [],
      ]),
    });
    this.program.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
    });
  }

  dispose(): void {
    this.program.dispose();
  }

  /** Returns how many of them were new. */
  addTrips(candidates: readonly Trip[]): number {
    const trips = candidates.filter((trip) => this.known.size < this.known.add(keyOf(trip)).size);
    if (trips.length === 0) return 0;
    const { size } = this.model;
    const sideEntries = entriesIn(this.rows, size, size);
    const columns = trips.map((trip): Entry[] => [
      ...trip.members.map((request): Entry => [request, 1]),
      ...sideEntries(trip),
    ]);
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
    const lines = rows.map((row): Entry[] => (row.type === 'area' ? [[size, 1]] : []));
    const limits = rows.map((row) => limitsOf(this.model, this.branch, row));
    const sideEntries = entriesIn(rows, 0, size);
    this.trips.forEach((trip, index) => {
      for (const [row, value] of sideEntries(trip)) lines[row].push([this.firstTrip + index, value]);
    });
    this.program.addRows({
      lower: Float64Array.from(limits, ({ least }) => least),
      upper: Float64Array.from(limits, ({ most }) => most),
      matrix: sparse('csr', this.firstTrip + this.trips.length, lines),
    });
    this.rows = [...this.rows, ...rows];
    this.strategy = DUAL_SIMPLEX;
  }

  enter(branch: Branch): void {
    const { size } = this.model;
    this.branch = branch;
    this.rows.forEach((row, index) => {
      if (row.type === 'area')
        this.program.changeRowBounds(size + index, branch.tripsFrom(row).least, branch.tripsFrom(row).most);
    });
    this.addRows([...branch.areas.keys()].filter((area) => !this.rows.includes(area)));
    const costs = Float64Array.from(branch.boundTo, (leader) =>
      leader === FREE ? 0 : this.penalty * this.scale,
    );
    this.program.changeColsCost({ kind: 'range', from: 0, to: size - 1 }, costs);
    if (this.trips.length > 0) {
      const upper = Float64Array.from(this.trips, (trip) => (branch.allows(trip) ? Infinity : 0));
      this.program.changeColsBounds(
        { kind: 'range', from: this.firstTrip, to: this.firstTrip + upper.length - 1 },
        new Float64Array(upper.length),
        upper,
      );
    }
    this.strategy = DUAL_SIMPLEX;
  }

  solve(): MasterSolution {
    const { model, scale } = this;
    this.run();
    const { colValue, colDual, rowValue, rowDual } = this.program.getSolution();
    this.losses = colDual.subarray(this.firstTrip).map((loss) => loss / scale);
    this.slack = this.rows.map(
      (row, index) => limitsOf(model, this.branch, row).most - rowValue[model.size + index],
    );
    const support: Weighted[] = [];
    this.trips.forEach((trip, index) => {
      const weight = colValue[this.firstTrip + index];
      if (weight > NEGLIGIBLE_WEIGHT) support.push({ trip, weight });
    });
    // A price of the wrong sign, however small, would void the bound.
    const price = (row: number, { least, most }: Range): number =>
      Math.min(
        most < Infinity ? Infinity : 0,
        Math.max(least > -Infinity ? -Infinity : 0, -rowDual[row] / scale),
      );
    const duals: Duals = {
      requests: Float64Array.from(this.branch.boundTo, (leader, request) =>
        price(request, { least: leader === FREE ? -Infinity : 1, most: 1 }),
      ),
      rows: new Map(
        this.rows.map((row, index) => [row, price(model.size + index, limitsOf(model, this.branch, row))]),
      ),
    };
    return { saving: -this.program.getObjectiveValue() / scale, support, duals };
  }

  /** Straight after a solve: keeps about `count` trips, the basis among them. */
  dropTrips(count: number): void {
    if (this.trips.length <= count) return;
    const limit = Math.max(this.losses.toSorted()[count], NEGLIGIBLE_WEIGHT / this.scale);
    const dropped = [...this.losses.keys()].filter((index) => this.losses[index] > limit);
    if (dropped.length === 0) return;
    for (const index of dropped) this.known.delete(keyOf(this.trips[index]));
    this.program.deleteCols({ kind: 'set', indices: dropped.map((index) => this.firstTrip + index) });
    this.trips = this.trips.filter((_, index) => this.losses[index] <= limit);
    this.losses = this.losses.filter((loss) => loss <= limit);
  }

  /** Straight after a solve: drops the cuts that do not bind, and other branches' areas. */
  dropSlackCuts(): void {
    const isKept = (row: SideRow, index: number): boolean =>
      row.type === 'area' ? this.branch.areas.has(row) : row.type === 'moment' || this.slack[index] < 1e-3;
    const dropped = [...this.rows.keys()].filter((index) => !isKept(this.rows[index], index));
    if (dropped.length === 0) return;
    this.program.deleteRows({ kind: 'set', indices: dropped.map((index) => this.model.size + index) });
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
    if (budget.secondsLeft <= 0) throw new OutOfBudget();
    if (isRetry) throw new NumericalTrouble();
    program.clearSolver();
    this.strategy = DUAL_SIMPLEX;
    this.run(true);
  }
}

function keyOf({ members, kind, start, end }: Trip): string {
  return `${members[0]} ${members.toSorted((a, b) => a - b)} ${kind} ${start} ${end}`;
}
