import { minutesFromClock as at } from '../../src/shared/basics/clock';
import { DEFAULT_SETTINGS } from '../../src/shared/setup/setup-defaults';

export const [HOSPITAL, CLINIC, BASE] = [0, 1, 2];
export const VAN = 0;
export const AMBULANCE = 1;

/**
 * A day on one straight road, driven at a kilometre a minute. The hospital and the base are at km 0 and the clinic
 * at km -2. Each patient gives `km`, and whatever differs from a walking round trip from 10:00 to 11:00.
 */
export function roadDay(...patients) {
  const kms = [0, -2, 0, ...patients.map((patient) => patient.km)];
  const metres = kms.flatMap((from) => kms.map((to) => Math.round(Math.abs(from - to) * 1000)));
  const shift = [at('06:00'), at('20:00')];
  return {
    ...structuredClone(DEFAULT_SETTINGS),
    travel: {
      kind: 'table',
      points: kms.map(() => ({ lat: 0, lon: 0 })),
      metres,
      minutes: metres.map((length) => Math.ceil(length / 1000)),
    },
    bases: [BASE],
    ridingRules: [],
    vehicles: [
      {
        class: 'vdtd',
        base: BASE,
        shift: [...shift],
        layouts: [
          { seats: 3, wheelchairs: 0, stretchers: 0 },
          { seats: 1, wheelchairs: 1, stretchers: 0 },
        ],
      },
      {
        class: 'ambulance',
        base: BASE,
        shift: [...shift],
        layouts: [{ seats: 2, wheelchairs: 0, stretchers: 1 }],
      },
    ],
    requests: patients.map(({ appointment = '10:00', end = '11:00', ...patient }, index) => ({
      requisition: `R${index}`,
      journey: 'round',
      home: 3 + index,
      site: HOSPITAL,
      livesInSiteMunicipality: false,
      mobility: 'walking',
      companions: 0,
      classNeeded: 'vdtd',
      ridesAlone: false,
      oxygen: false,
      ventilator: false,
      ...patient,
      appointment: at(appointment),
      end: at(end),
    })),
  };
}

/** A run from lists of [request or site, 'HH:MM']. */
export function run(homes, sites) {
  return {
    homes: homes.map(([request, time]) => ({ request, arrival: at(time) })),
    sites: sites.map(([site, time]) => ({ site, arrival: at(time) })),
  };
}
