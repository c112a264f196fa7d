// A setup gains its carriers, who their orders are from, and the hour by which they are to answer. Days and plans need nothing new.
import { convertSteps, type Migration } from './migration';

const ADDED = { carriers: [], sender: '', answerBy: '17:00' };

export const carriers: Migration = (store) => {
  const added = JSON.stringify(ADDED);
  store.prepare("UPDATE settings SET value = json_patch(value, ?) WHERE key = 'terms'").run(added);
  store.prepare('UPDATE plans SET setup = json_patch(setup, ?)').run(added);
  convertSteps(store, ({ setup }: { setup: object }) => ({ setup: { ...setup, ...ADDED } }));
};
