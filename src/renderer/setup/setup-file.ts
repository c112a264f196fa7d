import type { Setup } from '../../shared/setup/setup';
import { api, asBody, json } from '../state/backend';
import { chooseFile, naming } from '../state/files';

/** Null if the user cancels. */
export async function chooseSetupFile(): Promise<Setup | null> {
  const file = await chooseFile('.json');
  return file && naming(file, async () => json(api.setup.read.$post({}, await asBody(file))));
}
