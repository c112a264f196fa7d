import { fold } from '../basics/folding';
import type { Point } from '../basics/units';
import type { Message } from '../messages';
import { fieldFaults } from '../messages/field-faults';
import { reasonOf, Refusal } from '../messages/refusal';
import { type Carrier, carriersSchema } from '../setup/carrier';
import type { Locality } from '../setup/localities';
import { strayPlaces } from '../setup/setup-places';
import { greatCircle } from '../travel/travel';
import type { CarrierRow } from './carrier-columns';
import { carrierFromRow } from './carrier-row';

const PARTS = {
  base: ['lat', 'lon'],
  areas: ['areas', 'ownAreaOnly'],
  vehicles: ['vehicles'],
  contacts: ['contact', 'phone', 'email'],
} as const;

type CarrierPart = keyof typeof PARTS;

export type RowOutcome = { line: number; name: string } & (
  | { outcome: 'new' | 'changed' | 'same'; carrier: Carrier; changes: CarrierPart[] }
  | { outcome: 'refused'; reason: Message }
);

/** What each row would do. A row is the carrier of the same name, whatever its case and accents. */
export function previewCarriers(
  rows: readonly CarrierRow[],
  carriers: readonly Carrier[],
  localities: readonly Locality[],
  site: Point,
): RowOutcome[] {
  const nearestFirst = localities.toSorted((a, b) => greatCircle(a, site) - greatCircle(b, site));
  const names = rows.map(({ name }) => fold(name));
  return rows.map((row, index): RowOutcome => {
    const { line, name } = row;
    const known = carriers.find((each) => fold(each.name) === names[index]);
    try {
      const first = names.indexOf(names[index]);
      if (names[index] && first < index)
        throw new Refusal('carrierImport.repeated', { line: rows[first].line });
      const carrier = carrierFromRow(row, known, nearestFirst);
      const [fault] = [
        ...fieldFaults(carriersSchema, [carrier]).map(({ reason }) => reason),
        ...strayPlaces({ sites: [site], bases: [], carriers: [carrier] }).map(({ key }) => ({ key })),
      ];
      if (fault) return { line, name, outcome: 'refused', reason: fault };
      const changes = known ? changedParts(known, carrier) : [];
      return {
        line,
        name,
        carrier,
        changes,
        outcome: !known ? 'new' : changes.length > 0 ? 'changed' : 'same',
      };
    } catch (error) {
      return { line, name, outcome: 'refused', reason: reasonOf(error) };
    }
  });
}

/** New carriers go last in the order of preference. One that the table lacks stays as it is. */
export function withImported(carriers: readonly Carrier[], outcomes: readonly RowOutcome[]): Carrier[] {
  const taken = outcomes.flatMap((row) =>
    row.outcome === 'new' || row.outcome === 'changed' ? row.carrier : [],
  );
  return [...new Map([...carriers, ...taken].map((carrier) => [carrier.id, carrier])).values()];
}

function changedParts(before: Carrier, after: Carrier): CarrierPart[] {
  return (Object.keys(PARTS) as CarrierPart[]).filter((part) =>
    PARTS[part].some((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field])),
  );
}
