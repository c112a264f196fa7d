import { writeTemplate } from '../../src/main/features/import/template';
import { inventDays } from '../../src/main/features/sample/invented-days';
import { inventSetup } from '../../src/main/features/sample/invented-setup';
import { buildDay } from '../../src/shared/model/day';
import { ambulances, carrierIn, vans } from './carriers';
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

/** A hospital with no fleet: a carrier for each of the busiest municipalities, a few vehicles each, and a dearer one for anyone. */
export function inventedCarrierDay(patients: number, carrierCount: number, seed = 1) {
  const { setup: fleetless, prescriptions, csv } = inventedDay(patients, 0, seed);
  const towns = [...Map.groupBy(inventDays([MONDAY], 3000, seed), ({ municipality }) => municipality)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, carrierCount - 1);
  const dearer = (percent) => {
    const tariff = structuredClone(TARIFF);
    for (const rate of [tariff.vdtd, tariff.ambulance])
      rate.kmCents = Math.round(rate.kmCents * (1 + percent / 100));
    return tariff;
  };
  const local = towns.map(([town, [{ lat, lon }]], index) => {
    const own = prescriptions.filter(({ municipality }) => municipality === town).length;
    return carrierIn(town, {
      ...{ lat, lon, ownAreaOnly: index % 5 === 2 },
      ...(index % 3 === 1 && { tariff: dearer(-5) }),
      vehicles: [vans({ atOnce: Math.ceil(own / 8) || 1 }), ambulances({ atOnce: Math.ceil(own / 16) || 1 })],
    });
  });
  const allHours = { shift: ['02:00', '28:00'] };
  const regional = carrierIn('Braga', {
    ...{ id: 'regional', name: 'Transportes do Minho', areas: undefined, tariff: dearer(25) },
    vehicles: [vans(allHours), ambulances(allHours)],
  });
  const setup = { ...fleetless, bases: [], carriers: [...local, regional] };
  return { setup, prescriptions, csv, day: buildDay(setup, MONDAY, prescriptions) };
}
