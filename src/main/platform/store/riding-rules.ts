import type { RidingRule } from '../../../shared/model/riding-rules';
import type { AuditEvent } from '../../../shared/records/audit';
import { audited } from './audit';
import type { StoreContext } from './context';
import type { Store } from './database';

export interface NamedRidingRule extends RidingRule {
  /** The patient's, and the other patient's or the vehicle's. */
  names: [string, string];
}

export function readRidingRules(store: Store): RidingRule[] {
  return store.prepare<[], RidingRule>('SELECT kind, patient, other FROM wishes ORDER BY 1, 2, 3').all();
}

export function readNamedRidingRules(store: Store): NamedRidingRule[] {
  const name = store.prepare<[string], string>('SELECT name FROM patients WHERE patient_number = ?').pluck();
  return readRidingRules(store).map((ridingRule) => ({
    ...ridingRule,
    names: [
      name.get(ridingRule.patient) ?? ridingRule.patient,
      (ridingRule.kind !== 'vehicle' && name.get(ridingRule.other)) || ridingRule.other,
    ],
  }));
}

/** It replaces whatever was said before of the same two patients, or of that patient's vehicle. */
export function saveRidingRule(context: StoreContext, ridingRule: RidingRule): void {
  const { store } = context;
  const sameSubject =
    ridingRule.kind === 'vehicle'
      ? "kind = 'vehicle' AND patient = :patient"
      : "kind != 'vehicle' AND patient IN (:patient, :other) AND other IN (:patient, :other)";
  audited(context, { action: 'wishSaved', ...aboutRidingRule(ridingRule) }, () => {
    store.prepare(`DELETE FROM wishes WHERE ${sameSubject}`).run(ridingRule);
    store.prepare('INSERT INTO wishes VALUES (:kind, :patient, :other)').run(ridingRule);
  });
}

export function deleteRidingRule(context: StoreContext, ridingRule: RidingRule): void {
  audited(context, { action: 'wishRemoved', ...aboutRidingRule(ridingRule) }, () =>
    context.store
      .prepare('DELETE FROM wishes WHERE kind = :kind AND patient = :patient AND other = :other')
      .run(ridingRule),
  );
}

/** The other patient is left out, since an entry can be unlinked from one patient only. */
function aboutRidingRule({ kind, patient }: RidingRule): Omit<AuditEvent, 'action'> {
  return { patientNumber: patient, values: { kind: `ridingRule.kind.${kind}` } };
}
