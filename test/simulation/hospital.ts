// The invented hospital in which the simulated coordinator works. Times are minutes from a date's midnight.
import { carrierIn } from '../support/carriers';
import { HEADER, row, SETUP } from '../support/exports';

export const DATES = ['2031-03-03', '2031-03-04', '2031-03-05', '2031-03-06'];
export const NAMES = ['Ana', 'Bia', 'Cid', 'Dora', 'Eva', 'Gil', 'Ivo'];
export const WAYS = { round: ['outward', 'return'], outward: ['outward'], return: ['return'] };
export const { minEarlyMinutes, maxEarlyMinutes, maxReturnWaitMinutes } = SETUP.rules;

const SEATS = [{ seats: 4, wheelchairs: 1, stretchers: 0 }];
export const BODIES = [
  { class: 'vdtd', layouts: SEATS },
  { class: 'vdtd', layouts: [{ seats: 1, wheelchairs: 0, stretchers: 0 }] },
  { class: 'ambulance', layouts: [...SEATS, { seats: 2, wheelchairs: 0, stretchers: 1 }] },
];
export const SHIFTS = [
  ['00:00', '30:00'],
  ['06:00', '20:00'],
  ['12:00', '26:00'],
];

export function vehicle(id, body, shift) {
  return { ...SETUP.vehicles[0], id, plate: `AA-00-${id}`, ...BODIES[body], shift: SHIFTS[shift] };
}

/** Every home is in Vila Verde. */
export const AREAS = [['Vila Verde'], ['Vila Verde'], ['Amares'], undefined];
export const TOWNS = ['Vila Verde', 'Amares', 'Braga'];

export function someCarrier(dice, town, id) {
  const kinds = [0, 2].map((body) => ({
    ...{ id: `kind ${body}`, ...BODIES[body], shift: dice.pick(SHIFTS) },
    atOnce: dice.pick([1, 1, 2, undefined]),
  }));
  const carrier = carrierIn(town, {
    id,
    areas: dice.pick(AREAS),
    vehicles: kinds.slice(0, dice.pick([1, 2, 2])),
  });
  return JSON.parse(JSON.stringify(carrier));
}

/** With its own fleet, with carriers, or with both. */
export function firstSetup(dice) {
  const returns = dice.pick(['together', 'separate']);
  const [vans, carriers] = dice.pick([
    [3, 0],
    [3, 0],
    [0, 3],
    [0, 2],
    [1, 2],
  ]);
  return structuredClone({
    ...SETUP,
    sites: SETUP.sites.slice(0, 2),
    bases: [...SETUP.bases, { id: 'north', name: 'Base Norte', lat: 41.66, lon: -8.44 }],
    vehicles: [vehicle('A', 0, 0), vehicle('B', 0, 1), vehicle('C', 2, 0)].slice(0, vans),
    carriers: TOWNS.slice(0, carriers).map((town) => someCarrier(dice, town, town)),
    rules: { ...SETUP.rules, returns },
  });
}

export const numberOf = (name) => `90000000${NAMES.indexOf(name)}`;
export const keyOf = ({ date, requisition }) => `${date} ${requisition}`;
export const weekdayOf = (date) => new Date(date).getUTCDay();
export const midnightOf = (date) => 1440 * DATES.indexOf(date);

/** A home is a number. No two share an address or a point, and all are near enough to share a van. */
export function homeAt(home) {
  const lat = Number((41.62 + ((home * 7) % 11) / 100 + home / 100_000).toFixed(5));
  return { address: `Rua do Moinho, ${home}`, coordinates: { lat, lon: -8.46 + (home % 3) / 100 } };
}

export const homeOf = ({ address }) => Number(address.split(', ')[1]);

/** Mostly in two busy spells, so that patients share, and sometimes around midnight. */
export function someTimes(dice, journey) {
  const appointment = dice.pick([540, 540, 540, 840, 840, 1080, 1320, 45]) + 5 * dice.below(9);
  const end = appointment + dice.pick([60, 120, 240]);
  return {
    journey,
    appointment: journey === 'return' ? null : appointment,
    end: journey === 'outward' ? null : journey === 'return' ? Math.min(end, 1430) : end,
  };
}

export function someTransport(dice) {
  return {
    siteId: dice.pick(SETUP.sites.slice(0, 2)).id,
    ...someTimes(dice, dice.pick(['round', 'round', 'round', 'round', 'outward', 'return'])),
    mobility: dice.pick(['walking', 'walking', 'walking', 'walking', 'wheelchair', 'stretcher']),
    oxygen: false,
  };
}

/** New values for one thing that a doctor may change. */
export function someChange(dice, { journey, oxygen }) {
  const other = someTransport(dice);
  return dice.pick([
    someTimes(dice, journey),
    someTimes(dice, journey),
    { siteId: other.siteId },
    { mobility: dice.pick(['walking', 'wheelchair', 'stretcher']) },
    { oxygen: !oxygen },
  ]);
}

/** As a form sends it, with an end after midnight by the clock. */
export function asTyped({ siteId, journey, appointment, end, mobility, oxygen }) {
  return {
    ...{ siteId, journey, appointment, end: end === null ? null : end % 1440, mobility, oxygen },
    ...{ endAssumed: false, ambulance: false, companions: 0, individual: false, isolation: false },
    ...{ ventilator: false, notes: '', treatment: null },
  };
}

export function exportOf(rows, homes) {
  const clock = (time) => (time === null ? '' : new Date(time * 60_000).toISOString().slice(11, 16));
  const lines = rows.map((trip) => {
    const { address, coordinates } = homeAt(homes[trip.name]);
    const cells = row(0, {
      ...{ requisition: trip.requisition, patientNumber: numberOf(trip.name), name: trip.name },
      ...{ address, ...coordinates, date: trip.date },
      site: SETUP.sites.find(({ id }) => id === trip.siteId).name,
      appointment: clock(trip.appointment),
      end: clock(trip.end),
      journey: { round: 'Ida e volta', outward: 'Ida', return: 'Volta' }[trip.journey],
      mobility: { walking: 'Autónomo', wheelchair: 'Cadeira de rodas', stretcher: 'Maca' }[trip.mobility],
      oxygen: trip.oxygen ? 'Sim' : 'Não',
    });
    return `${cells};${trip.isCancelled ? 'Cancelada' : 'Ativa'}`;
  });
  return [`${HEADER};Estado`, ...lines, ''].join('\r\n');
}
