import { fold } from '../basics/folding';
import type { Carrier } from './carrier';

/** The name is empty for patients whose municipality is not known. */
export interface PatientCount {
  municipality: string;
  patients: number;
}

export function listsArea({ areas }: Carrier, municipality: string): boolean {
  return areas?.some((area) => fold(area) === fold(municipality)) ?? false;
}

/** The municipalities that have patients and are in no carrier's areas, those with most patients first. */
export function areaGaps(carriers: readonly Carrier[], counts: readonly PatientCount[]): PatientCount[] {
  return counts
    .filter(({ municipality }) => !carriers.some((carrier) => listsArea(carrier, municipality)))
    .sort((a, b) => b.patients - a.patients || a.municipality.localeCompare(b.municipality));
}
