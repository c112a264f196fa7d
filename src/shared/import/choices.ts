import { fold } from '../basics/folding';
import type { Journey, Mobility } from '../records/prescription';
import type { Site } from '../setup/setup';
import type { Column } from './columns';

/** A closed set of values. The first word for each is the template's. */
export class Choice<Value> {
  readonly words: string[];
  private readonly exactly: Map<string, Value>;
  private readonly byWord: Map<string, Value>;

  constructor(private readonly meanings: [Value, string][]) {
    this.words = meanings.map(([, words]) => words.split('|')[0]);
    this.exactly = new Map(
      meanings.flatMap(([value, words]) => words.split('|').map((word) => [word, value] as const)),
    );
    this.byWord = new Map([...this.exactly].map(([word, value]) => [valueKey(word), value]));
  }

  read(cell: string): Value | null {
    // Most cells are one of the words exactly, and folding is the slow part of reading a large file.
    return this.exactly.get(cell) ?? this.byWord.get(valueKey(cell)) ?? null;
  }

  write(value: Value): string {
    return this.words[this.meanings.findIndex(([meaning]) => meaning === value)];
  }
}

/** Folding drops punctuation, but "Sim?", "-1" and "✓" must each stay themselves. */
export function valueKey(cell: string): string {
  return /\?|^-/.test(cell) ? cell : fold(cell) || cell;
}

const YES = 'Sim|S|X|1|Yes|Y|True|Verdadeiro|✓|✔';
const NO = 'Não||N|0|No|False|Falso';

export const YES_NO = new Choice([
  [true, YES],
  [false, NO],
]);
export const COMPANIONS = new Choice([
  [1, YES],
  [0, NO],
  [2, '2'],
  [3, '3'],
  [4, '4'],
]);

export const JOURNEY = new Choice<Journey>([
  ['round', 'Ida e volta|Ida/volta|Ida e regresso|Ida/regresso|I/V|Ambos|Round trip|Both ways|Both'],
  ['outward', 'Ida|Só ida|Apenas ida|Outward|Outward only|To hospital'],
  // The bare English "Return" is absent on purpose: it also means a round trip.
  ['return', 'Volta|Só volta|Apenas volta|Regresso|Só regresso|Retorno|Return only|Homeward|From hospital'],
]);

export const MOBILITY = new Choice<Mobility>([
  [
    'walking',
    'Autónomo|Autónoma|A pé|Pelo próprio pé|Sentado|Sentada|Ambulante|Deambula|Walking|Ambulant|Ambulatory|Seated',
  ],
  ['wheelchair', 'Cadeira de rodas|Cadeira rodas|Em cadeira de rodas|C. rodas|Cad. rodas|Wheelchair'],
  ['stretcher', 'Maca|Em maca|Deitado|Deitada|Acamado|Acamada|Stretcher'],
]);

export const AMBULANCE = new Choice([
  [false, 'VDTD|VTSD|Veículo dedicado ao transporte de doentes|Viatura ligeira|Ligeiro|Van|Car'],
  [true, 'Ambulância|Amb|ABTD|ABTM|Ambulance'],
]);

export const CANCELLED = new Choice([
  [
    false,
    'Ativa||Ativo|Activa|Activo|Aprovada|Aprovado|Autorizada|Autorizado|Confirmada|Confirmado|Agendada|Agendado|Válida|Active|Approved|Confirmed|Booked',
  ],
  [true, 'Cancelada|Cancelado|Anulada|Anulado|Desmarcada|Desmarcado|Cancelled|Canceled'],
]);

const CHOICES: Partial<Record<Column, Choice<unknown>>> = {
  journey: JOURNEY,
  mobility: MOBILITY,
  transport: AMBULANCE,
  companions: COMPANIONS,
  individual: YES_NO,
  isolation: YES_NO,
  oxygen: YES_NO,
  ventilator: YES_NO,
  status: CANCELLED,
};

/** Undefined for a column of free text. */
export function choiceFor(column: Column, sites: readonly Site[]): Choice<unknown> | undefined {
  return column === 'site' ? siteChoice(sites) : CHOICES[column];
}

export function siteChoice(sites: readonly Site[]): Choice<Site> {
  return new Choice(sites.map((site) => [site, site.name.replaceAll('|', '/')]));
}
