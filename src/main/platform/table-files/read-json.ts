import type { z } from 'zod';
import { parseOrRefuse } from '../../../shared/messages/field-faults';
import { Refusal } from '../../../shared/messages/refusal';
import { decodeText } from './decode';

/** A JSON file's contents, or a refusal that names the first field at fault. */
export function readJson<Schema extends z.ZodType>(bytes: Uint8Array, schema: Schema): z.infer<Schema> {
  return parseOrRefuse(schema, parse(decodeText(bytes)));
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal('file.notJson', { detail: (error as SyntaxError).message });
  }
}
