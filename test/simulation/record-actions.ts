// What a coordinator does to the records and the settings. An action that has nothing to work on gives false.
import { expect } from 'vitest';
import {
  asTyped,
  BODIES,
  DATES,
  exportOf,
  homeAt,
  homeOf,
  keyOf,
  NAMES,
  numberOf,
  SHIFTS,
  someChange,
  someTimes,
  someTransport,
  vehicle,
  weekdayOf,
} from './hospital';
import { isLive } from './records-model';

const openTrips = (c) => c.records.trips.filter(({ date }) => date >= c.today);
const somePatient = (c, dice) => dice.pick(Object.keys(c.records.state.patients));

export function book(c, dice, date = c.someDate(dice), name = dice.pick(Object.keys(c.clinic.homes))) {
  const row = { date, requisition: `R${c.next()}`, name, ...someTransport(dice), isCancelled: false };
  if (name) c.clinic.rows.push(row);
}

/** What happens in the clinic's own system between two exports. Gives a row that it dropped. */
function changeClinic(c, dice) {
  const { rows, homes } = c.clinic;
  const date = c.someDate(dice);
  const row = dice.pick(rows.filter((each) => each.date === date));
  const isUnlisted = (trip) => !rows.some((each) => keyOf(each) === keyOf(trip));
  const standing = dice.pick(openTrips(c).filter((trip) => trip.requisition[0] === 'S' && isUnlisted(trip)));
  const kind = dice.pick([
    'book',
    'change',
    'change',
    'cancel',
    'rebook',
    'move',
    'drop',
    'home',
    'standing',
  ]);
  if (kind === 'standing' && standing && standing.name in homes) {
    const { date, requisition, name, siteId, journey, appointment, end, mobility, oxygen } = standing;
    const listed = { date, requisition, name, siteId, journey, appointment, end, mobility, oxygen };
    rows.push({ ...listed, ...(dice.chance(0.6) && someChange(dice, standing)), isCancelled: false });
  } else if (kind === 'book' || !row) book(c, dice, date);
  else if (kind === 'change') Object.assign(row, someChange(dice, row));
  else if (kind === 'cancel') row.isCancelled = true;
  else if (kind === 'rebook') Object.assign(row, someTimes(dice, row.journey), { isCancelled: false });
  else if (kind === 'home') homes[row.name] = c.next();
  else if (kind === 'move' || kind === 'drop') {
    rows.splice(rows.indexOf(row), 1);
    const moved = { ...row, date: c.someDate(dice) };
    if (kind === 'move' && isUnlisted(moved)) rows.push(moved);
    return row;
  }
  return undefined;
}

export async function importExport(c, dice, changes = dice.below(4)) {
  const dropped = Array.from({ length: changes }, () => changeClinic(c, dice) ?? []).flat();
  const rows = c.clinic.rows.filter(({ date }) => date >= c.today);
  if (rows.length === 0) return false;
  const { id, preview } = await c.ask('POST imports?fileName=export.csv', exportOf(rows, c.clinic.homes));
  expect(preview.held).toEqual([]);
  const asked = preview.rows.filter(({ conflict }) => conflict);
  const keysOf = (list) => list.map(({ prescription }) => keyOf(prescription));
  const missing = preview.missing.map(keyOf);
  const { records } = c;
  for (const trip of dropped.flatMap((row) => records.state.trips.get(keyOf(row)) ?? [])) {
    const isCovered = rows.some(({ date, siteId }) => date === trip.date && siteId === trip.siteId);
    if (
      isCovered &&
      trip.exported &&
      !trip.isUnsure &&
      isLive(trip) &&
      !rows.some((row) => keyOf(row) === keyOf(trip))
    )
      expect(missing, 'a dropped trip is mentioned').toContain(keyOf(trip));
  }
  const lastImport = async () => (await c.ask('GET session')).lastImport?.id;
  const [earlier, before] = [await lastImport(), structuredClone({ ...records.state, lastImport: null })];
  await c.ask(`POST imports/${id}/commit`, { preferExport: keysOf(asked), cancel: missing });
  const rebooked = asked.filter(({ conflict }) => conflict.parts.includes('cancelled'));
  records.takeExport(rows, c.clinic.homes, new Set(keysOf(rebooked)));
  for (const trip of missing.map((key) => records.state.trips.get(key))) {
    records.setCancelled(trip, true);
    trip.exported = { ...trip.exported, isCancelled: true };
  }
  await readUnsurePatients(c);
  await c.check();
  const { trips, patients, orders } = records.state;
  if ((await lastImport()) !== earlier)
    records.state.lastImport = { before, after: structuredClone([trips, patients, orders]) };
  return true;
}

