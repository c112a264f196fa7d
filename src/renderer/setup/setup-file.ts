import { reasonOf, Refusal } from '../../shared/refusal';
import type { Setup } from '../../shared/setup';
import { api, asBody, json } from '../backend';
import { chooseFile, saveFile } from '../kit/files';

/** Null if the user cancels. */
export async function chooseSetupFile(): Promise<Setup | null> {
  const file = await chooseFile('.json');
  try {
    return file && (await json(api.setup.read.$post({}, await asBody(file))));
  } catch (error) {
    throw new Refusal('file.named', { file: file?.name ?? '', reason: reasonOf(error) });
  }
}

export function saveSetupFile(setup: Setup): void {
  saveFile(new Blob([JSON.stringify(setup, null, 2)], { type: 'application/json' }), 'setup.json');
}
