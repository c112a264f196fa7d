import { openStore } from '../../src/main/platform/store/database';
import { MIGRATIONS } from '../../src/main/platform/store/migrations';

/** A store of an earlier version, with whatever of `fill`'s rows that version has columns for. */
export function writeStore(file, version, fill) {
  const [old, current] = [openStore(file, MIGRATIONS.slice(0, version)), openStore(':memory:')];
  fill(current);
  const tables = old.prepare(
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
  old.transaction(() => {
    for (const table of tables.pluck().all()) {
      const kept = new Set(current.pragma(`table_info(${table})`).map(({ name }) => name));
      const columns = old
        .pragma(`table_info(${table})`)
        .map(({ name }) => (kept.has(name) ? `"${name}"` : '0'));
      const insert = old.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?')})`);
      for (const row of current.prepare(`SELECT ${columns} FROM ${table}`).raw().all()) insert.run(row);
    }
  })();
  old.close();
}
