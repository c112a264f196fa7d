import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importOrder } from './scripts/import-order.js';

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const electron = { regex: '^electron$', message: 'Only the Electron host knows about Electron.' };

export default defineConfig(
  { ignores: ['dist', 'out', 'resources/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { ignores: ['src/renderer/**', 'src/shared/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/renderer/**', 'test/renderer/**', 'bench/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.svelte.ts'],
    languageOptions: { parserOptions: { project: ['tsconfig.main.json', 'tsconfig.renderer.json'] } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    files: ['src/**'],
    // Hono infers the typed client from the routes, so their return types cannot be written out.
    ignores: ['src/main/api/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    plugins: { boleia: { rules: { 'import-order': importOrder } } },
    rules: { 'boleia/import-order': 'error' },
  },
  { files: ['src/shared/**'], rules: forbid(electron, { regex: '^node:', message: 'Shared code is pure.' }) },
  { files: ['src/main/**'], ignores: ['src/main/hosts/electron/**'], rules: forbid(electron) },
  {
    files: ['src/shared/**', 'src/main/{features,planning,platform/store}/**'],
    ignores: ['src/main/features/workspace/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/system-clock$', message: 'A use case is given the time.' }] },
      ],
    },
  },
  { files: ['src/main/hosts/cli/**'], ignores: ['**/terminal.ts'], rules: { 'no-console': 'error' } },
  {
    files: ['src/main/{planning,solver}/**'],
    rules: forbid(electron, {
      regex: '/platform/(?!processes/)',
      message: 'Planning and the solver take a problem and give plans. They know no store, file or name.',
    }),
  },
  {
    files: ['src/main/platform/store/migrations/**'],
    rules: forbid(electron, {
      regex: '^\\.\\./',
      message: 'A migration must do the same whatever becomes of the other code.',
    }),
  },
  {
    files: ['src/renderer/**'],
    rules: forbid(electron, {
      regex: '/main/|^node:',
      allowTypeImports: true,
      message: 'The window takes only types from the main process.',
    }),
  },
);
