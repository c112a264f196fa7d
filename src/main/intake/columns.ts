import { fold } from '../../shared/text';

/** The template's headers, in its order. */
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
} as const;

export type Column = keyof typeof HEADERS;
export const COLUMNS = Object.keys(HEADERS) as Column[];

/** Every other column must be there: an absent "Isolamento" cannot be taken to mean no. */
export const OPTIONAL_COLUMNS: readonly Column[] = ['phone', 'postcode', 'locality', 'notes'];

const BY_HEADER = new Map(COLUMNS.map((column) => [fold(HEADERS[column]), column]));

export function columnNamed(header: string): Column | undefined {
  return BY_HEADER.get(fold(header)) ?? BY_HEADER.get(fold(header.replace(/^n\.?\s?o\b/i, 'n')));
}
