import { homedir } from 'node:os';
import { join } from 'node:path';

/** The same folder under both hosts. On Windows it is the local one, so that health data does not roam. */
export function defaultDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Boleia');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Boleia');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'boleia');
}
