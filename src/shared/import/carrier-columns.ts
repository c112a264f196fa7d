import { fold } from '../basics/folding';
import { headerKey } from './columns';

/** The template's headers, in its order. */
export const CARRIER_HEADERS = {
  name: 'Nome',
  town: 'Localidade',
  municipality: 'Concelho',
  areas: 'Área',
  ownAreaOnly: 'Só na Área',
  vdtd: 'VDTD',
  ambulance: 'Ambulâncias',
  shiftFrom: 'Início do Turno',
  shiftUntil: 'Fim do Turno',
  contact: 'Responsável',
  phone: 'Telefone',
  email: 'Email',
  lat: 'Latitude',
  lon: 'Longitude',
} as const;

export type CarrierColumn = keyof typeof CARRIER_HEADERS;

export type CarrierRow = Record<CarrierColumn, string> & {
  line: number;
  /** It has more cells than the header, so they may be under the wrong columns. */
  hasSlipped: boolean;
};

export interface CarrierTable {
  rows: CarrierRow[];
  /** The headers that were not understood. */
  ignored: string[];
}

export const CARRIER_COLUMNS = Object.keys(CARRIER_HEADERS) as CarrierColumn[];

const SYNONYMS: Record<CarrierColumn, string> = {
  name: 'transportador, transportadora, nome transportador, entidade, entidade transportadora, nome entidade, corporação, designação, empresa, name, carrier, carrier name',
  town: 'sede, base, quartel, cidade, vila, town, city, locality',
  municipality: 'município, concelho sede, municipality',
  areas:
    'áreas, concelhos, municípios, concelhos servidos, área atuação, área actuação, área influência, zona, area, areas, municipalities',
  ownAreaOnly: 'só área, apenas na área, só área própria, own area only',
  vdtd: 'vdtds, vtsd, n vdtd, carrinhas, vans',
  ambulance: 'ambulância, n ambulâncias, ambulance, ambulances',
  shiftFrom: 'início, hora início, shift starts, shift start, start',
  shiftUntil: 'fim, hora fim, shift ends, shift end, end',
  contact: 'contacto, contato, pessoa contacto, nome contacto, contact, contact person',
  phone: 'telemóvel, tel, telef, tlm, n telefone, contacto telefónico, phone, telephone, mobile',
  email: 'mail, correio eletrónico, correio electrónico, endereço email, email address',
  lat: 'lat',
  lon: 'lon, long, lng',
};

const BY_KEY = new Map(
  CARRIER_COLUMNS.flatMap((column) =>
    [CARRIER_HEADERS[column], ...SYNONYMS[column].split(', ')].flatMap((name) =>
      [headerKey(name), fold(name)].map((key) => [key, column] as const),
    ),
  ),
);

export function carrierColumnNamed(header: string): CarrierColumn | undefined {
  return header.length > 60 ? undefined : (BY_KEY.get(headerKey(header)) ?? BY_KEY.get(fold(header)));
}
