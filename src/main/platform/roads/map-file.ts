// A road map on disk: one SQLite file, written once and then only read.
import Database from 'better-sqlite3';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Metres } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Box } from './common/degrees';
import { mapDamage } from './common/map-damage';
import { Router } from './network/router';
import { type Network, StoredRoads } from './network/stored-roads';
import type { Street } from './streets/gather-streets';
import { streetKey } from './streets/street-names';
import type { TileAddress } from './tiles/tile-grid';

export type MapFile = Database.Database;

export interface MapFacts {
  /** New with every load. */
  id: string;
  fileName: string;
  radius: Metres;
  /** The length of the connected roads. */
  metres: Metres;
  /** What the tiles cover. */
  box: Box;
}

/** "Bole", which tells this file from any other SQLite database. */
const APPLICATION_ID = 0x426f6c65;
const VERSION = 1;
/** In bytes. SQLite would hold a second copy of a whole array while handing it over. */
const ARRAY_PIECE = 2 ** 18;
const SCHEMA = `
  CREATE TABLE facts (json TEXT NOT NULL) STRICT;
  CREATE TABLE arrays (name TEXT, start INTEGER, data BLOB NOT NULL, PRIMARY KEY (name, start)) STRICT;
  CREATE TABLE pages (id INTEGER PRIMARY KEY, data BLOB NOT NULL) STRICT;
  CREATE TABLE tiles (zoom INTEGER, x INTEGER, y INTEGER, data BLOB NOT NULL, PRIMARY KEY (zoom, x, y)) STRICT;
  CREATE TABLE streets (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL, words TEXT NOT NULL, name TEXT NOT NULL, locality TEXT NOT NULL,
    lat REAL NOT NULL, lon REAL NOT NULL, west REAL NOT NULL, south REAL NOT NULL, east REAL NOT NULL, north REAL NOT NULL
  ) STRICT;
  CREATE TABLE houses (
    street INTEGER NOT NULL, number TEXT NOT NULL, postcode TEXT NOT NULL, lat REAL NOT NULL, lon REAL NOT NULL
  ) STRICT;`;

export class MapWriter {
  private readonly file: MapFile;
  private readonly tile: Database.Statement;
  private readonly page: Database.Statement;
  private pageCount = 0;

  constructor(path: string) {
    this.file = new Database(path);
    // Large pages read the arrays quickly. An unfinished file is thrown away, so it needs no journal on disk.
    this.file.exec(`PRAGMA page_size = 16384; PRAGMA journal_mode = MEMORY; BEGIN; ${SCHEMA}`);
    this.tile = this.file.prepare('INSERT INTO tiles VALUES (?, ?, ?, ?)');
    this.page = this.file.prepare('INSERT INTO pages VALUES (?, ?)');
  }

  addPage(page: Uint8Array): void {
    this.page.run(this.pageCount++, page);
  }

  addTile({ zoom, x, y }: TileAddress, tile: Uint8Array): void {
    this.tile.run(zoom, x, y, deflateRawSync(tile, { level: 4 }));
  }

  addStreets(streets: Iterable<Street>): void {
    const street = this.file.prepare('INSERT INTO streets VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
    const house = this.file.prepare('INSERT INTO houses VALUES (?, ?, ?, ?, ?)');
    for (const { key, name, locality, lat, lon, box, houses } of streets) {
      const id = street.run(
        key,
        ` ${key} ${streetKey(locality)}`,
        name,
        locality,
        lat,
        lon,
        ...box,
      ).lastInsertRowid;
      for (const each of houses) house.run(id, each.number, each.postcode, each.lat, each.lon);
    }
  }

  finish(facts: MapFacts, network: Network): void {
    const array = this.file.prepare('INSERT INTO arrays VALUES (?, ?, ?)');
    for (const [name, { buffer, byteOffset, byteLength }] of Object.entries(network) as [
      string,
      Int32Array | Uint8Array,
    ][])
      for (let start = 0; start < byteLength; start += ARRAY_PIECE)
        array.run(
          name,
          start,
          Buffer.from(buffer, byteOffset + start, Math.min(ARRAY_PIECE, byteLength - start)),
        );
    this.file.prepare('INSERT INTO facts VALUES (?)').run(JSON.stringify(facts));
    this.file.exec(`
      CREATE INDEX streets_by_key ON streets (key, lat);
      CREATE INDEX houses_by_street ON houses (street);
      PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${VERSION}; COMMIT`);
  }

  close(): void {
    this.file.close();
  }
}

export function openMapFile(path: string): { file: MapFile; facts: MapFacts } {
  let file: MapFile | undefined;
  try {
    file = new Database(path, { readonly: true });
    if (file.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw new Refusal('roads.notAnExtract');
    if (file.pragma('user_version', { simple: true }) !== VERSION) throw new Refusal('roads.newer');
    return {
      file,
      facts: JSON.parse(file.prepare<[], string>('SELECT json FROM facts').pluck().get() ?? ''),
    };
  } catch (error) {
    file?.close();
    throw mapDamage(error);
  }
}

export function routerOf(file: MapFile): Router {
  const bytesOf = (name: keyof Network): Uint8Array => {
    const bytes = new Uint8Array(
      file
        .prepare<[string], number>('SELECT sum(length(data)) FROM arrays WHERE name = ?')
        .pluck()
        .get(name) ?? 0,
    );
    const pieces = file.prepare<[string], { start: number; data: Buffer }>(
      'SELECT start, data FROM arrays WHERE name = ?',
    );
    for (const { start, data } of pieces.iterate(name)) bytes.set(data, start);
    return bytes;
  };
  const [starts, edges, ranks] = (['starts', 'edges', 'ranks'] as const).map(
    (name) => new Int32Array(bytesOf(name).buffer),
  );
  const page = file.prepare<[number], Buffer>('SELECT data FROM pages WHERE id = ?').pluck();
  return new Router(
    { starts, edges, ranks, index: bytesOf('index') },
    new StoredRoads((id) => page.get(id) ?? Buffer.alloc(0)),
  );
}

export function readTile(file: MapFile, { zoom, x, y }: TileAddress): Buffer<ArrayBuffer> | null {
  const data = file
    .prepare<number[], Buffer>('SELECT data FROM tiles WHERE zoom = ? AND x = ? AND y = ?')
    .pluck()
    .get(zoom, x, y);
  return data ? inflateRawSync(data) : null;
}
