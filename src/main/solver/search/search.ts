import { Random } from '../../../shared/basics/random';
import { Best } from '../common/best';
import { type Budget, type Limits, OutOfBudget } from '../common/budget';
import { loadHighsOnce } from '../common/highs';
import type { Model, Trip } from '../common/model';
import { BranchAndPrice } from '../exact/branch-and-price';
import { Annealer } from '../heuristic/annealer';
import { insertAll } from '../heuristic/inserter';
import { BESIDE_DIVES, INDEPENDENT } from '../heuristic/tuning';

export interface SearchOptions extends Limits {
  seed: number;
}

/** The other end of an exchange of best trips between two threads. Neither call waits. */
export interface Peer {
  send(trips: readonly Trip[]): void;
  receive(): readonly Trip[] | undefined;
}

export interface SearchHooks {
  /** Called every few milliseconds, whether or not anything has changed. */
  onProgress(best: Best): void;
  /** Starts `assist` on another core. */
  startAssistant?: () => Peer;
}

/** Beyond this the linear program is too slow to pay back the time that it takes from annealing. */
const MOST_REQUESTS_FOR_PROOF = 1500;
/** Most small problems are proven before this, and so come out the same every time. */
const WORK_BEFORE_ASSISTANT = 1e6;
const SMALL = 150;
const MOST_REQUESTS_FOR_GOOD_DIVES = 600;
/** Annealing's part of the work, where it shares a core with the proof. */
const ANNEALING_SHARE = 0.3;
const EXCHANGE_EVERY_MS = 200;
const WORK_BETWEEN_CHECKS = 1000;

/** A greedy plan at once; then annealing and branch-and-price side by side, until a proof or the budget's end. */
export async function search(
  model: Model,
  start: readonly Trip[],
  seed: number,
  budget: Budget,
  hooks: SearchHooks,
): Promise<Best> {
  const random = new Random(seed);
  const best = new Best(model);
  best.offer(insertAll(model, start, 'dearestFirst', random));
  if (model.size === 0) best.prove(0);
  hooks.onProgress(best);

  const bounding = model.size <= MOST_REQUESTS_FOR_PROOF ? model.bounding : null;
  // An assistant's timing cannot be repeated. With no proof to work on, it would only double the memory.
  const startAssistant = budget.isRepeatable || !bounding ? undefined : hooks.startAssistant;
  let exchange: (() => void) | undefined;
  let checkedAt = -Infinity;
  const check = (): void => {
    if (best.isProven) throw new OutOfBudget();
    if (budget.work < checkedAt + WORK_BETWEEN_CHECKS) return;
    checkedAt = budget.work;
    if (startAssistant && (model.size > SMALL || budget.work > WORK_BEFORE_ASSISTANT))
      exchange ??= exchanger(best, startAssistant());
    exchange?.();
    hooks.onProgress(best);
    if (budget.isSpent) throw new OutOfBudget();
  };
  const annealer = new Annealer(model, best, budget, random);
  const annealWhile = (isDue: () => boolean): void => {
    for (check(); isDue(); check()) annealer.advance();
  };

  try {
    annealWhile(() => annealer.roundsDone === 0);
    if (bounding) {
      const checkpoint = (): void =>
        annealWhile(() => !exchange && annealer.work < ANNEALING_SHARE * budget.work);
      const polish = (trips: readonly Trip[], steps: number): void => annealer.polish(trips, steps, check);
      new BranchAndPrice(await loadHighsOnce(), {
        model,
        bounding,
        best,
        budget,
        checkpoint,
        polish,
      }).run();
    }
    annealWhile(() => true);
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
  }
  return best;
}

/** The second core's part: it only anneals. */
export function assist(model: Model, seed: number, budget: Budget, peer: Peer): void {
  const random = new Random(~seed);
  const best = new Best(model);
  best.offer(peer.receive() ?? []);
  const tuning = model.size > MOST_REQUESTS_FOR_GOOD_DIVES ? INDEPENDENT : BESIDE_DIVES;
  const annealer = new Annealer(model, best, budget, random, tuning);
  const exchange = exchanger(best, peer);
  while (!budget.isSpent) {
    annealer.advance();
    exchange();
  }
  peer.send(best.trips);
}

function exchanger(best: Best, peer: Peer): () => void {
  let shared: readonly Trip[] | undefined;
  let sentAt = -Infinity;
  return () => {
    for (let trips = peer.receive(); trips; trips = peer.receive()) if (best.offer(trips)) shared = trips;
    if (best.trips === shared || performance.now() < sentAt + EXCHANGE_EVERY_MS) return;
    peer.send((shared = best.trips));
    sentAt = performance.now();
  };
}
