import { read, utils } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { carrierIn, setupWith } from './carriers';
import { readPdf } from './pdf';
import { MONDAY, openWeek, trip } from './week';

export const VILA_VERDE = carrierIn('Vila Verde', {
  email: 'central@vilaverde.example',
  contact: 'Rui Lopes',
});
export const BARCELOS = carrierIn('Barcelos');
/** It takes anyone, but is dearer. */
export const ANYWHERE = carrierIn('Amares', { areas: undefined, lat: 41.3, lon: -8.2 });

/** Ana and Bia share with Vila Verde in the morning, and Eva goes with it in the afternoon. Dora goes with Barcelos. */
export const ANA = trip(1, 'Ana Antunes', { lat: '41,75', notes: 'Toca duas vezes' });
export const BIA = trip(2, 'Bia Bastos', { lat: '41,70' });
export const DORA = trip(4, 'Dora Dias', {
  lat: '41,53',
  lon: '-8,62',
  municipality: 'Barcelos',
  locality: 'Barcelos',
  postcode: '4750-001',
});
export const EVA = trip(5, 'Eva Esteves', { lat: '41,72', appointment: '17:00', end: '18:00' });
export const EVERYONE = [ANA, BIA, DORA, EVA];

/** A hospital with no fleet on the Friday before, with Monday published. */
export async function openOrdering({
  carriers = [VILA_VERDE, BARCELOS, ANYWHERE],
  rows = EVERYONE,
  ...setup
} = {}) {
  const week = await openWeek({ ...setupWith(...carriers), ...setup });
  await week.draft(...rows);
  await week.post('changes/publish', { acceptsUncovered: true });
  const serviceOf = async (name) => (await week.rideOf(name)).service;
  const numberOf = async (name) => (await serviceOf(name)).number;
  const orderOf = async (id) => (await week.day()).orders.find(({ carrier }) => carrier.id === id);
  return {
    ...week,
    serviceOf,
    numberOf,
    orderOf,
    /** The files, by name. */
    async sendOrders(carriers?, language = 'en') {
      const { revision } = await week.day();
      return unzipSync(await week.send('POST orders/send', { date: MONDAY, revision, language, carriers }));
    },
    async stateOf(name) {
      const wanted = await numberOf(name);
      return (await week.day()).orders
        .flatMap(({ services }) => services)
        .find(({ number }) => number === wanted).state;
    },
    /** It sends that carrier's order first, if need be. */
    async acceptFor(name, answer = {}) {
      const [service, { revision, orders }] = [await numberOf(name), await week.day()];
      const unsent = orders.find(({ services }) =>
        services.some(({ number, state }) => number === service && state === 'proposed'),
      );
      if (unsent)
        await week.send('POST orders/send', {
          date: MONDAY,
          revision,
          language: 'en',
          carriers: [unsent.carrier.id],
        });
      await week.post('orders/accept', { answers: [{ service, ...answer }] });
    },
    refuseFor: async (name) => week.post('orders/refuse', { services: [await numberOf(name)] }),
    undo: () => week.post('edits/undo-or-redo', { side: 'undo' }),
    todoItem: async (wanted) => (await week.day()).todo.find(({ kind }) => kind === wanted),
  };
}

export const fileOf = (files, part, extension) =>
  Object.entries(files).find(([name]) => name.includes(part) && name.endsWith(extension))[1];

export const pdfText = async (bytes) => (await readPdf(bytes)).map(({ text }) => text).join(' ');

/** By sheet: its rows, by heading. */
export function sheetsOf(bytes) {
  const { Sheets } = read(bytes);
  return Object.fromEntries(
    Object.entries(Sheets).map(([name, sheet]) => [name, utils.sheet_to_json(sheet)]),
  );
}
