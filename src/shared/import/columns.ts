import { fold } from '../basics/folding';

/** The template's headers, in its order, and then two that it does without. */
export const HEADERS = {
  requisition: 'Requisição',
  patientNumber: 'N.º Utente',
  name: 'Nome',
  phone: 'Telefone',
  address: 'Morada',
  postcode: 'Código Postal',
  locality: 'Localidade',
  municipality: 'Concelho',
  lat: 'Latitude',
  lon: 'Longitude',
  site: 'Destino',
  date: 'Data',
  appointment: 'Hora',
  end: 'Hora de Fim',
  journey: 'Percurso',
  mobility: 'Mobilidade',
  transport: 'Tipo de Transporte',
  companions: 'Acompanhante',
  individual: 'Individual',
  isolation: 'Isolamento',
  oxygen: 'Oxigénio',
  ventilator: 'Ventilador',
  notes: 'Observações',
  status: 'Estado',
  requestedAt: 'Data do Pedido',
} as const;

export type Column = keyof typeof HEADERS;
export type Cells = Record<Column, string>;

export const COLUMNS = Object.keys(HEADERS) as Column[];
export const TEMPLATE_COLUMNS = COLUMNS.filter((column) => column !== 'status' && column !== 'requestedAt');

/** Every other column must be found or be given a value: an absent "Isolamento" cannot be taken to mean no. */
export const OPTIONAL_COLUMNS: readonly Column[] = [
  'phone',
  'postcode',
  'locality',
  'municipality',
  'lat',
  'lon',
  'end',
  'notes',
  'status',
  'requestedAt',
];

/** Only names that can mean nothing else. "Tipo", "Local" and "Número" are left for the user to map. */
const SYNONYMS: Record<Column, string> = {
  requisition:
    'n requisição, prescrição, n prescrição, credencial, n credencial, n pedido, req, n req, requisition, requisition n, request, request n, prescription, prescription n',
  patientNumber: 'n sns, sns, n utente sns, n doente, n processo, patient n, n patient, nhs n',
  name: 'nome utente, nome doente, nome completo, nome paciente, utente, doente, paciente, name, patient, patient name, full name',
  phone:
    'telemóvel, tel, telef, tlm, contacto, contato, contacto telefónico, n telefone, phone, phone n, telephone, mobile',
  address:
    'endereço, residência, domicílio, rua, morada utente, morada recolha, address, street, home address, pickup address',
  postcode: 'cp, cod postal, c postal, postcode, postal code, zip, zip code',
  locality: 'localidade postal, povoação, locality, town, city',
  municipality: 'município, municipality, county',
  lat: 'lat',
  lon: 'lon, long, lng',
  site: 'local prestação, local destino, local tratamento, unidade destino, entidade prestadora, prestador, destination, site, facility',
  date: 'dia, data transporte, data consulta, data marcação, data prestação, data hora, data hora consulta, date, day, appointment date, transport date, date time',
  appointment:
    'hora consulta, hora marcação, hora início, hora prestação, hora entrada, início, time, appointment, appointment time, start, start time',
  end: 'fim, hora saída, hora regresso, hora termo, hora prevista fim, end, end time, finish, ready time, return time',
  journey:
    'trajeto, trajecto, sentido, tipo percurso, tipo viagem, viagem, journey, journey type, trip, trip type, direction',
  mobility: 'condição transporte, condições transporte, mobilidade utente, mobility',
  transport:
    'transporte, tipo viatura, tipo veículo, meio transporte, transport, transport type, vehicle, vehicle type',
  companions: 'acompanhantes, n acompanhantes, acomp, com acompanhante, companion, companions, escort',
  individual: 'transporte individual, individual transport, travels alone',
  isolation: 'necessita isolamento, isolation',
  oxygen: 'o2, necessita oxigénio, oxygen',
  ventilator: 'ventilação, ventilado, necessita ventilador, ventilator',
  notes: 'obs, observação, notas, comentários, notes, comments, remarks',
  status: 'situação, estado requisição, status',
  requestedAt:
    'data requisição, data prescrição, data aprovação, data hora pedido, requested, requested at, request date, approved at',
};

const FILLERS = new Set(['de', 'do', 'da', 'e', 'of', 'the', 'and']);
const NUMBER_WORDS = new Set(['n', 'no', 'nr', 'nro', 'num', 'numero', 'number', 'id']);

/** "N.º de Utente", "NUM_UTENTE" and "número do utente" all give "nutente". */
export function headerKey(header: string): string {
  const words = header
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\bn\.o\b/i, 'n')
    .replace(/\([^()]*\)/g, '')
    .split(/[\s_./:-]+/)
    .map(fold);
  return words.map((word) => (NUMBER_WORDS.has(word) ? 'n' : FILLERS.has(word) ? '' : word)).join('');
}

const BY_KEY = new Map(
  COLUMNS.flatMap((column) =>
    [HEADERS[column], ...SYNONYMS[column].split(', ')].flatMap((name) =>
      [headerKey(name), fold(name)].map((key) => [key, column] as const),
    ),
  ),
);

export function columnNamed(header: string): Column | undefined {
  return header.length > 60 ? undefined : BY_KEY.get(headerKey(header));
}
