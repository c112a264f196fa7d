import { setImmediate as breathe } from 'node:timers/promises';
import type { Minutes } from '../../../shared/basics/units';
import type { WorkingPlan } from '../scheduling/working-plan';
import { Mover, type Opportunity } from './appointment-moves';

export interface Opportunities {
  /** The greatest saving first. */
  found: Opportunity[];
  /** False where time ran out before every appointment had been tried. */
  isComplete: boolean;
}

const MOST_FOUND = 20;
const PATIENCE_MS = 15_000;

export async function findOpportunities(working: WorkingPlan, mostMove: Minutes): Promise<Opportunities> {
  const deadline = performance.now() + PATIENCE_MS;
  const mover = new Mover(working, mostMove);
  const found: Opportunity[] = [];
  for (const { own, freed } of mover.movable()) {
    const toBeat = found.at(MOST_FOUND - 1)?.saving ?? 0;
    // No move saves more than the patient costs now, and they come in that order.
    if (freed <= toBeat) break;
    if (performance.now() > deadline) return { found, isComplete: false };
    const opportunity = mover.bestFor(own, toBeat);
    if (opportunity) found.push(opportunity);
    found.sort((a, b) => b.saving - a.saving).splice(MOST_FOUND);
    await breathe();
  }
  return { found, isComplete: true };
}
