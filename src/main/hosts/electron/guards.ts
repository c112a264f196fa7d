import type { Session, WebContents } from 'electron';

export const SCHEME = 'boleia';
export const APP_ADDRESS = `${SCHEME}://app/`;

/** Previews and saved files are blobs, and the map's icons are data. */
const OWN_REQUEST = new RegExp(`^(${APP_ADDRESS}|blob:|data:)`);

/** Grants nothing, and lets no request leave the app. */
export function guardSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, allow) => allow(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  // Turning the spell checker off does not stop it from downloading a dictionary for each of its languages.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !OWN_REQUEST.test(url) }));
}

/** Keeps a window on the app's one page. */
export function guardContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-redirect', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    // The page reloads itself after a restore, and that counts as a navigation.
    const isReload = event.isMainFrame && event.url.split('#')[0] === APP_ADDRESS;
    if (!isReload) event.preventDefault();
  });
}
