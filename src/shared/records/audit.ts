// The audit trail: who changed what, and when. Entries are stored, so an action keeps its name for good.
import type { IsoDate, Moment } from '../basics/units';
import { ALL_PARTS, differingParts, fieldsOf, type Part } from './corrections';
import type { Order } from './prescription';

export type Action =
  | 'setup'
  | 'outOfService'
  | 'printsNotes'
  | 'fileLoaded'
  | 'fileRemoved'
  | 'import'
  | 'importChanged'
  | 'importUndone'
  | 'heldFixed'
  | 'heldDismissed'
  | 'patientAdded'
  | 'patientEdited'
  | 'pin'
  | 'prescriptionAdded'
  | 'prescriptionEdited'
  | 'warningAccepted'
  | 'series'
  | 'wishSaved'
  | 'wishRemoved'
  | 'step'
  | 'undo'
  | 'redo'
  | 'printed'
  | 'saved'
  | 'told'
  | 'untold'
  | 'driversTold'
  | 'lossChecked'
  | 'statementKept'
  | 'statementReplaced'
  | 'statementDeleted'
  | 'statementLetter'
  | 'findingsAnswered'
  | 'repriced'
  | 'patientExported'
  | 'patientErased'
  | 'retention'
  | 'asksName'
  | 'anonymised'
  | 'restored';

/** Each side has only the fields of the parts that differ. */
export interface RecordChange {
  parts: Part[];
  before: Partial<Order>;
  after: Partial<Order>;
}

export interface AuditEvent {
  action: Action;
  /** What its message needs. Never a patient's data, since this outlasts an erasure. */
  values?: Record<string, string | number>;
  /** The day of transport that it concerns. */
  date?: IsoDate;
  patientNumber?: string;
  requisition?: string;
  change?: RecordChange;
}

export interface Actor {
  /** The system's account. Empty for what Boleia does by itself. */
  account: string;
  /** The name that was given at the start, if one was asked for. */
  person: string;
}

export interface AuditEntry extends AuditEvent, Actor {
  /** It keeps the order when the clocks go back. */
  id: number;
  at: Moment;
}

export interface NamedEntry extends AuditEntry {
  /** The patient's. */
  name: string;
}

export function changeBetween(before: Partial<Order>, after: Partial<Order>): RecordChange {
  const parts = differingParts<Order>(ALL_PARTS, before, after);
  return { parts, before: fieldsOf(parts, before), after: fieldsOf(parts, after) };
}

/** As setup.json names them: "rules.maxGroup: 6 → 4". Sites, bases and vehicles go by their ids. */
export function settingChanges(before: unknown, after: unknown, path = ''): string[] {
  const [old, now] = [membersOf(before), membersOf(after)];
  if (old && now)
    return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) =>
      settingChanges(old.get(key), now.get(key), path ? `${path}.${key}` : key),
    );
  if (old || now) return [`${now ? '+' : '−'} ${path}`];
  const [was, is] = [before, after].map((value) => JSON.stringify(value) ?? '–');
  return was === is ? [] : [`${path}: ${was} → ${is}`];
}

/** Null for what is shown whole. */
function membersOf(value: unknown): Map<string, unknown> | null {
  if (typeof value !== 'object' || value === null) return null;
  if (!Array.isArray(value)) return new Map(Object.entries(value));
  const hasObjects = value.length > 0 && typeof value[0] === 'object';
  return hasObjects ? new Map(value.map((item, index) => [String(item.id ?? index + 1), item])) : null;
}
