import { z } from 'zod';
import { fold } from '../basics/folding';
import type { Site } from '../setup/setup';
import { choiceFor, JOURNEY, valueKey } from './choices';
import {
  type Column,
  columnNamed,
  COLUMNS,
  headerKey,
  HEADERS,
  OPTIONAL_COLUMNS,
  TEMPLATE_COLUMNS,
} from './columns';
import { type DateOrder, type OrderEvidence, readDateAndTime } from './dates';

const column = z.enum(COLUMNS);

/** How to read one layout of export. Saved, it is that layout's profile. */
export const mappingSchema = z.strictObject({
  /** All the layout's headers, by which it is recognised. */
  headers: z.array(z.string()),
  /** The header that each column is read from. */
  columns: z.partialRecord(column, z.string()),
  /** The value that every row has, for a column that the export lacks. */
  fixed: z.partialRecord(column, z.string()),
  values: z.array(z.strictObject({ column, from: z.string(), to: z.string() })),
  /** Null until a file has raised the question. */
  dateOrder: z.enum(['day', 'month']).nullable(),
});

export type Mapping = z.infer<typeof mappingSchema>;

/** What the mapping screen needs of any kind of file's mapping. */
export interface ColumnMapping extends Pick<Mapping, 'headers' | 'dateOrder'> {
  columns: Partial<Record<string, string>>;
  fixed: Partial<Record<string, string>>;
}

export interface SourceColumn {
  header: string;
  /** Its distinct values in order of appearance, up to a limit. */
  values: string[];
  order: OrderEvidence;
}

/** The saved profile for these headers, or else what their names suggest. */
export function suggestMapping(source: readonly SourceColumn[], profiles: readonly Mapping[]): Mapping {
  const headers = source.map(({ header }) => header);
  const present = new Map(headers.map((header) => [fold(header), header]));
  // A new header that we recognise may matter, so it makes this another layout.
  const fits = (profile: Mapping): boolean =>
    Object.values(profile.columns).every((header) => present.has(fold(header))) &&
    headers.every(
      (header) => !columnNamed(header) || profile.headers.some((known) => fold(known) === fold(header)),
    );
  const profile = profiles.find(fits);
  if (!profile) {
    const fresh: Mapping = {
      headers,
      columns: recognisedColumns(source),
      fixed: {},
      values: [],
      dateOrder: null,
    };
    // "Return" can mean a round trip, but not in a file that has another word for that.
    const hasRoundTrips = sourceOf(source, fresh, 'journey')?.values.some(
      (value) => JOURNEY.read(value) === 'round',
    );
    return hasRoundTrips
      ? { ...fresh, values: [{ column: 'journey', from: 'Return', to: JOURNEY.write('return') }] }
      : fresh;
  }

  const columns = Object.fromEntries(
    Object.entries(profile.columns).map(([name, header]) => [name, present.get(fold(header))]),
  );
  const mapping: Mapping = { ...profile, headers, columns };
  // Dates that the saved order cannot read reopen the question.
  const { only } = sourceOf(source, mapping, 'date')?.order ?? { only: {} };
  return profile.dateOrder && !only[profile.dateOrder] && (only.day || only.month)
    ? { ...mapping, dateOrder: null }
    : mapping;
}

export function sourceOf(
  source: readonly SourceColumn[],
  mapping: ColumnMapping,
  name: string,
): SourceColumn | undefined {
  return source.find(({ header }) => header === mapping.columns[name]);
}

export function missingColumns(mapping: Mapping): Column[] {
  return COLUMNS.filter(
    (name) => !OPTIONAL_COLUMNS.includes(name) && mapping.columns[name] === undefined && !mapping.fixed[name],
  );
}

/** A date that casts doubt on the day coming first. Read wrongly, its neighbours would pass as other days. */
export function doubtfulDate(source: readonly SourceColumn[], mapping: ColumnMapping): string | undefined {
  const order = sourceOf(source, mapping, 'date')?.order;
  return order?.only.day ? undefined : (order?.only.month ?? order?.suspect);
}

export function dateOrderOf(mapping: ColumnMapping): DateOrder {
  return mapping.dateOrder ?? 'day';
}

export function ignoredHeaders(mapping: ColumnMapping): string[] {
  return mapping.headers.filter((header) => !Object.values(mapping.columns).includes(header));
}

/** Gives a cell as the template would have it, where the user has said what it means. */
export function translator(mapping: Mapping, name: Column): (cell: string) => string {
  const meanings = new Map(
    mapping.values.filter((value) => value.column === name).map(({ from, to }) => [valueKey(from), to]),
  );
  return meanings.size === 0 ? (cell) => cell : (cell) => meanings.get(valueKey(cell)) ?? cell;
}

/** The values of closed columns that no synonym covers. `meaning` is the user's answer, or empty. */
export function unfamiliarValues(
  source: readonly SourceColumn[],
  mapping: Mapping,
  sites: readonly Site[],
): { column: Column; value: string; meaning: string }[] {
  return COLUMNS.flatMap((name) => {
    const [choice, translate] = [choiceFor(name, sites), translator(mapping, name)];
    const values = new Map(sourceOf(source, mapping, name)?.values.map((value) => [valueKey(value), value]));
    return [...values.values()]
      .filter((value) => choice?.read(value) === null)
      .map((value) => ({
        column: name,
        value,
        meaning: choice?.read(translate(value)) === null ? '' : translate(value),
      }));
  });
}

function recognisedColumns(source: readonly SourceColumn[]): Mapping['columns'] {
  const isTemplateHeader = (header: string, name: Column): boolean =>
    headerKey(header) === headerKey(HEADERS[name]);
  const isTemplate = TEMPLATE_COLUMNS.every(
    (name) => OPTIONAL_COLUMNS.includes(name) || source.some(({ header }) => isTemplateHeader(header, name)),
  );
  const columns: Mapping['columns'] = {};
  for (const [name, rivals] of Map.groupBy(source, meaningOf)) {
    // Two headers for one column are a question, unless this is plainly the template with something added.
    const chosen =
      rivals.length > 1 && isTemplate && name
        ? rivals.filter(({ header }) => isTemplateHeader(header, name))
        : rivals;
    if (name && chosen.length === 1) columns[name] = chosen[0].header;
  }

  const hasBoth = (header?: string): boolean =>
    source.some(
      (each) => each.header === header && each.values.some((value) => readDateAndTime(value)?.time),
    );
  const isAbsent = (name: Column): boolean => !source.some((each) => meaningOf(each) === name);
  if (isAbsent('appointment') && hasBoth(columns.date)) columns.appointment = columns.date;
  if (isAbsent('date') && hasBoth(columns.appointment)) columns.date = columns.appointment;
  return columns;
}

/** "Utente" and "Patient" head names in some exports and numbers in others. */
function meaningOf({ header, values }: SourceColumn): Column | undefined {
  const name = columnNamed(header);
  const filled = values.filter(Boolean);
  return name === 'name' && filled.length > 0 && filled.every((value) => /^[\d ]+$/.test(value))
    ? 'patientNumber'
    : name;
}
