import type { Highs } from 'highs';
import { sumOf } from '../../../shared/basics/units';
import { meanCost, surcharge } from '../common/model';
import { Branch, type Decision } from './branch';
import { ColumnGeneration, type Relaxation } from './column-generation';
import type { SearchContext } from './context';
import { dive, fitting } from './dive';
import type { Duals } from './dual-prices';
import { Master, NumericalTrouble } from './master';
import { violatedCuts } from './separation';
import { areaSplits, type Split, splitsOf } from './splits';

interface Node {
  decisions: readonly Decision[];
  ceiling: number;
  centre: Duals;
}

/** Parts of the gap that column generation may leave unsettled. */
const FIRST_SLACK = 0.2;
const SLACK = 0.08;
/** Cutting stops once a round closes less than this part of the gap. */
const LEAST_PROGRESS = { root: 0.02, below: 0.3 };
const SPLITS_TRIED = 3;
const DIVING_SHARE = 0.2;

/** Best-first branch, cut and price. It lowers the ceiling and raises the best until they meet. */
export class BranchAndPrice {
  private readonly master: Master;
  private readonly columns: ColumnGeneration;
  /** The highest ceiling last. */
  private readonly open: Node[] = [];
  /** The highest ceiling of any branch left with nothing to split on, which rounding alone could cause. */
  private unsettled = -Infinity;
  private divingWork = 0;

  constructor(
    highs: Highs,
    private readonly context: SearchContext,
  ) {
    this.master = new Master(highs, context.model, context.budget);
    this.columns = new ColumnGeneration(context, this.master);
  }

  run(): void {
    const { best } = this.context;
    try {
      this.open.push(this.root());
      for (let node = this.open.pop(); node && best.canBeBeatenUnder(node.ceiling); node = this.open.pop())
        this.explore(node);
      best.prove(Math.max(best.saving, this.unsettled));
    } catch (error) {
      if (!(error instanceof NumericalTrouble)) throw error;
    } finally {
      this.master.dispose();
    }
  }

  /** A first ceiling and a good plan come before any cuts, in case the time runs out. */
  private root(): Node {
    const { model, best } = this.context;
    const riding = best.trips.flatMap(({ members }) => members);
    const spared = sumOf(riding, (request) => surcharge(model, request));
    const savedPart = Math.max(0, best.saving - spared) / (model.size * meanCost(model));
    const guess: Duals = { requests: model.usualCost.map((cost) => cost * savedPart), rows: new Map() };
    for (const request of riding) guess.requests[request] += Math.max(0, surcharge(model, request));
    const node: Node = {
      decisions: [],
      ceiling: best.ceiling,
      centre: this.columns.approximate(guess, FIRST_SLACK).centre,
    };
    const relaxation = this.bound(node, FIRST_SLACK, 1);
    this.diveFrom(node, relaxation);
    return node;
  }

  private explore(node: Node): void {
    const { model, best } = this.context;
    this.master.enter(new Branch(model.size, node.decisions));
    const relaxation = this.tighten(node);
    const splits = splitsOf(model, relaxation.support);
    if (!best.canBeBeatenUnder(node.ceiling)) return;
    if (splits.length === 0) {
      this.unsettled = Math.max(this.unsettled, node.ceiling);
      return;
    }

    if (this.divingWork < DIVING_SHARE * this.context.budget.work) this.diveFrom(node, relaxation);
    const { decision } = this.strongest(
      node,
      [...splits.slice(0, SPLITS_TRIED), ...areaSplits(model, relaxation.support)],
      relaxation.saving,
    );
    for (const holds of [false, true])
      this.open.push({ ...node, decisions: [...node.decisions, { ...decision, holds }] });
    this.open.sort((a, b) => a.ceiling - b.ceiling);
  }

  /** Ends with a fractional solution, or with a whole one that is the branch's optimum, or with the branch beaten. */
  private tighten(node: Node): Relaxation {
    const { model, best } = this.context;
    const leastProgress = node.decisions.length === 0 ? LEAST_PROGRESS.root : LEAST_PROGRESS.below;
    const isWhole = ({ support }: Relaxation): boolean => splitsOf(model, support).length === 0;
    for (let before = Infinity; ;) {
      node.centre = this.columns.approximate(node.centre, SLACK).centre;
      let relaxation = this.bound(node, SLACK);
      if (isWhole(relaxation) && best.canBeBeatenUnder(node.ceiling)) relaxation = this.bound(node, 0);
      if (isWhole(relaxation) || !best.canBeBeatenUnder(node.ceiling)) return relaxation;
      if (before - relaxation.saving < leastProgress * (relaxation.saving - best.saving)) return relaxation;
      before = relaxation.saving;

      const cuts = violatedCuts(model, relaxation.support);
      if (cuts.length === 0) return relaxation;
      this.master.dropSlackCuts();
      this.master.addRows(cuts.map((cut) => ({ type: 'cut', cut })));
    }
  }

  private bound(node: Node, slack: number, mostRounds?: number): Relaxation {
    const { model, best } = this.context;
    const lower = (ceiling: number): void => {
      node.ceiling = Math.min(node.ceiling, ceiling);
      best.prove(Math.max(node.ceiling, this.open.at(-1)?.ceiling ?? -Infinity, this.unsettled));
    };
    const relaxation = this.columns.bound(node.centre, slack, lower, mostRounds);
    node.centre = relaxation.centre;
    best.offer(fitting(model, relaxation.support).map(({ trip }) => trip));
    return relaxation;
  }

  private diveFrom(node: Node, relaxation: Relaxation): void {
    const { budget } = this.context;
    const before = budget.work;
    dive(this.context, this.master, this.columns, node.decisions, relaxation);
    this.divingWork += budget.work - before;
  }

  /** Strong branching: the split whose two sides both lose most, judged on the trips already known. */
  private strongest(node: Node, tried: Split[], saving: number): Split {
    const { model, best } = this.context;
    const gap = Math.max(saving - best.saving, 1e-6);
    const lossWith = (decision: Decision): number => {
      this.master.enter(new Branch(model.size, [...node.decisions, decision]));
      return Math.min(gap, Math.max(1e-3 * gap, saving - this.master.solve().saving));
    };
    const scores = tried.map(({ decision }) => lossWith(decision) * lossWith({ ...decision, holds: false }));
    return tried[scores.indexOf(Math.max(...scores))];
  }
}
