import type { OpenHeldRow } from '../../main/platform/store/held-rows';
import type { PrescriptionRecord } from '../../main/platform/store/prescriptions';
import type { IsoDate } from '../../shared/basics/units';
import type { Patient, PrescriptionKey } from '../../shared/records/prescription';
import type { SavedSeries } from '../../shared/records/series-terms';
import { api, json } from './backend';
import { Task } from './task.svelte';

/** A record as a form was opened on it. A save names the version. */
export type Versioned<Item> = Item & { version: string };

export type Editor =
  | { kind: 'patient'; patient: Versioned<Patient> | null; onsaved?: (patient: Patient) => void }
  | { kind: 'prescription'; record: Versioned<PrescriptionRecord> | null; date?: IsoDate }
  | {
      kind: 'series';
      saved: Versioned<{ series: SavedSeries; patient: Patient }> | null;
      changesFrom?: IsoDate;
    }
  | { kind: 'history'; patient: Pick<Patient, 'patientNumber' | 'name'> }
  | { kind: 'erase'; patient: Patient }
  | { kind: 'held'; row: OpenHeldRow };

/** The dialogs that edit records, which any screen may open and which may open one another. */
class Editors {
  stack = $state.raw<Editor[]>([]);
  readonly task = new Task();

  open(editor: Editor): void {
    this.stack = [...this.stack, editor];
  }

  close(editor: Editor): void {
    this.stack = this.stack.filter((each) => each !== editor);
  }

  editPatient(number: string, onsaved?: (patient: Patient) => void): void {
    void this.task.run(async () =>
      this.open({
        kind: 'patient',
        patient: await json(api.patients.one.$get({ query: { number } })),
        onsaved,
      }),
    );
  }

  editPrescription({ date, requisition }: PrescriptionKey): void {
    void this.task.run(async () => {
      this.open({
        kind: 'prescription',
        record: await json(api.prescriptions.one.$get({ query: { date, requisition } })),
      });
    });
  }

  editSeries(id: number, changesFrom?: IsoDate): void {
    void this.task.run(async () => {
      this.open({
        kind: 'series',
        saved: await json(api.series[':id'].$get({ param: { id: String(id) } })),
        changesFrom,
      });
    });
  }
}

export const editors = new Editors();
