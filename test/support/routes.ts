import { onTestFinished } from 'vitest';
import { openApplication } from '../../src/main/api/application';
import { startChildProcess } from '../../src/main/hosts/child-process';

/** The whole application in this process, asked as the window asks it. A refusal is thrown by its key. */
export function routesOn(folder, afterEach = () => undefined, startProcess = startChildProcess) {
  const application = openApplication(folder, startProcess);
  const send = async (route, body) => {
    const [method, path] = route.split(' ');
    const response = await application.fetch(
      new Request(`http://localhost/api/${path}`, {
        method,
        headers: { 'content-type': 'application/json' },
        body: typeof body === 'object' && !(body instanceof Uint8Array) ? JSON.stringify(body) : body,
      }),
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    if (!response.ok) throw new Error(JSON.parse(bytes.toString()).key);
    afterEach(route, body);
    return bytes;
  };
  const ask = async (route, body) => JSON.parse((await send(route, body)).toString());
  const day = (date) => ask(`GET days/${date}`);
  const onDay = async (date, route, body = {}) =>
    ask(route, { date, revision: (await day(date)).revision, ...body });
  const trip = (date, requisition) => ask(`GET prescriptions/one?date=${date}&requisition=${requisition}`);
  return {
    send,
    ask,
    trip,
    day,
    onDay,
    close: application.close,
    /** Gives the preview. */
    async importText(text, choices = {}) {
      const { id, preview } = await ask('POST imports?fileName=export.csv', text);
      await ask(`POST imports/${id}/commit`, { preferExport: [], cancel: [], ...choices });
      return preview;
    },
    undoImport: async () => ask('POST imports/undo', { id: (await ask('GET session')).lastImport?.id ?? 0 }),
    // Each of these opens its form and saves it at once.
    saveSetup: async (setup) => ask('PUT setup', { setup, seen: (await ask('GET session')).setup }),
    async editPatient(number, changes) {
      const patient = await ask(`GET patients/one?number=${number}`);
      await ask('PUT patients', { patient: { ...patient, ...changes }, seen: patient.version });
    },
    async setCancelled(date, requisition, cancelled) {
      const { version } = await trip(date, requisition);
      await ask('PUT prescriptions/cancelled', { date, requisition, cancelled, seen: version });
    },
    async editTrip(date, requisition, changes, moved = {}) {
      const record = await trip(date, requisition);
      await ask('PUT prescriptions', {
        ...{ date, requisition, ...moved, replaces: { date, requisition }, seen: record.version },
        patientNumber: record.patientNumber,
        transport: { ...record, ...changes },
      });
    },
    async plan(date) {
      await ask('POST planning', { date, seconds: 60 });
      await send('GET planning/progress');
    },
    report: (from, until, isAnonymous = false) =>
      ask('POST reports', { from, until, publishedOnly: false, isAnonymous }),
  };
}

export function openRoutes(folder, afterEach, startProcess) {
  const routes = routesOn(folder, afterEach, startProcess);
  onTestFinished(routes.close);
  return routes;
}
