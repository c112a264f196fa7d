import type { Message, MessageKey } from '.';

/** An error that the user can act on. It is worded at the edge, in the user's language. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(key: MessageKey, values?: Message['values']) {
    super(key);
    this.reason = { key, values };
  }
}

/** By the code of SQLite's error, or the system's. */
const STORAGE_FAULTS: [RegExp, MessageKey][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'store.full'],
  [/^(SQLITE_(READONLY|CANTOPEN|IOERR)|EROFS)/, 'store.unwritable'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'store.damaged'],
];

export function reasonOf(error: unknown): Message {
  if (error instanceof Refusal) return error.reason;
  const code = String((error as { code?: unknown } | null)?.code);
  const fault = STORAGE_FAULTS.find(([codes]) => codes.test(code));
  if (fault) return { key: fault[1] };
  return {
    key: 'error.unexpected',
    values: { detail: error instanceof Error ? error.message : String(error) },
  };
}
