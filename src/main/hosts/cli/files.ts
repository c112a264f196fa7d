import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';

/** Reads and interprets a file named on the command line; any refusal names it. */
export function readInput<Value>(
  file: string,
  interpret: (bytes: Uint8Array) => Value | Promise<Value>,
): Promise<Value> {
  return naming(file, () => interpret(readFileSync(file)));
}

/** Checked before the search, so that a mistyped path does not waste it or overwrite an input. */
export function checkWritable(file: string, inputs: string[]): Promise<void> {
  return naming(file, () => {
    accessSync(dirname(file), constants.W_OK);
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Refusal('file.isFolder');
    const isSame = (input: string): boolean =>
      statSync(input).ino === existing?.ino && statSync(input).dev === existing.dev;
    if (inputs.some(isSame)) throw new Refusal('file.isInput');
  });
}

export function writeOutput(file: string, contents: Uint8Array | string): Promise<void> {
  return naming(file, () => writeFileSync(file, contents));
}

/** Any failure becomes a refusal that names the file. */
export async function naming<Value>(file: string, action: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const known = {
      ENOENT: 'file.notFound',
      EISDIR: 'file.isFolder',
      EACCES: 'file.denied',
      EPERM: 'file.denied',
    } as const;
    const reason = code && code in known ? { key: known[code as keyof typeof known] } : reasonOf(error);
    throw new Refusal('file.named', { file, reason });
  }
}
