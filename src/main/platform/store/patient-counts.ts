import { addDays, dateOf } from '../../../shared/basics/calendar';
import { municipalityOf, type Prescription } from '../../../shared/records/prescription';
import type { PatientCount } from '../../../shared/setup/area-gaps';
import { areaKey, municipalityMeant } from '../../../shared/setup/municipalities';
import type { StoreContext } from './context';

type Resident = Pick<Prescription, 'patientNumber' | 'municipality' | 'mappedMunicipality'>;

/** Most exports reach only a day or two ahead, so the last month says more about where patients live. */
const DAYS_BACK = 30;

export function countPatientsByMunicipality({ store, now }: StoreContext): PatientCount[] {
  const residents = store
    .prepare<[string], Resident>(
      `SELECT DISTINCT patient_number AS patientNumber, municipality, mapped_municipality AS mappedMunicipality
       FROM prescriptions WHERE date >= ? AND NOT cancelled`,
    )
    .all(addDays(dateOf(now), -DAYS_BACK));
  return [...Map.groupBy(residents, (each) => areaKey(municipalityOf(each))).values()].map((group) => ({
    municipality: municipalityMeant(municipalityOf(group[0])) ?? municipalityOf(group[0]),
    patients: new Set(group.map(({ patientNumber }) => patientNumber)).size,
  }));
}
