import { clockFromMinutes } from '../../../shared/basics/clock';
import { LONGEST_CELL, LONGEST_NOTES } from '../../../shared/basics/file-limits';
import type { Minutes, Point } from '../../../shared/basics/units';
import {
  AMBULANCE,
  CANCELLED,
  type Choice,
  COMPANIONS,
  JOURNEY,
  MOBILITY,
  siteChoice,
  YES_NO,
} from '../../../shared/import/choices';
import { type Cells, type Column, COLUMNS, HEADERS } from '../../../shared/import/columns';
import { type DateOrder, readDate, readDateAndTime, readTime } from '../../../shared/import/dates';
import type { MessageKey } from '../../../shared/messages';
import { Refusal } from '../../../shared/messages/refusal';
import type { Order, Patient, Transport } from '../../../shared/records/prescription';
import { settledEnd } from '../../../shared/setup/end-time';
import type { Site } from '../../../shared/setup/setup';
import { withPostcodeApart } from '../../platform/places/postcode';

/** Reads rows' cells. It throws a refusal that names the column and the value where a row cannot be trusted. */
export class RowReader {
  private readonly sites: Choice<Site>;

  /** `durations` are by site, for those with no usual duration of their own. */
  constructor(
    sites: readonly Site[],
    private readonly dateOrder: DateOrder = 'day',
    private readonly durations: ReadonlyMap<string, Minutes> = new Map(),
  ) {
    this.sites = siteChoice(sites);
  }

  order(cells: Cells): Order {
    for (const column of COLUMNS) {
      const limit = column === 'notes' ? LONGEST_NOTES : LONGEST_CELL;
      if (cells[column].length > limit) throw new Refusal('row.tooLong', { column: HEADERS[column], limit });
    }
    const requisition = identifier(cells, 'requisition');
    const date = read(cells, 'date', (cell) => readDate(cell, this.dateOrder), 'row.date');
    const otherDate = cells.appointment.length > 5 && readDate(cells.appointment, this.dateOrder);
    if (otherDate && otherDate !== date)
      throw new Refusal('row.twoDates', { date: cells.date, time: cells.appointment });
    const requested =
      cells.requestedAt &&
      read(cells, 'requestedAt', (cell) => readDateAndTime(cell, this.dateOrder), 'row.date');
    return {
      requisition,
      date,
      ...this.transport(cells),
      ...this.patient(cells),
      requestedAt: requested ? `${requested.date}T${clockFromMinutes(requested.time ?? 0)}` : null,
      cancelled: choose(cells, 'status', CANCELLED),
    };
  }

  patient(cells: Cells): Patient {
    const { postcode, locality, municipality, phone } = cells;
    return {
      patientNumber: identifier(cells, 'patientNumber'),
      name: text(cells, 'name'),
      phone,
      ...withPostcodeApart({
        address: text(cells, 'address'),
        postcode,
        locality,
        municipality,
        coordinates: coordinates(cells),
      }),
    };
  }

  private transport(cells: Cells): Transport {
    const site = choose(cells, 'site', this.sites);
    const journey = choose(cells, 'journey', JOURNEY);
    const time = (column: Column): Minutes =>
      read(cells, column, (cell) => readTime(cell, this.dateOrder), 'row.time');
    // A return's appointment may be absent, also from a cell that it shares with the date.
    const isTimeless =
      !cells.appointment ||
      (journey === 'return' && readDateAndTime(cells.appointment, this.dateOrder)?.time === null);
    const appointment = journey === 'return' && isTimeless ? null : time('appointment');
    return {
      siteId: site.id,
      journey,
      appointment,
      ...settledEnd(
        { journey, appointment, end: cells.end ? time('end') : null },
        site,
        this.durations.get(site.id),
      ),
      mobility: choose(cells, 'mobility', MOBILITY),
      ambulance: choose(cells, 'transport', AMBULANCE),
      companions: choose(cells, 'companions', COMPANIONS),
      individual: choose(cells, 'individual', YES_NO),
      isolation: choose(cells, 'isolation', YES_NO),
      oxygen: choose(cells, 'oxygen', YES_NO),
      ventilator: choose(cells, 'ventilator', YES_NO),
      notes: cells.notes,
      treatment: null,
    };
  }
}

function text(cells: Cells, column: Column): string {
  if (!cells[column]) throw new Refusal('row.empty', { column: HEADERS[column] });
  return cells[column];
}

function read<Value>(
  cells: Cells,
  column: Column,
  reader: (cell: string) => Value | null,
  complaint: MessageKey,
): Value {
  const value = reader(text(cells, column));
  if (value === null) throw new Refusal(complaint, { column: HEADERS[column], value: cells[column] });
  return value;
}

function choose<Value>(cells: Cells, column: Column, choice: Choice<Value>): Value {
  const value = choice.read(cells[column]);
  if (value !== null) return value;
  throw new Refusal('row.choice', {
    column: HEADERS[column],
    value: text(cells, column),
    choices: choice.words.join(', '),
  });
}

/** A spreadsheet may have treated it as a number. A ".0" or "1.23E+02" does no harm, but "9E+08" has lost its digits. */
function identifier(cells: Cells, column: Column): string {
  const digitsOf = (cell: string): string | null => {
    const [, first, rest = '', exponent] = /^(\d)(?:[.,](\d+))?e\+(\d+)$/i.exec(cell) ?? [];
    if (!exponent) return cell.replace(/^(\d+)[.,]0$/, '$1');
    return rest.length === Number(exponent) ? first + rest : null;
  };
  return read(cells, column, digitsOf, 'row.rounded');
}

function coordinates(cells: Cells): Point | null {
  if (!cells.lat && !cells.lon) return null;
  const degrees = (column: Column, limit: number): number =>
    read(
      cells,
      column,
      (cell) => {
        const plain = cell.replace(',', '.').replace(/^[−–]/, '-').replace(/°$/, '');
        return /^[-+]?\d+(\.\d+)?$/.test(plain) && Math.abs(Number(plain)) <= limit ? Number(plain) : null;
      },
      'row.degrees',
    );
  return { lat: degrees('lat', 90), lon: degrees('lon', 180) };
}
