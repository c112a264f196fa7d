import { hc } from 'hono/client';
import type { AboutApi } from '../../main/api/about';
import type { BackupApi } from '../../main/api/backups';
import type { Api } from '../../main/api/routes';
import { MOST_MEGABYTES } from '../../shared/basics/file-limits';
import { WINDOW_HEADER } from '../../shared/basics/window-header';
import type { Message } from '../../shared/messages';
import { Refusal } from '../../shared/messages/refusal';

const WINDOW_ID = crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Every failure becomes a refusal, so that screens have one kind of error to show. */
async function fetchOrRefuse(...[input, init]: Parameters<typeof fetch>): Promise<Response> {
  const headers = new Headers(init?.headers);
  headers.set(WINDOW_HEADER, WINDOW_ID);
  const response = await fetch(input, { ...init, headers }).catch(() => null);
  if (response?.ok) return response;
  const reason: Message | null = await response?.json().catch(() => null);
  throw new Refusal(reason?.key ?? 'error.disconnected', reason?.values);
}

export const api = hc<Api>('/api', { fetch: fetchOrRefuse });
export const aboutApi = hc<AboutApi>('/api/about', { fetch: fetchOrRefuse });
export const backupApi = hc<BackupApi>('/api/backups', { fetch: fetchOrRefuse });

export async function json<Body>(response: Promise<{ json(): Promise<Body> }>): Promise<Body> {
  return (await response).json();
}

/** Files go as whole buffers, since streamed request bodies are unreliable under Electron's protocol handler. */
export async function asBody(file: Blob): Promise<{ init: RequestInit }> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) throw new Refusal('file.tooLarge', { megabytes: MOST_MEGABYTES });
  const body = await file.arrayBuffer().catch(() => null);
  if (!body) throw new Refusal('file.denied');
  return { init: { body } };
}

export async function* jsonLines<Line>(response: { body: ReadableStream | null }): AsyncGenerator<Line> {
  let pending = '';
  for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    const lines = (pending + text).split('\n');
    pending = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}
