import { chromium } from 'playwright-core';
import { findBrowser } from '../../src/main/hosts/browser/find-browser';

export const browserPath = findBrowser();

/** Build machines have no graphics card, so the map is drawn in software, which is a third of a test's time. */
export function launchChromium({ drawsMap = true } = {}) {
  return chromium.launch({
    executablePath: browserPath,
    args: [drawsMap ? '--enable-unsafe-swiftshader' : '--disable-webgl', '--disable-quic'],
  });
}
