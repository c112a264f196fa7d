import { writeTemplate } from '../../src/main/features/import/template';
import { inventDays } from '../../src/main/features/sample/invented-days';
import { inventSetup } from '../../src/main/features/sample/invented-setup';
import { buildDay } from '../../src/shared/model/day';
import { TARIFF } from './tariff';

export const MONDAY = '2031-03-03';

/** A seeded day around Braga, as records, as an export and as a problem. */
export function inventedDay(patients: number, vehicles: number, seed = 1, returns = 'together') {
  const setup = { ...inventSetup(vehicles), tariff: structuredClone(TARIFF) };
  setup.rules.returns = returns;
  const prescriptions = inventDays([MONDAY], patients, seed);
  return {
    setup,
    prescriptions,
    csv: writeTemplate(prescriptions, setup.sites),
    day: buildDay(setup, MONDAY, prescriptions),
  };
}

/** A plan's patients, each as `change` gives them. */
export const changedPatients = ({ patients }, change) =>
  Object.fromEntries(Object.entries(patients).map(([id, patient], index) => [id, change(patient, index)]));
