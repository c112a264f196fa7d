import type { IsoDate } from '../../../shared/basics/units';
import type { Language } from '../../../shared/messages';
import type { StatementMapping } from '../../../shared/savings/statement';
import type { Setup } from '../../../shared/setup/setup';
import type { Store } from './database';

export interface Retention {
  months: number;
  /** The days before it have been anonymised. */
  doneBefore: IsoDate;
  doneOn: IsoDate;
}

interface Settings {
  /** The rules, the tariffs and the rest of the setup that has no table of its own. */
  terms: Omit<Setup, 'sites' | 'bases' | 'vehicles'>;
  language: Language;
  searchSeconds: number;
  usingSample: boolean;
  printsNotes: boolean;
  /** Who is working, at each start. */
  asksName: boolean;
  retention: Retention | null;
  /** Made by a release that kept the distances to the home. */
  hasEarlierErasures: boolean;
  /** The latest first. */
  statementMappings: StatementMapping[];
}

export function readSetting<Key extends keyof Settings>(store: Store, key: Key): Settings[Key] | null {
  const json = store.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(key);
  return json === undefined ? null : (JSON.parse(json) as Settings[Key]);
}

export function saveSetting<Key extends keyof Settings>(store: Store, key: Key, value: Settings[Key]): void {
  store.prepare('REPLACE INTO settings (key, value) VALUES (?, ?)').run(key, JSON.stringify(value));
}
