import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Application } from '../../api/application';
import { forwardingPage } from './forwarding-page';

export interface LoopbackServer {
  /** Carries the secret. */
  address: string;
  close(): void;
}

/** Serves the app to this computer only, and only to a browser that was given this launch's secret. */
export async function serveOnLoopback(application: Application): Promise<LoopbackServer> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const host = `127.0.0.1:${port}`;
  const secret = randomBytes(24).toString('base64url');
  // Cookies do not tell ports apart, and two launches must not overwrite each other's.
  const cookie = `boleia-${port}`;
  const isSecret = (text = ''): boolean =>
    Buffer.byteLength(text) === secret.length && timingSafeEqual(Buffer.from(text), Buffer.from(secret));

  const gate = new Hono().all('*', async (c) => {
    const origin = c.req.header('Origin') ?? `http://${host}`;
    if (c.req.header('Host') !== host || origin !== `http://${host}`) return c.text('Forbidden', 403);
    if (isSecret(c.req.query('key'))) {
      setCookie(c, cookie, secret, { httpOnly: true, sameSite: 'Strict' });
      // A redirect would still count as coming from the file that led here, and be sent without the strict cookie.
      return c.req.header('Sec-Fetch-Site') === 'cross-site' ? c.html(forwardingPage('/')) : c.redirect('/');
    }
    return isSecret(getCookie(c, cookie)) ? application.fetch(c.req.raw) : c.text('Forbidden', 403);
  });
  const listener = getRequestListener(gate.fetch);
  server.on('request', (request, response) => void listener(request, response));

  return {
    address: `http://${host}/?key=${secret}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
