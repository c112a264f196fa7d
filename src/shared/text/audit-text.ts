// An entry of the audit trail in words, the same on screen and in a workbook.
import { isMessageKey } from '../messages';
import type { AuditEntry, NamedEntry } from '../records/audit';
import type { Order } from '../records/prescription';
import type { Setup } from '../setup/setup';
import { partName, partText } from './part-text';
import type { Wording } from './wording';

export const AUDIT_COLUMNS = ['when', 'who', 'what', 'day', 'patient', 'details'] as const;

export function auditCells(
  entry: NamedEntry,
  setup: Setup,
  words: Wording,
): Record<(typeof AUDIT_COLUMNS)[number], string> {
  const { at, account, person, date, name, patientNumber, requisition } = entry;
  return {
    when: words.dateAndTime(at),
    who: person ? `${person} (${account})` : account || 'Boleia',
    what: whatOf(entry, words),
    day: date ? words.shortDate(date) : '',
    patient: [name || patientNumber, requisition].filter(Boolean).join(' · '),
    details: detailsOf(entry, setup, words),
  };
}

/** The value `kind` is the key of a message: a plan's step, a document, or a kind of file. A `difference` is in cents. */
function whatOf({ action, values = {} }: AuditEntry, words: Wording): string {
  const kind = String(values.kind);
  return words.t(`audit.${action}`, {
    ...values,
    kind: isMessageKey(kind) ? { key: kind } : kind,
    ...(typeof values.difference === 'number' && { difference: words.change(values.difference) }),
  });
}

function detailsOf({ change, values }: AuditEntry, setup: Setup, words: Wording): string {
  const note = String(values?.note);
  const ofPlan = [
    isMessageKey(note) && words.t(note),
    values?.services && words.t('audit.services', { numbers: values.services }),
  ].filter(Boolean);
  if (ofPlan.length > 0) return ofPlan.join(' · ');
  if (!change) return String(values?.details ?? '');
  return change.parts
    .map((part) => {
      const sides = [change.before, change.after].map((side) => partText(part, side as Order, setup, words));
      return `${partName(part, words)}: ${sides.join(' → ')}`;
    })
    .join('; ');
}
