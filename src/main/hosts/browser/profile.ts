import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

type Preferences = Record<string, unknown>;

/** Everything that would keep what is typed, or send it somewhere. */
const PRIVATE_PREFERENCES: Preferences = {
  // An error page would test the DNS servers, past the offline switches.
  alternate_error_pages: { enabled: false },
  autofill: { profile_enabled: false, credit_card_enabled: false },
  browser: { enable_spellchecking: false },
  credentials_enable_service: false,
  search: { suggest_enabled: false },
  spellcheck: { dictionaries: [], dictionary: '', use_spelling_service: false },
  translate: { enabled: false },
};

/** Sets those preferences in the window's own profile, and leaves the rest as the browser saved them. */
export function prepareProfile(profile: string): void {
  const folder = join(profile, 'Default');
  const file = join(folder, 'Preferences');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const preferences = readPreferences(file);
  for (const [key, value] of Object.entries(PRIVATE_PREFERENCES))
    preferences[key] = typeof value === 'object' ? { ...(preferences[key] as object), ...value } : value;
  writeFileSync(file, JSON.stringify(preferences));
}

function readPreferences(file: string): Preferences {
  try {
    return { ...(JSON.parse(readFileSync(file, 'utf8')) as Preferences) };
  } catch {
    // Missing or damaged: the browser too would start afresh.
    return {};
  }
}
