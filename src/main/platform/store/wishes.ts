import type { Wish } from '../../../shared/model/riding-rules';
import type { AuditEvent } from '../../../shared/records/audit';
import { audited } from './audit';
import type { Store } from './database';

export interface NamedWish extends Wish {
  /** The patient's, and the other patient's or the vehicle's. */
  names: [string, string];
}

export function readWishes(store: Store): Wish[] {
  return store.prepare<[], Wish>('SELECT kind, patient, other FROM wishes ORDER BY 1, 2, 3').all();
}

export function readNamedWishes(store: Store): NamedWish[] {
  const name = store.prepare<[string], string>('SELECT name FROM patients WHERE patient_number = ?').pluck();
  return readWishes(store).map((wish) => ({
    ...wish,
    names: [
      name.get(wish.patient) ?? wish.patient,
      (wish.kind !== 'vehicle' && name.get(wish.other)) || wish.other,
    ],
  }));
}

/** It replaces whatever was said before of the same two patients, or of that patient's vehicle. */
export function saveWish(store: Store, wish: Wish): void {
  const sameSubject =
    wish.kind === 'vehicle'
      ? "kind = 'vehicle' AND patient = :patient"
      : "kind != 'vehicle' AND patient IN (:patient, :other) AND other IN (:patient, :other)";
  audited(store, { action: 'wishSaved', ...aboutWish(wish) }, () => {
    store.prepare(`DELETE FROM wishes WHERE ${sameSubject}`).run(wish);
    store.prepare('INSERT INTO wishes VALUES (:kind, :patient, :other)').run(wish);
  });
}

export function deleteWish(store: Store, wish: Wish): void {
  audited(store, { action: 'wishRemoved', ...aboutWish(wish) }, () =>
    store
      .prepare('DELETE FROM wishes WHERE kind = :kind AND patient = :patient AND other = :other')
      .run(wish),
  );
}

/** The other patient is left out, since an entry can be unlinked from one patient only. */
function aboutWish({ kind, patient }: Wish): Omit<AuditEvent, 'action'> {
  return { patientNumber: patient, values: { kind: `wish.kind.${kind}` } };
}
