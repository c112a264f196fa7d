import { parseOrRefuse } from '../../shared/field-faults';
import { Refusal } from '../../shared/refusal';
import { type Setup, setupSchema } from '../../shared/setup';
import { decodeText } from './decode';

export function readJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal('file.notJson', { detail: (error as SyntaxError).message });
  }
}

export function readSetupFile(bytes: Uint8Array): Setup {
  return parseOrRefuse(setupSchema, readJson(bytes));
}
