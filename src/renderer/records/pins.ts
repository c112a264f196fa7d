import { type Home, homeOf } from '../../shared/prescription';
import type { Point } from '../../shared/units';
import { api } from '../backend';
import { session } from '../state/session.svelte';

/** Null removes the pin. */
export async function savePin(home: Home, point: Point | null): Promise<void> {
  await api.map.pin.$put({ json: { home: homeOf(home), point } });
  await session.refresh();
}
