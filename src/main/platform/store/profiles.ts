import { fold } from '../../../shared/basics/folding';
import type { Mapping } from '../../../shared/import/mapping';
import type { Store } from './database';
import { SqlTable } from './table';

export interface Profile {
  id: number | null;
  /** The file that it was made for. */
  name: string;
  mapping: Mapping;
}

const PROFILES = new SqlTable<Profile>('profiles', { id: 'plain', name: 'plain', mapping: 'json' });

/** The newest first. */
export function readProfiles(store: Store): Profile[] {
  return PROFILES.select(store, 'ORDER BY id DESC');
}

/** It replaces any profile for the same headers. */
export function saveProfile(store: Store, name: string, mapping: Mapping): void {
  const layoutOf = ({ headers }: Mapping): string => headers.map(fold).sort().join();
  for (const old of readProfiles(store))
    if (layoutOf(old.mapping) === layoutOf(mapping)) deleteProfile(store, old.id);
  PROFILES.save(store, { id: null, name, mapping });
}

export function deleteProfile(store: Store, id: number | null): void {
  store.prepare('DELETE FROM profiles WHERE id = ?').run(id);
}
