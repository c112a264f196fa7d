// A standing prescription's dates take each field from it, unless that field was changed for that date.
import { weekday } from '../basics/calendar';
import type { IsoDate } from '../basics/units';
import { endAsTyped } from './overnight';
import { FLAGS, type Order, type Transport } from './prescription';
import type { Series } from './record-schemas';

export const TRANSPORT_FIELDS = [
  'siteId',
  'journey',
  'appointment',
  'end',
  'mobility',
  'ambulance',
  'companions',
  ...FLAGS,
  'notes',
  'treatment',
] as const satisfies (keyof Transport)[];
export type TransportField = (typeof TRANSPORT_FIELDS)[number];

/** A `date` of its own is one that was moved or added, and does not depend on the weekdays. */
export type OwnField = TransportField | 'date';

/** As it would be typed: an end that was assumed is none, and one after midnight goes by the clock. */
export function typedValue<Field extends TransportField>(
  transport: Transport,
  field: Field,
): Transport[Field] {
  return field === 'end'
    ? ((transport.endAssumed ? null : endAsTyped(transport)) as Transport[Field])
    : transport[field];
}

export function differingFields(a: Transport, b: Transport): TransportField[] {
  return TRANSPORT_FIELDS.filter((field) => typedValue(a, field) !== typedValue(b, field));
}

/** After a change to one date. A field that is put back as the standing prescription has it follows that again. */
export function ownFieldsAfter(
  own: readonly OwnField[],
  before: Transport,
  after: Transport,
  standing: Transport,
): OwnField[] {
  const changed: OwnField[] = differingFields(before, after);
  const differing: OwnField[] = differingFields(after, standing);
  return [
    ...own.filter((field) => !changed.includes(field)),
    ...changed.filter((field) => differing.includes(field)),
  ];
}

/** For a trip that was there before, or that an export adds. An export says nothing of the treatment. */
export function ownFieldsOnJoining(trip: Order, { transport, weekdays }: Series): OwnField[] {
  const own = differingFields(trip, transport).filter(
    (field) => !((field === 'treatment' || field === 'end') && typedValue(trip, field) === null),
  );
  return weekdays.includes(weekday(trip.date)) ? own : [...own, 'date'];
}

export function isPaused({ pauses }: Pick<Series, 'pauses'>, date: IsoDate): boolean {
  return pauses.some(({ from, until }) => from <= date && date <= until);
}
