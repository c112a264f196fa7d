import { type Setup, setupSchema } from '../../../shared/setup/setup';
import { readJson } from '../../platform/table-files/read-json';

export function readSetupFile(bytes: Uint8Array): Setup {
  return readJson(bytes, setupSchema);
}
