/**
 * Chromium's switches that keep it, or Electron, from reaching any host but this computer's 127.0.0.1. A proxy would
 * look names up on its behalf, so none is used.
 */
export const OFFLINE_SWITCHES: readonly (readonly [name: string, value?: string])[] = [
  ['host-resolver-rules', 'MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  ['no-proxy-server'],
];
