import { type Setup, setupSchema } from '../../shared/setup';
import { readJson } from './read-json';

export function readSetupFile(bytes: Uint8Array): Setup {
  return readJson(bytes, setupSchema);
}
