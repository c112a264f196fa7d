import type { Moment } from '../../../shared/basics/units';
import type { Actor } from '../../../shared/records/audit';
import type { Store } from './database';

/** What a use case is given: where it works, for whom, and when. It is made anew for each request. */
export interface StoreContext {
  store: Store;
  actor: Actor;
  now: Moment;
}

/** Who makes the changes that Boleia makes unasked. */
export const NOBODY: Actor = { account: '', person: '' };
