import { fold } from '../../../../shared/basics/folding';

export interface AddressReading {
  key: string;
  number: string | null;
}

const SPELLINGS = {
  rua: 'r',
  avenida: 'av avd avda',
  travessa: 'tv trav trv',
  largo: 'lg lgo',
  praca: 'pc pca',
  praceta: 'pct pcta',
  estrada: 'estr est',
  caminho: 'cam',
  alameda: 'al',
  calcada: 'cc calc',
  bairro: 'br bo',
  urbanizacao: 'urb',
  lugar: 'lug',
  quinta: 'qta',
  sao: 's',
  santo: 'sto',
  santa: 'sta',
  senhor: 'sr',
  senhora: 'sra',
  nossa: 'nsa',
  doutor: 'dr',
  doutora: 'dra',
  professor: 'prof',
  engenheiro: 'eng',
  padre: 'pe',
  general: 'gen',
  dom: 'd dona',
};
const IN_FULL = new Map(
  Object.entries(SPELLINGS).flatMap(([word, spellings]) =>
    spellings.split(' ').map((short) => [short, word] as const),
  ),
);
const PARTICLES = new Set(['de', 'da', 'do', 'das', 'dos', 'e']);
/** What may follow a street's name, and is no door number. */
const AFTER_STREET = /^(sn|lote|lt|bloco|bl|casa|edificio|ed|apartado|rc|entrada|porta)\d*$/;
const NUMBER = /^(?:n|no|nr|num|numero)?(\d+[a-z]?)?$/;

/** A name's words, however they are spelt, shortened or joined. */
export function streetWords(text: string): string[] {
  return text
    .split(/[\s,;-]+|\.(?![ºª°])/)
    .map(fold)
    .filter((word) => word && !PARTICLES.has(word))
    .map((word) => IN_FULL.get(word) ?? word);
}

export function streetKey(name: string): string {
  return streetWords(name).join(' ');
}

/**
 * The ways in which an address may begin with a street, the longest name first. Names hold numbers too, as in "Rua 25
 * de Abril 7", so only the map can tell where one ends. "Rua Nova da Estação" is never read as "Rua Nova".
 */
export function addressReadings(address: string): AddressReading[] {
  const words = streetWords(address);
  const beforeComma = streetWords(address.split(/[,;]| - /)[0]).length;
  const readings: AddressReading[] = [];
  for (let length = beforeComma; length > 0; length--) {
    const [next = '', after = ''] = words.slice(length);
    const match = next ? NUMBER.exec(next) : null;
    if (match || length === beforeComma || AFTER_STREET.test(next))
      readings.push({
        key: words.slice(0, length).join(' '),
        number: match && (match[1] ?? NUMBER.exec(after)?.[1] ?? null),
      });
  }
  return readings;
}
