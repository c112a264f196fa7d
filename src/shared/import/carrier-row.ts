// One row of a table of carriers. An empty cell keeps what the carrier has, or what a new one starts with.
import { clockFromMinutes, minutesFromClock } from '../basics/clock';
import { fold } from '../basics/folding';
import { type Minutes, MINUTES_PER_DAY, type Point } from '../basics/units';
import type { MessageKey } from '../messages';
import { Refusal } from '../messages/refusal';
import type { Carrier, CarrierVehicle } from '../setup/carrier';
import { VEHICLE_CLASSES } from '../setup/fields';
import { isSeat, type Locality, nearestLocality } from '../setup/localities';
import { areasIn, municipalityMeant } from '../setup/municipalities';
import { newCarrier, usualVehicles } from '../setup/new-carrier';
import type { VehicleClass } from '../setup/setup';
import { pointIn } from '../travel/point-text';
import { greatCircle } from '../travel/travel';
import { CARRIER_HEADERS, type CarrierColumn, type CarrierRow } from './carrier-columns';
import { YES_NO } from './choices';
import { readTime } from './dates';

const ANYWHERE = ['todos', 'todas', 'qualquer', 'todososconcelhos', 'all', 'any'];
const NO_LIMIT = ['semlimite', 'ilimitado', 'nolimit', 'unlimited'];
const PHONE = /^\+?[\d ().-]{9,}$/;
const LONGEST_VALUE_SHOWN = 60;

/** `localities` are in order of distance from the hospital, which settles namesakes. It refuses a cell that it cannot read. */
export function carrierFromRow(
  row: CarrierRow,
  known: Carrier | undefined,
  localities: readonly Locality[],
): Carrier {
  if (row.hasSlipped) throw new Refusal('table.slipped', { line: row.line });
  if (!fold(row.name)) throw new Refusal('carrierImport.noName');
  const place = placeIn(row, known, localities);
  const carrier = known ?? (place && newCarrier(row.name, place));
  if (!carrier) throw new Refusal('carrierImport.noTown');
  const ownAreaOnly = row.ownAreaOnly ? YES_NO.read(row.ownAreaOnly) : carrier.ownAreaOnly;
  if (ownAreaOnly === null) throw unread('carrierImport.yesNo', row, 'ownAreaOnly');
  // In Portuguese "Contacto" is as often a number as a person.
  const [contact, phone] =
    !row.phone && PHONE.test(row.contact) ? ['', row.contact] : [row.contact, row.phone];
  return {
    ...carrier,
    ...(place && { lat: place.lat, lon: place.lon }),
    ...(row.areas && { areas: ANYWHERE.includes(fold(row.areas)) ? undefined : areasIn(row.areas) }),
    ownAreaOnly,
    vehicles: VEHICLE_CLASSES.reduce((kinds, each) => withCount(kinds, each, row), carrier.vehicles).map(
      (kind) => withShift(kind, row),
    ),
    contact: contact || carrier.contact,
    phone: phone || carrier.phone,
    email: row.email || carrier.email,
  };
}

function unread(key: MessageKey, row: CarrierRow, column: CarrierColumn): Refusal {
  return new Refusal(key, {
    column: CARRIER_HEADERS[column],
    value: row[column].slice(0, LONGEST_VALUE_SHOWN),
  });
}

/** Null where the row says nothing new of where the carrier is. */
function placeIn(
  row: CarrierRow,
  known: Point | undefined,
  localities: readonly Locality[],
): Locality | null {
  const municipality = municipalityMeant(row.municipality);
  if (row.municipality && !municipality)
    throw new Refusal('carrier.fault.area', { area: row.municipality.slice(0, LONGEST_VALUE_SHOWN) });
  const town = townIn(row.town, municipality, localities);
  if (row.lat || row.lon) {
    const point = pointIn(`${row.lat} ${row.lon}`.replaceAll('−', '-'));
    if (!point) throw new Refusal('carrierImport.coordinates');
    return { ...(town ?? nearestLocality(localities, point)), ...point };
  }
  if (row.town && !town) throw unread('carrierImport.unknownTown', row, 'town');
  if (!town || !known) return town;
  // A base that was marked on the map is more exact than the middle of its town or municipality.
  const now = nearestLocality(localities, known);
  const isThere =
    fold(town.name) === fold(row.town)
      ? greatCircle(now, town) === 0
      : now.municipality === town.municipality;
  return isThere ? null : town;
}

/** A village that is too small to be known is taken to be at its municipality's seat. */
function townIn(
  name: string,
  municipality: string | undefined,
  localities: readonly Locality[],
): Locality | null {
  const seatOf = (wanted = ''): Locality | undefined =>
    localities.find((each) => isSeat(each) && fold(each.name) === fold(wanted.replace(/\(.*/, '')));
  const named = localities.find(
    (each) => fold(each.name) === fold(name) && (!municipality || each.municipality === municipality),
  );
  return (
    (municipality
      ? (named ?? seatOf(municipality))
      : (seatOf(name) ?? named ?? seatOf(municipalityMeant(name)))) ?? null
  );
}

function withCount(kinds: CarrierVehicle[], vehicleClass: VehicleClass, row: CarrierRow): CarrierVehicle[] {
  const cell = row[vehicleClass];
  if (!cell) return kinds;
  const hasLimit = !NO_LIMIT.includes(fold(cell));
  if (hasLimit && !/^\d{1,4}([.,]0{1,2})?$/.test(cell))
    throw unread('carrierImport.count', row, vehicleClass);
  const atOnce = hasLimit ? parseInt(cell) : undefined;
  const own = kinds.filter((kind) => kind.class === vehicleClass);
  if (atOnce === 0) return kinds.filter((kind) => !own.includes(kind));
  if (own.length === 0) return [...kinds, { ...usualVehicles(vehicleClass), atOnce }];
  if (own.length === 1) return kinds.map((kind) => (kind === own[0] ? { ...kind, atOnce } : kind));
  const total = own.reduce((sum, kind) => sum + (kind.atOnce ?? Infinity), 0);
  if (total !== (atOnce ?? Infinity)) throw unread('carrierImport.severalKinds', row, vehicleClass);
  return kinds;
}

function withShift(kind: CarrierVehicle, row: CarrierRow): CarrierVehicle {
  if (!row.shiftFrom && !row.shiftUntil) return kind;
  const [from, until] = (['shiftFrom', 'shiftUntil'] as const).map((column, side): Minutes => {
    const time = row[column]
      ? readTime(row[column].replace(/^\d\d?$/, '$&h'))
      : minutesFromClock(kind.shift[side]);
    if (time === null) throw unread('carrierImport.time', row, column);
    return time;
  });
  return {
    ...kind,
    shift: [clockFromMinutes(from), clockFromMinutes(until > from ? until : until + MINUTES_PER_DAY)],
  };
}
