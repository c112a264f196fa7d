import { Refusal } from '../../../../shared/messages/refusal';

/** A fault in reading the road map. Left as SQLite's own error, it would be taken for damage to the patients' store. */
export function mapDamage(error: unknown): Refusal {
  return error instanceof Refusal
    ? error
    : new Refusal('roads.unreadable', { detail: (error as Error).message });
}

export function readingMap<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw mapDamage(error);
  }
}
