import type { Message, MessageKey } from './messages';

/** An error that the user can act on. It is worded at the edge, in the user's language. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(key: MessageKey, values?: Message['values']) {
    super(key);
    this.reason = { key, values };
  }
}

export function reasonOf(error: unknown): Message {
  if (error instanceof Refusal) return error.reason;
  return {
    key: 'error.unexpected',
    values: { detail: error instanceof Error ? error.message : String(error) },
  };
}
