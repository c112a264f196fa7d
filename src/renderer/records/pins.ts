import type { Point } from '../../shared/basics/units';
import { type Home, homeOf } from '../../shared/records/prescription';
import { api } from '../state/backend';
import { session } from '../state/session.svelte';

/** Null removes the pin. */
export async function savePin(home: Home, point: Point | null): Promise<void> {
  await api.map.pin.$put({ json: { home: homeOf(home), point } });
  await session.refresh();
}
