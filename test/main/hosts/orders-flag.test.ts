import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { planCommand } from '../../../src/main/hosts/cli/plan-command';
import { reasonOf } from '../../../src/shared/messages/refusal';
import { Wording } from '../../../src/shared/text/wording';
import { setupWith } from '../../support/carriers';
import { csv, SETUP } from '../../support/exports';
import { ANYWHERE, BARCELOS, EVERYONE, pdfText, VILA_VERDE } from '../../support/ordering';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { MONDAY } from '../../support/week';

const words = new Wording('en');
const nameOf = (town, type) => `order-${MONDAY}-bombeiros-de-${town}-v1.${type}`;
const exportFile = () => scratchFile('export.csv', csv(...EVERYONE));

/** Gives what was said on the error stream, and any refusal. */
async function plan(orders, { setup = setupWith(VILA_VERDE, BARCELOS, ANYWHERE), file = exportFile() } = {}) {
  const said = [];
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  vi.spyOn(console, 'error').mockImplementation((text) => said.push(text));
  onTestFinished(() => void vi.restoreAllMocks());
  const options = { setup: scratchFile('setup.json', JSON.stringify(setup)), orders };
  await planCommand(file, options, words, new AbortController().signal).catch((error) =>
    said.push(words.say(reasonOf(error))),
  );
  return said.join('\n');
}

test('--orders makes the folder, and writes three files for each carrier that has a service', async () => {
  const folder = join(scratchFolder(), 'orders');
  expect(await plan(folder)).toBe('');
  expect(readdirSync(folder).sort()).toEqual(
    ['barcelos', 'vila-verde'].flatMap((town) => ['eml', 'pdf', 'xlsx'].map((type) => nameOf(town, type))),
  );
  expect(await pdfText(readFileSync(join(folder, nameOf('barcelos', 'pdf'))))).toContain('Dora Dias');
});

test('an order left by an earlier run is pointed out', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, nameOf('amares', 'eml')), '');
  expect(await plan(folder)).toContain(`Do not send them: ${join(folder, nameOf('amares', 'eml'))}`);
});

test('--orders says why it cannot write, and overwrites no input', async () => {
  const folder = scratchFolder();
  const file = join(folder, nameOf('barcelos', 'xlsx'));
  copyFileSync(exportFile(), file);
  expect(await plan(folder, { setup: SETUP })).toContain('needs a setup with carriers');
  expect(await plan(file)).toContain('This is a file, not a folder.');
  expect(await plan(join(folder, 'no', 'such'))).toContain('There is no such file or folder.');
  expect(await plan(folder, { file })).toContain('This would overwrite a file that is being read.');
  expect(readdirSync(folder)).toHaveLength(1);
});
