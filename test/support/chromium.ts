import { chromium } from 'playwright-core';
import { findBrowser } from '../../src/main/hosts/browser/find-browser';

export const browserPath = findBrowser();

export function launchChromium() {
  // Build machines have no graphics card, so the map is drawn in software.
  return chromium.launch({
    executablePath: browserPath,
    args: ['--enable-unsafe-swiftshader', '--disable-quic'],
  });
}
