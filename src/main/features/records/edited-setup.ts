// Other lists in the settings have no order that matters. The carriers' is a setting of its own, merged and audited as one.
import { parseOrRefuse } from '../../../shared/messages/field-faults';
import { Refusal } from '../../../shared/messages/refusal';
import type { Carrier } from '../../../shared/setup/carrier';
import { type Setup, setupSchema } from '../../../shared/setup/setup';
import { audit } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import { changeSetup, readSetup } from '../../platform/store/setup';
import { mergeEdits } from './stale-saves';

const ORDER = 'carriers.order';

/** Saves the changes from `seen` to `edited` over whatever another window has saved meanwhile. */
export function saveEditedSetup(context: StoreContext, seen: Setup | null, edited: Setup): void {
  const current = readSetup(context.store);
  const merged = parseOrRefuse(setupSchema, mergeEdits(seen, edited, current));
  const [was, mine, theirs] = [seen, edited, current].map((setup) => setup?.carriers ?? []);
  if (isReordered(was, theirs)) {
    if (!isReordered(was, mine)) merged.carriers = inOrderOf(theirs, merged.carriers);
    else if (isReordered(mine, theirs)) throw new Refusal('save.conflict', { setting: ORDER });
  }
  context.store.transaction(() => {
    changeSetup(context, merged);
    if (!isReordered(theirs, merged.carriers)) return;
    const [before, after] = [theirs, merged.carriers].map((list) => list.map(({ name }) => name).join(', '));
    audit(context, { action: 'setup', values: { details: `${ORDER}: ${before} → ${after}` } });
  })();
}

/** Whether the carriers that both lists have are in another order. */
function isReordered(before: readonly Carrier[], after: readonly Carrier[]): boolean {
  const kept = after.filter(({ id }) => before.some((other) => other.id === id));
  return inOrderOf(before, kept).some((carrier, index) => carrier !== kept[index]);
}

/** Those that `model` lacks come last. */
function inOrderOf(model: readonly Carrier[], carriers: readonly Carrier[]): Carrier[] {
  const ranks = new Map(model.map(({ id }, rank) => [id, rank]));
  return carriers.toSorted((a, b) => (ranks.get(a.id) ?? ranks.size) - (ranks.get(b.id) ?? ranks.size));
}
