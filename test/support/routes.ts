import { onTestFinished } from 'vitest';
import { openApplication } from '../../src/main/api/application';
import { startChildProcess } from '../../src/main/hosts/child-process';

/** The whole application in this process, asked as the window asks it. A refusal is thrown by its key. */
export function routesOn(folder, afterEach = () => undefined) {
  const application = openApplication(folder, startChildProcess);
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
    afterEach(route);
    return bytes;
  };
  const ask = async (route, body) => JSON.parse((await send(route, body)).toString());
  const day = (date) => ask(`GET days/${date}`);
  const onDay = async (date, route, body = {}) =>
    ask(route, { date, revision: (await day(date)).revision, ...body });
  return {
    send,
    ask,
    day,
    onDay,
    close: application.close,
    async importText(text) {
      const { id } = await ask('POST imports?fileName=export.csv', text);
      await ask(`POST imports/${id}/commit`, { preferExport: [], cancel: [] });
    },
    async plan(date) {
      await ask('POST search', { date, seconds: 60 });
      await send('GET search/progress');
    },
    report: (from, until, isAnonymous = false) =>
      ask('POST reports', { from, until, publishedOnly: false, isAnonymous }),
  };
}

export function openRoutes(folder, afterEach) {
  const routes = routesOn(folder, afterEach);
  onTestFinished(routes.close);
  return routes;
}
