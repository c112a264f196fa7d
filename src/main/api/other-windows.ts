import type { Context, MiddlewareHandler } from 'hono';
import { randomUUID } from 'node:crypto';
import { sumOf } from '../../shared/basics/units';
import { WINDOW_HEADER } from '../../shared/basics/window-header';
import type { Workspace } from '../features/workspace/workspace';
import { lastAuditId } from '../platform/store/audit';

/** Counts what each window changes, so that the others know when to load again. */
export class WindowChanges {
  private readonly counts = new Map<string, number>();
  /** A restore or an erasure starts the routes, and so the counts, anew. */
  private readonly start = randomUUID();

  constructor(private readonly workspace: Workspace) {}

  readonly count: MiddlewareHandler = async (c, next) => {
    if (c.req.method === 'GET') return next();
    const before = this.writes;
    await next();
    const window = c.req.header(WINDOW_HEADER) ?? '';
    // A search saves its plans after it has been answered, and the other windows then follow it.
    const isSearch = c.req.method === 'POST' && c.req.path === '/api/planning';
    if (isSearch || this.writes !== before) this.counts.set(window, (this.counts.get(window) ?? 0) + 1);
    return undefined;
  };

  /** It differs after any change that the asking window did not make itself. */
  seenBy(c: Context): string {
    const own = c.req.header(WINDOW_HEADER);
    return `${this.start} ${sumOf([...this.counts], ([window, count]) => (window === own ? 0 : count))}`;
  }

  /** Every change to the records has an entry in the audit trail, and a report's own bookkeeping has none. */
  private get writes(): string {
    const { own, store, usingSample } = this.workspace;
    return own.open ? [usingSample, lastAuditId(own), lastAuditId(store)].join() : '';
  }
}
