// Each release keeps a data folder here, with what it showed of it. Neither is ever edited.
import { unzipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { appVersion } from '../../src/main/platform/files/app-files';
import { openRoutes } from '../support/routes';
import { scratchFolder } from '../support/scratch';
import { factsOf } from '../support/stored-facts';

const KEPT = join(import.meta.dirname, 'releases');
const RELEASES = readdirSync(KEPT).flatMap((name) => /^(.*)\.zip$/.exec(name)?.[1] ?? []);

test('this release has kept a data folder', () => {
  expect(RELEASES).toContain(appVersion());
});

test.each(RELEASES)('the data folder of %s opens whole, and work on it goes on', async (release) => {
  const { madeAt, dates, facts } = JSON.parse(readFileSync(join(KEPT, `${release}.json`), 'utf8'));
  // Or its retention period would have run out.
  vi.setSystemTime(madeAt);
  onTestFinished(() => void vi.useRealTimers());
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(KEPT, `${release}.zip`)))))
    writeFileSync(join(folder, name), bytes);

  const routes = openRoutes(folder);
  expect(await factsOf(routes, dates)).toMatchObject(facts);

  const date = dates.at(-1);
  await routes.onDay(date, 'POST edits/undo-or-redo', { side: 'undo' });
  expect((await routes.day(date)).plan.services.filter(({ isLocked }) => isLocked)).toEqual([]);
  await routes.undoImport();
  expect((await routes.day(date)).prescriptions).toEqual([]);
});
