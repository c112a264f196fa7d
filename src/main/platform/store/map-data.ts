import type { Point } from '../../../shared/basics/units';
import type { AgreedTable } from '../places/agreed';
import type { Boundary } from '../places/boundaries';
import type { Postcodes } from '../places/postcode-file';
import type { Store } from './database';

export interface MapData {
  postcodes: Postcodes;
  municipalities: Boundary[];
  parishes: Boundary[];
  agreed: AgreedTable;
}

export interface LoadedFile {
  kind: keyof MapData;
  fileName: string;
  count: number;
}

export function readMapData<Kind extends keyof MapData>(store: Store, kind: Kind): MapData[Kind] | null {
  return JSON.parse(
    store.prepare<[string], string>('SELECT data FROM map_data WHERE kind = ?').pluck().get(kind) ?? 'null',
  );
}

export function listMapData(store: Store): LoadedFile[] {
  return store.prepare<[], LoadedFile>('SELECT kind, file_name AS fileName, count FROM map_data').all();
}

export function saveMapData(
  store: Store,
  kind: keyof MapData,
  fileName: string,
  data: MapData[keyof MapData],
): void {
  const count = Array.isArray(data) ? data.length : 'codes' in data ? data.codes.length : data.legs.length;
  store.prepare('REPLACE INTO map_data VALUES (?, ?, ?, ?)').run(kind, fileName, count, JSON.stringify(data));
}

export function removeMapData(store: Store, kind: keyof MapData): void {
  store.prepare('DELETE FROM map_data WHERE kind = ?').run(kind);
}

/** By the key of their address. */
export function readPins(store: Store): Map<string, Point> {
  const rows = store
    .prepare<[], Point & { key: string }>('SELECT address_key AS key, lat, lon FROM pins')
    .all();
  return new Map(rows.map(({ key, lat, lon }) => [key, { lat, lon }]));
}

/** Null removes the pin. */
export function savePin(store: Store, addressKey: string, point: Point | null): void {
  if (point) store.prepare('REPLACE INTO pins VALUES (?, ?, ?)').run(addressKey, point.lat, point.lon);
  else store.prepare('DELETE FROM pins WHERE address_key = ?').run(addressKey);
}
