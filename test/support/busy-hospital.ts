// Invented patients, and a little of everything that a coordinator can do with them.
import { csv, row, SETUP } from './exports';

/** Each detail is found nowhere else, so that any trace of it is hers. */
export const ZULMIRA = {
  requisition: 'ZQ-77123',
  patientNumber: '987650123',
  name: 'Zulmira Quixotesca',
  phone: '299888777',
  address: 'Beco do Xisto, 77',
  lat: '41,73219',
  lon: '-8,45871',
  notes: 'Campainha avariada',
};
export const HER_TRACES = [
  ...['Zulmira', 'zulmira', 'Quixotesca', '987650123', 'ZQ-7712', 'zq7712', '299888777', '299888000'],
  ...['Xisto', 'xisto', '41.73219', '41,73219', '41.7333', 'Campainha', 'Filha de'],
];

const OTHERS = [
  ['Ana', '41,75'],
  ['Bia', '41,70'],
  ['Cid', '41,69'],
  ['Dora', '41,40'],
  ['Eva', '41,72'],
];

export function exportFor(dates, hers = {}) {
  const rowsOn = (iso) => {
    const date = iso.split('-').reverse().join('/');
    return [
      row(0, { ...ZULMIRA, date, ...hers }),
      ...OTHERS.map(([name, lat], at) =>
        row(at + 1, { name, lat, date, address: `Rua do Moinho, ${at + 1}` }),
      ),
    ];
  };
  return csv(...dates.flatMap(rowsOn));
}

/** `past` is planned, changed, published, printed and carried out; `coming` is planned and published. */
export async function keepBusy(routes, past, coming) {
  const { ask, day, onDay } = routes;
  const { patientNumber, requisition } = ZULMIRA;
  const [van] = SETUP.vehicles;
  await routes.saveSetup({
    ...SETUP,
    vehicles: ['A', 'B', 'C'].map((id) => ({ ...van, id, plate: `AA-00-0${id}` })),
  });
  await routes.importText(exportFor([past, coming], { appointment: '09:15' }));
  const unreadable = row(0, { ...ZULMIRA, requisition: 'ZQ-77124', date: 'amanhã' });
  await routes.importText(`${exportFor([past, coming])}${unreadable}\r\n`);

  const patient = await ask(`GET patients/one?number=${patientNumber}`);
  await routes.editPatient(patientNumber, { phone: '299888000' });
  await ask('PUT map/pin', { home: patient, point: { lat: 41.7333, lon: -8.4588 } });
  await ask('PUT riding-rules', { kind: 'together', patient: '000000001', other: patientNumber });
  const transport = await ask(`GET prescriptions/one?date=${coming}&requisition=${requisition}`);
  const weekdays = [0, 1, 2, 3, 4, 5, 6];
  const series = {
    id: null,
    requisition,
    patientNumber,
    transport,
    weekdays,
    from: coming,
    until: coming,
    pauses: [],
  };
  await ask('PUT series', { series, changesFrom: coming, seen: null });
  await onDay(coming, 'PUT prescriptions/accepted', {
    requisition,
    kind: 'validity',
    reason: 'Filha de Zulmira ligou',
  });

  for (const date of [past, coming]) await routes.plan(date);
  const { plan } = await day(past);
  const { id: request, legs } = plan.day.requests.find((each) => each.requisition === requisition);
  const service = plan.services.find(({ requests }) => requests.includes(request)).number;
  await onDay(past, 'POST edits', {
    edit: { kind: 'shift', service, outward: 0, return: 120 },
    reason: 'Filha de Zulmira pediu',
  });
  for (const date of [past, coming]) {
    await onDay(date, 'POST changes/publish');
    await onDay(date, 'POST printing/printed', { document: 'manifests', onlyChanged: false });
    await ask('PUT printing/told', { date, requisition, patientNumber, times: '480,900' });
  }
  await onDay(past, 'POST changes/marks', { marks: [{ leg: legs[0].id, status: 'noShow' }] });
  const actuals = { start: null, end: null, entry: null, finish: null, km: 88, waitingMinutes: 200 };
  await onDay(past, 'POST changes/actuals', { service, actuals });
}
