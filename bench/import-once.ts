// Imports the file "export" of the folder given, through the app's own routes, in a process whose memory is its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openApplication } from '../src/main/api/application';
import { SETUP } from '../test/support/exports';

const [folder] = process.argv.slice(2);
const application = openApplication(folder, () => ({ send: () => undefined, kill: () => undefined }));
const call = async (method: string, path: string, body?: string | Buffer) => {
  const response = await application.fetch(
    new Request(`http://app/api${path}`, { method, body, headers: { 'Content-Type': 'application/json' } }),
  );
  return response.json();
};

await call('PUT', '/setup', JSON.stringify(SETUP));
const [began, before] = [performance.now(), process.resourceUsage().maxRSS];
const seconds = () => (performance.now() - began) / 1000;
const upload = await call('POST', '/imports?fileName=export', readFileSync(join(folder, 'export')));
const previewSeconds = seconds();
if (upload.preview)
  await call('POST', `/imports/${upload.id}/commit`, JSON.stringify({ preferExport: [], cancel: [] }));
const result = {
  previewSeconds,
  seconds: seconds(),
  megabytes: (process.resourceUsage().maxRSS - before) / 1024,
  refusal: upload.key,
};
let rows = 0;
for (const { date } of (await call('GET', '/session')).days)
  rows += (await call('GET', `/days/${date}`)).prescriptions.length;
console.log(JSON.stringify({ ...result, rows }));
application.close();
