import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ON_PATH = ['microsoft-edge', 'google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const ON_WINDOWS = [
  'Microsoft/Edge/Application/msedge.exe',
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
];
const ON_MAC = ['Microsoft Edge', 'Google Chrome', 'Chromium'];

/** Edge, Chrome or Chromium. BOLEIA_BROWSER names another program, or is "none". */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | null {
  if (env.BOLEIA_BROWSER) return env.BOLEIA_BROWSER === 'none' ? null : env.BOLEIA_BROWSER;
  const within = (folders: (string | undefined)[], files: string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
  const candidates = [
    ...within([env['ProgramFiles(x86)'], env.ProgramFiles, env.LOCALAPPDATA], ON_WINDOWS),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within(env.PATH?.split(delimiter) ?? [], ON_PATH),
  ];
  return candidates.find((file) => existsSync(file)) ?? null;
}
