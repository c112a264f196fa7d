// A carrier's statement: its columns, and how their cells are read.
import { z } from 'zod';
import { fold } from '../basics/folding';
import { type Cents, type IsoDate, type Minutes, MINUTES_PER_DAY, sumOf } from '../basics/units';
import { headerKey } from '../import/columns';
import { readDateAndTime, readTime } from '../import/dates';
import { dateOrderOf } from '../import/mapping';
import type { Message } from '../messages';

const HEADERS = {
  date: ['Data', 'Date', 'Dia', 'Data do serviço', 'Data do transporte'],
  amount: [
    'Valor',
    'Amount',
    'Total',
    'Montante',
    'Valor total',
    'Preço',
    'Price',
    'Custo',
    'Cost',
    'Importância',
  ],
  platform: [
    'Valor SGTD',
    'SGTD',
    'Valor da plataforma',
    'Valor plataforma',
    'Plataforma',
    'Platform',
    'Platform value',
  ],
  requisition: ['Requisição', 'Requisições', 'Requisition', 'Requisitions', 'Credencial'],
  service: ['Serviço', 'Service', 'Agrupamento', 'Grupo'],
  plate: ['Matrícula', 'Plate', 'Viatura', 'Veículo', 'Vehicle'],
  start: ['Início', 'Hora de início', 'Saída', 'Hora de saída', 'Partida', 'Start'],
  end: ['Fim', 'Hora de fim', 'Chegada', 'Hora de chegada', 'Regresso', 'End'],
};

export type StatementColumn = keyof typeof HEADERS;
export const STATEMENT_COLUMNS = Object.keys(HEADERS) as StatementColumn[];
/** A line is matched to a service by at least one of these. */
const IDENTIFYING: readonly StatementColumn[] = ['requisition', 'service', 'plate'];

export const statementMappingSchema = z.object({
  headers: z.array(z.string()),
  columns: z.partialRecord(z.enum(STATEMENT_COLUMNS), z.string()),
  fixed: z.strictObject({}),
  dateOrder: z.enum(['day', 'month']).nullable(),
});
export type StatementMapping = z.infer<typeof statementMappingSchema>;

export interface StatementLine {
  date: IsoDate;
  amount: Cents;
  /** What the national platform makes it, where the statement says. */
  platform: Cents | null;
  requisitions: string;
  service: number | null;
  plate: string;
  start: Minutes | null;
  end: Minutes | null;
}

/** `place` is the line's number, with its sheet where there are several. */
export type PlacedLine = StatementLine & { place: string };

export interface KeptLine extends PlacedLine {
  statement: number;
  /** Within its statement. */
  id: number;
  /** The number of the service that it matched, or null for none, when it lost a requisition to match by. */
  fixed?: { service: number | null; isAnonymised?: true };
}

export interface UnreadableLine extends Pick<PlacedLine, 'place' | 'plate' | 'requisitions'> {
  detail: Message;
}

export const headingSchema = z.object({
  /** Its `id` in the setup. Null for a sender that is no carrier of the hospital's, whose name is typed. */
  carrier: z.string().nullable(),
  name: z.string().trim().max(120),
  month: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: 'invoice.badMonth' }),
});
export type StatementHeading = z.infer<typeof headingSchema>;

/** YYYY-MM in figures, which read the same in both languages. */
export function monthText(month: string): string {
  return month.split('-').reverse().join('/');
}

/** Null where none of the lines gives a value. */
export function platformOn(lines: readonly StatementLine[]): Cents | null {
  return lines.some(({ platform }) => platform !== null)
    ? sumOf(lines, ({ platform }) => platform ?? 0)
    : null;
}

export function missingStatementColumns({ columns }: Pick<StatementMapping, 'columns'>): StatementColumn[] {
  const needed: StatementColumn[] = IDENTIFYING.some((name) => columns[name]) ? [] : ['plate'];
  return (['date', 'amount', ...needed] as const).filter((name) => columns[name] === undefined);
}

export function statementColumnNamed(header: string): StatementColumn | undefined {
  const keyOf = (text: string): string =>
    headerKey(text.replace(/\(.*\)|€|\beur(os?)?\b|^n\.?[ºo]?\.? /gi, ''));
  const key = keyOf(header.slice(0, 60));
  return STATEMENT_COLUMNS.find((name) => HEADERS[name].some((usual) => keyOf(usual) === key));
}

/** Two headers for one column are a question. */
export function suggestStatementMapping(headers: string[]): StatementMapping {
  const columns = [...Map.groupBy(headers, statementColumnNamed)].flatMap(([name, rivals]) =>
    name && rivals.length === 1 ? [[name, rivals[0]]] : [],
  );
  return { headers, columns: Object.fromEntries(columns), fixed: {}, dateOrder: null };
}

/** Null where the cell could be read in two ways, as "1.234" can. */
export function readEuros(cell: string): Cents | null {
  const text = cell
    .replace(/€|eur(os?)?|\s/gi, '')
    .replace('−', '-')
    .replace(/^\((.*)\)$/, '-$1');
  const parts =
    /^(-?)(\d+)(?:[.,](\d{1,2}|\d{4,}))?$/.exec(text) ??
    /^(-?)(\d{1,3}(?:\.\d{3})+),(\d\d?)$/.exec(text) ??
    /^(-?)(\d{1,3}(?:,\d{3})+)\.(\d\d?)$/.exec(text);
  if (!parts || parts[2].length > 12) return null;
  const [, sign, whole, fraction = ''] = parts;
  const thousandths = Number(fraction.padEnd(3, '0').slice(0, 3));
  return (sign ? -1 : 1) * (100 * Number(whole.replace(/\D/g, '')) + Math.round(thousandths / 10));
}

/** The line, or the first column whose cell cannot be read. */
export function readStatementLine(
  cellOf: (column: StatementColumn) => string,
  mapping: StatementMapping,
): StatementLine | StatementColumn {
  const order = dateOrderOf(mapping);
  const [dated, amount] = [readDateAndTime(cellOf('date'), order), readEuros(cellOf('amount'))];
  if (dated === null) return 'date';
  if (amount === null) return 'amount';
  const platform = readEuros(cellOf('platform'));
  if (platform === null && fold(cellOf('platform'))) return 'platform';
  const start = cellOf('start') ? readTime(cellOf('start'), order) : dated.time;
  const end = readTime(cellOf('end'), order);
  if (start === null && cellOf('start')) return 'start';
  if (end === null && cellOf('end')) return 'end';
  const service = /^\D{0,12}(\d{1,6})$/.exec(cellOf('service'))?.[1];
  if (service === undefined && cellOf('service')) return 'service';
  return {
    date: dated.date,
    amount,
    platform,
    requisitions: cellOf('requisition'),
    service: service === undefined ? null : Number(service),
    plate: fold(cellOf('plate')) && cellOf('plate'),
    start,
    end: start !== null && end !== null && end < start ? end + MINUTES_PER_DAY : end,
  };
}
