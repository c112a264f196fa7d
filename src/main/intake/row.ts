import type { MessageKey } from '../../shared/messages';
import { JOURNEYS_NEEDING, type Prescription } from '../../shared/prescription';
import { Refusal } from '../../shared/refusal';
import type { Site } from '../../shared/setup';
import { fold } from '../../shared/text';
import { greatCircle, LONGEST_PLAUSIBLE } from '../../shared/travel';
import { MINUTES_PER_DAY, type Point } from '../../shared/units';
import { type Column, COLUMNS, HEADERS } from './columns';
import type { ExportRow } from './table';
import * as values from './values';

const LONGEST_CELL = 200;
const LONGEST_NOTES = 1000;

/** Throws a refusal that names the column and the value where the row cannot be trusted. */
export function readPrescription({ cells, misfit }: ExportRow, sites: readonly Site[]): Prescription {
  if (misfit) throw new Refusal('row.misfit', misfit);
  for (const column of COLUMNS) {
    const limit = column === 'notes' ? LONGEST_NOTES : LONGEST_CELL;
    if (cells[column].length > limit) throw new Refusal('row.tooLong', { column: HEADERS[column], limit });
  }

  const text = (column: Column): string => {
    if (!cells[column]) throw new Refusal('row.empty', { column: HEADERS[column] });
    return cells[column];
  };
  const read = <Value>(column: Column, reader: values.Reader<Value>, complaint: MessageKey): Value => {
    const value = reader(text(column));
    if (value === null) throw new Refusal(complaint, { column: HEADERS[column], value: cells[column] });
    return value;
  };
  const flag = (column: Column): boolean =>
    cells[column] !== '' && read(column, values.readYesNo, 'row.yesNo');

  const requisition = text('requisition');
  const site = siteNamed(text('site'), sites);
  const journey = read('journey', values.readJourney, 'row.journey');
  const time = (column: 'appointment' | 'end'): number | null =>
    cells[column] || JOURNEYS_NEEDING[column].includes(journey)
      ? read(column, values.readTime, 'row.time')
      : null;
  const [appointment, end] = [time('appointment'), time('end')];
  const home = {
    lat: read('lat', values.readDegrees(90), 'row.degrees'),
    lon: read('lon', values.readDegrees(180), 'row.degrees'),
  };
  checkNear(home, site);

  return {
    requisition,
    date: read('date', values.readDate, 'row.date'),
    patientNumber: text('patientNumber'),
    name: text('name'),
    phone: cells.phone,
    address: text('address'),
    postcode: cells.postcode,
    locality: cells.locality,
    municipality: text('municipality'),
    ...home,
    siteId: site.id,
    journey,
    appointment,
    end: appointment === null || end === null ? end : endAfter(appointment, end),
    mobility: read('mobility', values.readMobility, 'row.mobility'),
    ambulance: read('transport', values.readAmbulance, 'row.transport'),
    companions: cells.companions ? read('companions', values.readCompanions, 'row.yesNo') : 0,
    individual: flag('individual'),
    isolation: flag('isolation'),
    oxygen: flag('oxygen'),
    ventilator: flag('ventilator'),
    notes: cells.notes,
  };
}

/** An end time before its appointment is on the next day. */
function endAfter(appointment: number, end: number): number {
  return end < appointment ? endAfter(appointment, end + MINUTES_PER_DAY) : end;
}

function siteNamed(name: string, sites: readonly Site[]): Site {
  const site = sites.find((known) => fold(known.name) === fold(name));
  if (!site)
    throw new Refusal('row.site', { value: name, sites: sites.map((known) => known.name).join(', ') });
  return site;
}

function checkNear(home: Point, site: Site): void {
  const distance = greatCircle(home, site);
  if (distance <= LONGEST_PLAUSIBLE) return;
  if (greatCircle({ lat: home.lon, lon: home.lat }, site) <= LONGEST_PLAUSIBLE)
    throw new Refusal('row.swapped');
  throw new Refusal('row.far', { km: Math.round(distance / 1000), site: site.name });
}
