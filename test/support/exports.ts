import { inventSetup } from '../../src/main/features/sample/invented-setup';
import { HEADERS, TEMPLATE_COLUMNS } from '../../src/shared/import/columns';
import { TARIFF } from './tariff';

export const SETUP = { ...inventSetup(3), tariff: structuredClone(TARIFF) };
export const HEADER = TEMPLATE_COLUMNS.map((column) => HEADERS[column]).join(';');

const PLAIN = {
  requisition: 'R1',
  patientNumber: '000000001',
  name: 'Conceição Sá',
  phone: '200 000 001',
  address: 'Rua do Moinho, 4',
  postcode: '4730-001',
  locality: 'Prado',
  municipality: 'Vila Verde',
  lat: '41,6',
  lon: '-8,46',
  site: 'Unidade de Hemodiálise',
  date: '11/01/2027',
  appointment: '09:30',
  end: '13:45',
  journey: 'Ida e volta',
  mobility: 'Autónomo',
  transport: 'VDTD',
  companions: 'Não',
  individual: 'Não',
  isolation: 'Não',
  oxygen: 'Não',
  ventilator: 'Não',
  notes: '',
};

/** Patient `number`'s row of the template, with some cells changed. */
export function row(number: number, changes = {}) {
  return Object.values({
    ...PLAIN,
    requisition: `R${number}`,
    patientNumber: `00000000${number}`,
    ...changes,
  }).join(';');
}

export const csv = (...rows: string[]) => [HEADER, ...rows, ''].join('\r\n');
