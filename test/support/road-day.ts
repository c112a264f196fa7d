import { minutesFromClock as at } from '../../src/shared/basics/clock';
import { legOf } from '../../src/shared/model/day';
import { DIRECTIONS } from '../../src/shared/model/request';
import { runOf, withVisits } from '../../src/shared/model/stops';
import { DEFAULT_SETTINGS } from '../../src/shared/setup/setup-defaults';
import { smallDay } from './small-day';
import { TARIFF } from './tariff';

export const [HOSPITAL, CLINIC, BASE] = ['hospital', 'clinic', 'base'];
export const [VAN, AMBULANCE] = ['V0', 'V1'];

/**
 * A day on one straight road, driven at a kilometre a minute. The hospital and the base are at km 0 and the clinic
 * at km -2. Each patient gives `km`, and whatever differs from a walking round trip from 10:00 to 11:00.
 */
export function roadDay(...patients) {
  const kms = [0, -2, 0, ...patients.map((patient) => patient.km)];
  const metres = kms.flatMap((from) => kms.map((to) => Math.round(Math.abs(from - to) * 1000)));
  const shifts = [[at('06:00'), at('20:00')]];
  const places = [HOSPITAL, CLINIC, BASE, ...patients.map((_, index) => `home ${index}`)];
  return smallDay({
    ...structuredClone({ ...DEFAULT_SETTINGS, tariff: TARIFF }),
    travel: {
      kind: 'table',
      places: places.map((id) => ({ id, lat: 0, lon: 0 })),
      metres,
      minutes: metres.map((length) => Math.ceil(length / 1000)),
    },
    bases: [BASE],
    fleet: [
      {
        class: 'vdtd',
        base: BASE,
        shifts,
        layouts: [
          { seats: 3, wheelchairs: 0, stretchers: 0 },
          { seats: 1, wheelchairs: 1, stretchers: 0 },
        ],
      },
      {
        class: 'ambulance',
        base: BASE,
        shifts,
        layouts: [{ seats: 2, wheelchairs: 0, stretchers: 1 }],
      },
    ],
    patients: patients.map(({ appointment = '10:00', end = '11:00', ...patient }, index) => ({
      ...{ journey: 'round', home: `home ${index}`, site: HOSPITAL },
      ...patient,
      appointment: at(appointment),
      end: at(end),
    })),
  });
}

/** A service from its runs, each as lists of [request or site, 'HH:MM'] for its homes and its sites. */
export function serviceOn(day, { vehicle = VAN, ...runs }) {
  const visits = DIRECTIONS.filter((direction) => runs[direction]).flatMap((direction) => {
    const [homes, sites] = runs[direction];
    return runOf(
      homes.map(([request, time]) => ({ leg: legOf(day, `${direction} ${request}`), arrival: at(time) })),
      sites.map(([place, time]) => ({ place, arrival: at(time) })),
    );
  });
  return withVisits(day, { vehicle }, visits);
}
