import { reasonOf, Refusal } from '../../shared/messages/refusal';

export const TABLE_FILES = '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.htm,.html';

/** Asks for a file with the system's dialog. Null if the user cancels. */
export function chooseFile(accept: string): Promise<File | null> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0] ?? null);
    input.click();
  });
}

/** A download, which Electron turns into its Save dialog. */
export function saveFile(contents: Blob, name: string): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveJson(value: unknown, name: string): void {
  saveFile(new Blob([JSON.stringify(value, null, 2)], { type: 'application/json' }), name);
}

/** Any refusal names the file. */
export async function naming<Result>(file: File, use: () => Promise<Result>): Promise<Result> {
  try {
    return await use();
  } catch (error) {
    throw new Refusal('file.named', { file: file.name, reason: reasonOf(error) });
  }
}
