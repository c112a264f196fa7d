import type Database from 'better-sqlite3';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Store } from './database';

/** How a field is kept: as it is, as 0 or 1, as JSON, or as compressed JSON. The NULL of an optional one reads back as an absent field. */
type Storage = 'plain' | 'flag' | 'json' | 'compressed' | 'optional' | 'optionalJson';

const prepared = new WeakMap<Store, Map<string, Database.Statement>>();

/** Moves objects in and out of a table whose columns are their fields in snake case. */
export class SqlTable<Row extends object> {
  private readonly fields: [keyof Row & string, Storage][];
  private readonly columns: string[];
  private readonly upsert: string;

  constructor(
    private readonly name: string,
    storage: Record<keyof Row & string, Storage>,
  ) {
    this.fields = Object.entries(storage) as typeof this.fields;
    this.columns = this.fields.map(
      ([field]) => `"${field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}"`,
    );
    this.upsert = `INSERT INTO ${name} (${this.columns}) VALUES (${this.columns.map(() => '?')})
                   ON CONFLICT DO UPDATE SET ${this.columns.map((column) => `${column} = excluded.${column}`)}`;
  }

  /** `rest` is the SQL after the table's name. Users' text goes in `parameters`, never in it. */
  select(store: Store, rest = '', ...parameters: unknown[]): Row[] {
    const rows = statement(store, `SELECT ${this.columns} FROM ${this.name} ${rest}`)
      .raw()
      .all(...parameters) as unknown[][];
    return rows.map((values) => {
      const row: Record<string, unknown> = {};
      this.fields.forEach(([field, storage], index) => {
        const value = values[index];
        if (value === null && storage.startsWith('optional')) return;
        row[field] = value === null ? null : decoded(value, storage);
      });
      return row as Row;
    });
  }

  /** Inserts the row, or updates the one with its key. Gives a new row's id. */
  save(store: Store, row: Row): number {
    const values = this.fields.map(([field, storage]) => encoded(row[field] ?? null, storage));
    return Number(statement(store, this.upsert).run(values).lastInsertRowid);
  }
}

export function compressed(value: unknown): Buffer {
  return deflateRawSync(JSON.stringify(value), { level: 1 });
}

export function decompressed(bytes: Buffer): unknown {
  return JSON.parse(inflateRawSync(bytes).toString());
}

function encoded(value: unknown, storage: Storage): unknown {
  if (storage === 'flag') return Number(value);
  if (value === null || storage === 'plain' || storage === 'optional') return value;
  return storage === 'compressed' ? compressed(value) : JSON.stringify(value);
}

function decoded(value: unknown, storage: Storage): unknown {
  if (storage === 'flag') return value === 1;
  if (storage === 'plain' || storage === 'optional') return value;
  return storage === 'compressed' ? decompressed(value as Buffer) : JSON.parse(value as string);
}

function statement(store: Store, sql: string): Database.Statement {
  if (!prepared.has(store)) prepared.set(store, new Map());
  const known = prepared.get(store);
  const found = known?.get(sql) ?? store.prepare(sql);
  known?.set(sql, found);
  return found;
}