/** Where the model cannot tell which address a patient has, it still holds their trips to the one that they do have. */
async function readUnsurePatients(c) {
  for (const [name, patient] of Object.entries(c.records.state.patients)) {
    const saved = await c.attempt(() => c.ask(`GET patients/one?number=${numberOf(name)}`));
    if (!saved) c.records.erase(name);
    else if (patient.isUnsure) patient.home = homeOf(saved);
    if (patient.isUnsure)
      for (const trip of c.records.trips.filter((each) => each.name === name))
        c.records.either(trip, { ...trip, home: patient.home });
  }
}

async function undoImport(c) {
  if (!c.records.state.lastImport) return false;
  await c.routes.undoImport();
  c.records.undoImport();
  await readUnsurePatients(c);
  return true;
}

async function editPatient(c, dice) {
  const [name, home] = [somePatient(c, dice), c.next()];
  if (!name) return false;
  await c.routes.editPatient(numberOf(name), homeAt(home));
  c.records.moveHome(name, home);
  return true;
}

async function addTrip(c, dice) {
  const [name, date, transport] = [somePatient(c, dice), c.someDate(dice), someTransport(dice)];
  if (!name) return false;
  const requisition = `H${c.next()}`;
  await c.ask('PUT prescriptions', {
    ...{ date, requisition, replaces: null, seen: null },
    ...{ patientNumber: numberOf(name), transport: asTyped(transport) },
  });
  c.records.add(date, requisition, name, transport);
  return true;
}

async function editTrip(c, dice) {
  const date = c.someDate(dice);
  const trip = dice.pick(openTrips(c).filter((each) => each.date === date));
  if (!trip) return false;
  const changes = dice.chance(0.1) ? someTransport(dice) : someChange(dice, trip);
  await c.routes.editTrip(date, trip.requisition, asTyped({ ...trip, ...changes }));
  c.records.either(trip, { ...trip, home: c.records.state.patients[trip.name].home });
  c.records.change(trip, changes);
  c.touchRecords();
  return true;
}

async function moveTrip(c, dice) {
  const [trip, date] = [dice.pick(openTrips(c).filter(isLive)), c.someDate(dice)];
  const occupant = trip && c.records.state.trips.get(keyOf({ ...trip, date }));
  if (!trip || (occupant && isLive(occupant))) return false;
  await c.routes.editTrip(trip.date, trip.requisition, asTyped(trip), { date });
  c.records.move(trip, date);
  return true;
}

async function cancelOrRestore(c, dice) {
  const [date, cancels] = [c.someDate(dice), dice.chance(0.5)];
  const trip = dice.pick(openTrips(c).filter((each) => each.date === date && isLive(each) === cancels));
  if (!trip) return false;
  await c.routes.setCancelled(date, trip.requisition, cancels);
  c.records.setCancelled(trip, cancels);
  return true;
}

const someWeekdays = (dice) => {
  const days = DATES.filter(() => dice.chance(0.7)).map(weekdayOf);
  return days.length > 0 ? days : DATES.map(weekdayOf);
};

/** The form must name just the dates that then change. */
async function saveOrder(c, order, changesFrom, bringsForward = false) {
  const { id, requisition, name, weekdays, from, until, pauses } = order;
  const patientNumber = numberOf(name);
  const series = { id, requisition, patientNumber, transport: asTyped(order), weekdays, from, until, pauses };
  const entry = { series, changesFrom, bringsForward, seen: id && (await c.ask(`GET series/${id}`)).version };
  const tripsNow = () =>
    DATES.map((date) => c.views[date].prescriptions.find((each) => each.requisition === requisition));
  const [before, preview] = [tripsNow(), await c.ask('POST series/preview', entry)];
  const saved = await c.ask('PUT series', entry);
  c.records.saveOrder({ ...order, id: saved.id }, entry, c.today);
  await c.check();
  const after = tripsNow();
  const datesWhere = (holds) => DATES.filter((_, at) => holds(before[at], after[at]));
  expect(preview, 'the dates that the form names').toMatchObject({
    added: datesWhere((was, is) => !was && is),
    changed: datesWhere((was, is) => was && is && JSON.stringify(was) !== JSON.stringify(is)),
    stopped: datesWhere((was, is) => was && !is),
  });
  return true;
}

