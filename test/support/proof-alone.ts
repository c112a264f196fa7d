import { Best } from '../../src/main/solver/common/best';
import { Budget } from '../../src/main/solver/common/budget';
import { loadHighsOnce } from '../../src/main/solver/common/highs';
import { BranchAndPrice } from '../../src/main/solver/exact/branch-and-price';

/**
 * Branch and price from nothing, with no annealing to find the optimum for it. A group or a branch that it wrongly
 * ruled out would then show as a worse result. Gives the least cost, and every lower bound claimed on the way.
 */
export async function proveAlone(model) {
  const total = model.aloneCost.reduce((a, b) => a + b, 0);
  const best = new Best(model);
  const bounds = new Set<number>();
  const budget = new Budget({ timeLimitSeconds: 600 }, performance.now());
  const checkpoint = () => bounds.add(total - best.ceiling);
  new BranchAndPrice(await loadHighsOnce(), {
    model,
    bounding: model.bounding,
    best,
    budget,
    checkpoint,
    polish: checkpoint,
  }).run();
  return { cost: total - best.saving, bounds: [...bounds], trips: best.trips };
}
