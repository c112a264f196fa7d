// An ESLint rule: a file imports only from its own folder and from those further down the list, so no circle can form.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './checkout.js';

/** @type {(parent: string, folders: string) => string[]} */
const within = (parent, folders) => folders.split(/\s+/).map((folder) => join(parent, folder));

/** A folder that is not listed may not be imported, so that a new one is given its place. */
const FOLDERS = [
  ...within(
    'renderer',
    `. shell welcome setup week printing records savings day day/timeline day/inspector day/to-do day/uncovered day/orders
    day/changes day/editing day/state riding-rules import privacy backups help patients tables map form kit state styles`,
  ),
  ...within('main/hosts', 'cli electron browser .'),
  ...within('main', 'api'),
  ...within(
    'main/features',
    `support import workspace sample privacy scenarios invoices reports orders printing overview follow-up
    live-day plans records`,
  ),
  ...within('main/planning', 'advice editing repair scheduling'),
  ...within('main/solver', 'process groups paper-model search exact heuristic common'),
  ...within(
    'main/platform',
    `backups store store/migrations documents documents/text places roads roads/streets roads/tiles roads/network
    roads/extract roads/routing roads/common gazetteer table-files log processes files`,
  ),
  ...within(
    'shared',
    'savings import text warnings views rules pricing model setup records travel messages basics',
  ),
];

/** @type {import('eslint').Rule.RuleModule} */
export const importOrder = {
  meta: {
    messages: {
      upwards: '{{from}} may not import from {{to}}, which comes before it in scripts/import-order.js.',
      unlisted: 'Give {{folder}} its place in scripts/import-order.js.',
    },
  },
  create(context) {
    /** @type {(file: string) => string} */
    const folderOf = (file) => relative(join(root, 'src'), dirname(file));
    const from = folderOf(context.filename);
    return {
      /** @param {import('estree').Literal} node */
      ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source'(
        node,
      ) {
        const path = String(node.value);
        const file = join(dirname(context.filename), path);
        const to = folderOf(existsSync(join(file, 'index.ts')) ? join(file, 'index') : file);
        if (!path.startsWith('.') || to.startsWith('..')) return;
        const folder = [from, to].find((each) => !FOLDERS.includes(each));
        if (folder !== undefined) context.report({ node, messageId: 'unlisted', data: { folder } });
        else if (FOLDERS.indexOf(to) < FOLDERS.indexOf(from))
          context.report({ node, messageId: 'upwards', data: { from, to } });
      },
    };
  },
};
