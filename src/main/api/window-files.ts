import type { Context } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { readFile } from 'node:fs/promises';
import { builtFile } from '../platform/files/app-files';

/** The built window is a page and one flat folder, so no path can lead anywhere else. */
const ASSET = /^\/assets\/\w[\w.-]*$/;

export async function serveWindowFile(c: Context): Promise<Response> {
  const path = c.req.path === '/' ? '/index.html' : ASSET.exec(c.req.path)?.[0];
  const bytes = path && (await readFile(builtFile(`renderer${path}`)).catch(() => null));
  if (!path || !bytes) return c.notFound();
  return c.body(bytes, 200, { 'Content-Type': getMimeType(path) ?? 'application/octet-stream' });
}
