// A form is saved over what is stored now, which may no longer be what it was opened on.
import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../../../shared/messages/refusal';
import { TRANSPORT_FIELDS, typedValue } from '../../../shared/records/own-fields';
import { digestOf } from '../../platform/files/digest';
import type { PrescriptionRecord } from '../../platform/store/prescriptions';

export function requireVersion(seen: string | null, current: unknown): void {
  if (seen !== digestOf(current)) throw new Refusal('save.stale');
}

/** `current` with the changes from `seen` to `edited`. It refuses where both have changed the same setting. */
export function mergeEdits<Value>(seen: Value, edited: Value, current: Value, path = ''): Value {
  if (isDeepStrictEqual(seen, edited) || isDeepStrictEqual(edited, current)) return current;
  if (isDeepStrictEqual(seen, current)) return edited;
  const [was, mine, theirs] = [seen, edited, current].map(membersOf);
  if (!was || !mine || !theirs)
    throw path ? new Refusal('save.conflict', { setting: path }) : new Refusal('save.stale');
  const merged = [...new Set([...mine.keys(), ...theirs.keys()])]
    .map(
      (key) =>
        [
          key,
          mergeEdits(was.get(key), mine.get(key), theirs.get(key), path ? `${path}.${key}` : key),
        ] as const,
    )
    .filter(([, value]) => value !== undefined);
  return (Array.isArray(edited) ? merged.map(([, value]) => value) : Object.fromEntries(merged)) as Value;
}

/** An object's fields, or the items of a list that have ids. Null for what changes as a whole. */
function membersOf(value: unknown): Map<string, unknown> | null {
  if (typeof value !== 'object' || value === null) return null;
  if (!Array.isArray(value)) return new Map(Object.entries(value));
  return value.every((item) => typeof item?.id === 'string')
    ? new Map(value.map((item) => [item.id, item]))
    : null;
}

/** What a prescription's form shows and saves. The patient's details have a form of their own. */
export function bookingOf(record: PrescriptionRecord): unknown {
  return [
    record.patientNumber,
    record.cancelled,
    record.end,
    TRANSPORT_FIELDS.map((field) => typedValue(record, field)),
  ];
}
