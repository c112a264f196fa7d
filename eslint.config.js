import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const electron = { regex: '^electron$', message: 'Only the Electron host knows about Electron.' };
const renderer = { regex: '/renderer/', message: 'The window depends on this code, never the reverse.' };

export default defineConfig(
  { ignores: ['dist', 'out', 'resources/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { ignores: ['src/renderer/**', 'src/shared/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/renderer/**', 'test/browser/**', 'bench/**'],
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
    files: ['src/shared/**'],
    rules: forbid(electron, renderer, { regex: '/main/|^node:', message: 'Shared code is pure.' }),
  },
  { files: ['src/main/**'], ignores: ['src/main/hosts/electron/**'], rules: forbid(electron, renderer) },
  { files: ['src/main/hosts/cli/**'], ignores: ['**/terminal.ts'], rules: { 'no-console': 'error' } },
  {
    files: ['src/main/solver/**'],
    rules: forbid(electron, renderer, {
      regex: '/(api|documents|hosts|intake|planning|store)/',
      message: 'The solver takes a problem and gives plans; it knows nothing else.',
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
