import { readdirSync } from 'node:fs';
import { browserPath } from './chromium';
import { electronCommand } from './electron';

const filesIn = (folder: string) =>
  readdirSync(folder)
    .map((file) => `  ${folder}/${file}`)
    .join('\n');

export default function announceSkips() {
  if (!browserPath && process.env.BOLEIA_REQUIRE_BROWSER) {
    throw new Error('No Edge, Chrome or Chromium was found, and the browser tests may not be skipped here.');
  }
  if (!electronCommand && process.env.BOLEIA_REQUIRE_ELECTRON) {
    throw new Error("Electron's runtime is not installed, and its test may not be skipped here.");
  }
  return () => {
    if (!browserPath)
      console.warn(`Skipped, as there is no Edge, Chrome or Chromium:\n${filesIn('test/renderer')}`);
    if (!electronCommand)
      console.warn(`Skipped, as Electron's runtime is not installed:\n${filesIn('test/electron')}`);
    if (!process.env.BOLEIA_INSTALLS)
      console.warn(
        `Skipped, as it takes minutes and BOLEIA_INSTALLS is not set:\n${filesIn('test/installs')}`,
      );
  };
}
