import { onTestFinished, vi } from 'vitest';
import { ridesOf } from '../../src/shared/rules/rides';
import { csv, row, SETUP } from './exports';
import { startInline } from './office';
import { readPdf } from './pdf';
import { openRoutes } from './routes';
import { scratchFolder } from './scratch';

export const MONDAY = '2031-03-03';
const [VAN] = SETUP.vehicles;
export const van = (id, changes = {}) => ({ ...VAN, id, plate: `AA-00-0${id}`, ...changes });

/** Patient `number`'s trip on that Monday, from 09:30 to 13:45 unless `cells` say otherwise. */
export const trip = (number, name, cells = {}) => row(number, { name, date: MONDAY, ...cells });
export const ANA = trip(1, 'Ana', { lat: '41,75' });
export const BIA = trip(2, 'Bia', { lat: '41,70' });
export const EVA = trip(5, 'Eva', { lat: '41,72', appointment: '17:00', end: '18:00' });

/** The application on the Friday before, with two vans, and a clock that the test moves. */
export async function openWeek({ vehicles = [van('A'), van('B')], returns = 'together', ...others } = {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-02-28T10:00') });
  onTestFinished(() => void vi.useRealTimers());
  const folder = scratchFolder();
  const routes = openRoutes(folder, undefined, (_, listener) => startInline(5)(listener));
  await routes.saveSetup({ ...SETUP, vehicles, rules: { ...SETUP.rules, returns }, ...others });
  const day = (date = MONDAY) => routes.day(date);
  const post = (route, body = {}) => routes.onDay(MONDAY, `POST ${route}`, body);
  const week = {
    ...routes,
    folder,
    day,
    post,
    at: (clock, date = MONDAY) => vi.setSystemTime(new Date(`${date}T${clock}`)),
    importRows: (...rows) => routes.importText(csv(...rows)),
    todo: async (date = MONDAY) => (await day(date)).todo.map(({ kind }) => kind),
    accept: ({ options }, reason = '') => routes.ask('POST changes/accept', { id: options[0].id, reason }),
    acceptProposal: async () => week.accept(await post('changes/proposal')),
    print: (document = 'manifests') => post('printing/printed', { document, onlyChanged: false }),
    async draft(...rows) {
      await week.importRows(...rows);
      await routes.plan(MONDAY);
    },
    async publish(...rows) {
      await week.draft(...rows);
      await post('changes/publish');
      await week.print();
    },
    async editSetup(change) {
      const { setup } = await routes.ask('GET session');
      change(setup);
      await routes.saveSetup(setup);
    },
    /** The last service that has that way of the patient's, with the ride. */
    async rideOf(name, direction = 'outward') {
      const { plan } = await day();
      return plan.services
        .flatMap((service) => ridesOf(service, direction).map((ride) => ({ ...ride, service })))
        .findLast(({ request }) => plan.patients[request].name === name);
    },
    async mark(name, direction, status) {
      const { leg } = await week.rideOf(name, direction);
      await post('changes/marks', { marks: [{ leg, status }] });
    },
    async manifestText() {
      const { date, revision } = await day();
      const job = { date, revision, document: 'manifests', onlyChanged: false, language: 'en' };
      return (await readPdf(await routes.send('POST printing/pdf', job))).map(({ text }) => text).join(' ');
    },
  };
  return week;
}
