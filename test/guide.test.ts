import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readSetupFile } from '../src/main/features/import/read-setup';
import { LANGUAGES, MESSAGES } from '../src/shared/messages';
import { DEFAULT_SETTINGS } from '../src/shared/setup/setup-defaults';

const ROOT = join(import.meta.dirname, '..');
const guideIn = (language) => readFileSync(join(ROOT, `docs/guide/${language}.md`), 'utf8');

test.each(LANGUAGES)('the guide in %s names only buttons and tabs that the window has', (language) => {
  const singular = (text) => /^\{count, plural, one \{([^{}]*)\}/.exec(text)?.[1] ?? text;
  const labels = new Set(Object.values(MESSAGES).map((message) => singular(message[language])));
  const named = [...guideIn(language).matchAll(/\*\*([^*`]+)\*\*/g)].map(([, text]) =>
    text.replace(/\s+/g, ' '),
  );
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((text) => !labels.has(text) && !text.endsWith('.'))).toEqual([]);
});

test('both guides have the same chapters, pictures and table rows', () => {
  const [pt, en] = LANGUAGES.map((language) => guideIn(language).match(/^(#+|!|\|)/gm));
  expect(pt).toEqual(en);
});

test('every link and picture in the documentation leads somewhere', () => {
  const pages = [
    'README.md',
    ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name)),
  ];
  const broken = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
        ([link, path, anchor]) => {
          const target = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
          const hasHeading = () =>
            readFileSync(target, 'utf8')
              .match(/(?<=^#+ ).*/gm)
              .some(
                (heading) =>
                  heading
                    .toLowerCase()
                    .replace(/[^\w -]/g, '')
                    .replaceAll(' ', '-') === anchor,
              );
          return existsSync(target) && (!anchor || hasHeading()) ? [] : [`${page}: ${link}`];
        },
      ),
    );
  expect(broken).toEqual([]);
});

test('the example of a setup.json is one', () => {
  const [, example] = /```json\n([^`]*)```/.exec(readFileSync(join(ROOT, 'docs/formats.md'), 'utf8'));
  expect(readSetupFile(Buffer.from(example))).toMatchObject({
    rules: DEFAULT_SETTINGS.rules,
    tariff: DEFAULT_SETTINGS.tariff,
  });
});
