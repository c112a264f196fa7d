// Against stand-ins for Electron's objects. Whether Electron obeys them is for test/electron to show.
import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { guardContents, guardSession } from '../../../src/main/hosts/electron/guards';

function isPrevented(name, details = {}) {
  const contents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: vi.fn(),
    setWebRTCIPHandlingPolicy: vi.fn(),
  });
  const preventDefault = vi.fn();
  guardContents(contents);
  contents.emit(name, { isMainFrame: true, ...details, preventDefault });
  return preventDefault.mock.calls.length > 0;
}

function isCancelled(url) {
  const [onBeforeRequest, answer] = [vi.fn(), vi.fn()];
  guardSession(
    new Proxy({ webRequest: { onBeforeRequest } }, { get: (known, name) => known[name] ?? vi.fn() }),
  );
  onBeforeRequest.mock.calls[0][0]({ url }, answer);
  return answer.mock.calls[0][0].cancel;
}

test.each(['boleia://app/', 'boleia://app/#backups'])('the page may reload itself at %s', (url) => {
  expect(isPrevented('will-frame-navigate', { url })).toBe(false);
});

test.each([
  'https://elsewhere.invalid/',
  'file:///export.csv',
  'boleia://app/api/session',
  'boleia://other/',
])('the page may not go to %s', (url) => expect(isPrevented('will-frame-navigate', { url })).toBe(true));

test('there are no frames, redirects or webviews', () => {
  expect(isPrevented('will-frame-navigate', { url: 'boleia://app/', isMainFrame: false })).toBe(true);
  expect(isPrevented('will-redirect', { url: 'boleia://app/' })).toBe(true);
  expect(isPrevented('will-attach-webview')).toBe(true);
});

test('only the app’s own requests, blobs and data go through', () => {
  const own = ['boleia://app/api/session', 'blob:boleia://app/1', 'data:image/png;base64,'];
  const foreign = [
    'https://elsewhere.invalid/?blob:',
    'http://127.0.0.1/',
    'wss://elsewhere.invalid/',
    'file:///export.csv',
  ];
  expect([...own, ...foreign].filter(isCancelled)).toEqual(foreign);
});