export function addOrder(c, dice) {
  const name = somePatient(c, dice);
  const [from, until] = [DATES.find((date) => date >= c.today), DATES.at(-1)];
  const weekdays = [...new Set([...someWeekdays(dice), weekdayOf(until)])];
  const order = { id: null, requisition: `S${c.next()}`, name, weekdays, from, until, pauses: [] };
  return name !== undefined && saveOrder(c, { ...order, ...someTransport(dice) }, from);
}

function editOrder(c, dice) {
  const order = dice.pick([...c.records.state.orders.values()]);
  if (!order) return false;
  const [from, until] = [c.someDate(dice), c.someDate(dice)].sort();
  const changes = dice.pick([
    someChange(dice, order),
    someChange(dice, order),
    { weekdays: someWeekdays(dice) },
    { pauses: order.pauses.length > 0 ? [] : [{ from, until }] },
    { until: dice.pick(DATES.filter((date) => date >= order.from)) },
  ]);
  return saveOrder(c, { ...order, ...changes }, c.someDate(dice), dice.chance(0.15));
}

async function editSettings(c, dice) {
  const setup = structuredClone(c.setup);
  const [van, place] = [dice.pick(setup.vehicles) ?? {}, dice.pick([...setup.sites, ...setup.bases])];
  const spare = ['A', 'B', 'C', 'D'].find((id) => !setup.vehicles.some((each) => each.id === id));
  dice.pick([
    () => Object.assign(van, dice.pick(BODIES)),
    () => (van.base = dice.pick(setup.bases).id),
    () => (van.shift = dice.pick(SHIFTS)),
    () => (van.plate = `BB-${c.next()}`),
    () => (van.weekdaysOff = dice.chance(0.5) ? [] : [weekdayOf(c.someDate(dice))]),
    () => (place.lat += dice.pick([-0.01, 0.01])),
    () => (setup.tariff.vdtd.kmCents += 1),
    () => (setup.rules.returns = dice.pick(['together', 'separate'])),
    () => (setup.rules.maxDetourKm = dice.pick([2, 10])),
    () => (setup.vehicles = setup.vehicles.filter((each) => each !== van)),
    () => spare && setup.vehicles.unshift(vehicle(spare, dice.below(3), dice.below(3))),
  ])();
  await c.routes.saveSetup(setup);
  c.setup = setup;
  return true;
}

async function breakDown(c, dice) {
  const [van, date] = [dice.pick(c.setup.vehicles), c.someDate(dice)];
  if (!van) return false;
  const isOut = !van.datesOff.includes(date);
  await c.ask('PUT setup/out-of-service', { date, vehicle: van.id, isOut });
  van.datesOff = isOut ? [...van.datesOff, date].sort() : van.datesOff.filter((each) => each !== date);
  return true;
}

async function setRidingRule(c, dice) {
  const [patient, other] = [somePatient(c, dice), somePatient(c, dice)].map(numberOf);
  if (patient === other) return false;
  const ridingRule = { kind: dice.pick(['apart', 'apart', 'together']), patient, other };
  await c.attempt(() =>
    c.ask(dice.chance(0.8) ? 'PUT riding-rules' : 'POST riding-rules/remove', ridingRule),
  );
  return true;
}

async function erasePatient(c, dice) {
  const name = somePatient(c, dice);
  if (Object.keys(c.clinic.homes).length < NAMES.length - 1 || !name) return false;
  await c.ask('POST privacy/patient/erase', { patientNumber: numberOf(name) });
  c.records.erase(name);
  c.followUp.erase(name);
  c.clinic.rows = c.clinic.rows.filter((row) => row.name !== name);
  c.clinic.homes = Object.fromEntries(Object.entries(c.clinic.homes).filter(([other]) => other !== name));
  await c.check({ isErasure: true });
  return true;
}

async function backUp(c) {
  await c.ask('POST backups', { deletesEarlier: true });
  const [{ name }] = (await c.ask('GET backups')).backups;
  c.backup = structuredClone({ name, state: c.records.state, setup: c.setup });
  return true;
}

async function restore(c) {
  if (!c.backup) return backUp(c);
  const { name, state, setup } = structuredClone(c.backup);
  await c.ask('POST backups/restore', { name });
  [c.records.state, c.setup] = [state, setup];
  await c.check({ isRestore: true });
  return true;
}

/** With the weight of each. */
export const RECORD_ACTIONS = [
  [12, importExport],
  [2, undoImport],
  [3, editPatient],
  [4, addTrip],
  [6, editTrip],
  [2, moveTrip],
  [5, cancelOrRestore],
  [1, addOrder],
  [6, editOrder],
  [6, editSettings],
  [3, breakDown],
  [1, setRidingRule],
  [0.3, erasePatient],
  [0.5, backUp],
  [1, restore],
];
