import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resourceFile } from '../../src/main/platform/files/app-files';

const notices = readFileSync(resourceFile('THIRD-PARTY-NOTICES.txt'), 'utf8');
const credited = [...notices.matchAll(/^(\S+) \d\S*\n-+$/gm)].map(([, name]) => name);

test('every package that the sources take code or a font from has a notice', () => {
  const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const named = globSync('src/**/*.{ts,svelte,css}').flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import[ (]|url\()'((?:@[\w.-]+\/)?[\w.-]+)['/]/g)].map(
      ([, name]) => name,
    ),
  );
  const shipped = new Set(named.filter((name) => `node_modules/${name}` in lock.packages));
  expect(shipped).toContain('svelte');
  expect([...shipped].filter((name) => !credited.includes(name))).toEqual(['electron']);
});

test('the notices hold licence texts, reach indirect dependencies and credit the data', () => {
  expect(credited).toEqual(expect.arrayContaining(['zrender', 'restructure']));
  for (const text of [
    'Apache License',
    'SIL OPEN FONT LICENSE',
    'GeoNames',
    'Natural Earth',
    'OpenStreetMap',
  ])
    expect(notices).toContain(text);
});
