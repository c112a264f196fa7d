import Papa from 'papaparse';
import { clockFromMinutes } from '../../shared/clock';
import type { Prescription } from '../../shared/prescription';
import type { Site } from '../../shared/setup';
import type { Minutes } from '../../shared/units';
import { type Column, COLUMNS, HEADERS } from './columns';
import { JOURNEY_WORDS, MOBILITY_WORDS } from './values';

/** Prescriptions in the template's layout, as Portuguese Excel opens it. */
export function writeTemplate(prescriptions: readonly Prescription[], sites: readonly Site[]): string {
  const rows = prescriptions.map((prescription) => cellsOf(prescription, sites));
  const table = [HEADERS, ...rows].map((cells) => COLUMNS.map((column) => cells[column]));
  return `\ufeff${Papa.unparse(table, { delimiter: ';', escapeFormulae: /^(?!-\d+(,\d+)?$)[=+\-@]/ })}\r\n`;
}

function cellsOf(prescription: Prescription, sites: readonly Site[]): Record<Column, string> {
  const yesNo = (flag: boolean): string => (flag ? 'Sim' : 'Não');
  const clock = (time: Minutes | null): string => (time === null ? '' : clockFromMinutes(time));
  const { companions } = prescription;
  return {
    ...prescription,
    lat: String(prescription.lat).replace('.', ','),
    lon: String(prescription.lon).replace('.', ','),
    site: sites.find((site) => site.id === prescription.siteId)?.name ?? '',
    date: prescription.date.split('-').reverse().join('/'),
    appointment: clock(prescription.appointment),
    end: clock(prescription.end),
    journey: JOURNEY_WORDS[prescription.journey],
    mobility: MOBILITY_WORDS[prescription.mobility],
    transport: prescription.ambulance ? 'Ambulância' : 'VDTD',
    companions: companions > 1 ? String(companions) : yesNo(companions === 1),
    individual: yesNo(prescription.individual),
    isolation: yesNo(prescription.isolation),
    oxygen: yesNo(prescription.oxygen),
    ventilator: yesNo(prescription.ventilator),
  };
}
