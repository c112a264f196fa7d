import { SvelteMap } from 'svelte/reactivity';
import type { ProviderId } from '../../../shared/model/provider';
import { isIdleCarrier, type TimelineGroup } from './timeline-rows';

/** What the coordinator has folded or unfolded. It outlasts a change of day or tab. */
export const folds = new SvelteMap<ProviderId, boolean>();

export function isFolded(group: TimelineGroup): boolean {
  return folds.get(group.provider.id) ?? isIdleCarrier(group);
}
