import type { z } from 'zod';
import { isMessageKey, type Message, type MessageKey } from '.';
import { Refusal } from './refusal';

export interface FieldFault {
  /** As a program would write it: `vehicles[2].shift`. */
  field: string;
  reason: Message;
  /** The name of the carrier that the field belongs to, if any. */
  carrier?: string;
}

const LONGEST_NAME_SHOWN = 120;

/** For a schema's own checks: the reason to give, and the field to give it for. */
export function because(key: MessageKey, ...path: (string | number)[]): { error: string; path: typeof path } {
  return { error: key, path };
}

/** A schema's complaints as messages that can be shown in either language. */
export function fieldFaults(schema: z.ZodType, value: unknown): FieldFault[] {
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  const faults = issues.flatMap((issue): FieldFault[] =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          field: fieldName([...issue.path, key]),
          reason: { key: 'fault.unknownKey' },
          ...carrierAt(value, issue.path),
        }))
      : [{ field: fieldName(issue.path), reason: reasonFor(issue), ...carrierAt(value, issue.path) }],
  );
  // A misspelt key also makes the right one missing, and the misspelling is the more useful to hear.
  const rank = (fault: FieldFault): number => Number(fault.reason.key !== 'fault.unknownKey');
  return faults.sort((a, b) => rank(a) - rank(b));
}

export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.infer<Schema> {
  const { success, data } = schema.safeParse(value);
  if (success) return data;
  const [{ field, reason, carrier }] = fieldFaults(schema, value);
  if (carrier) throw new Refusal('carrier.fault.field', { name: carrier, field, reason });
  throw field ? new Refusal('fault.field', { field, reason }) : new Refusal('fault.notObject');
}

/** People know a carrier by its name, and not by its place in a list of 25. */
function carrierAt(value: unknown, path: PropertyKey[]): Pick<FieldFault, 'carrier'> {
  const depth = path.indexOf('carriers');
  if (depth < 0) return {};
  const [carrier] = ['name', 'id']
    .map((key) =>
      [...path.slice(0, depth + 2), key].reduce(
        (owner: unknown, part) => (owner as Record<PropertyKey, unknown> | null | undefined)?.[part],
        value,
      ),
    )
    .filter((text): text is string => typeof text === 'string' && text.trim() !== '');
  return carrier ? { carrier: carrier.slice(0, LONGEST_NAME_SHOWN) } : {};
}

function fieldName(path: PropertyKey[]): string {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`));
  return parts.join('').replace(/^\./, '');
}

function reasonFor(issue: z.core.$ZodIssue): Message {
  if (isMessageKey(issue.message))
    return { key: issue.message, ...(issue.code === 'custom' && issue.params && { values: issue.params }) };
  if (issue.input === undefined || issue.input === null) return { key: 'fault.missing' };
  switch (issue.code) {
    case 'invalid_type':
      return { key: 'fault.type', values: { expected: issue.expected } };
    case 'invalid_value':
      return { key: 'fault.choice', values: { choices: issue.values.join(', ') } };
    case 'too_small':
      if (issue.origin === 'string') return { key: 'fault.missing' };
      return { key: 'fault.tooSmall', values: { kind: issue.origin, limit: Number(issue.minimum) } };
    case 'too_big':
      return { key: 'fault.tooBig', values: { kind: issue.origin, limit: Number(issue.maximum) } };
    default:
      return { key: 'fault.invalid' };
  }
}
