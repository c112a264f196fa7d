import { createHash } from 'node:crypto';

/** The same for the same content, so as a version it holds across a restore too. */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}
