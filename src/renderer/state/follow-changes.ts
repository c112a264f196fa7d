import { nowByWallClock } from '../../shared/basics/system-clock';
import { api, json } from './backend';
import { planning } from './planning.svelte';
import { session } from './session.svelte';

const ASK_EVERY_MS = 1500;

/** Keeps this window in step with the others, and with the clock. Gives the function that ends it. */
export function followChanges(): () => void {
  let isAsking = false;
  const ask = async (): Promise<void> => {
    session.minute = nowByWallClock();
    if (isAsking || !session.facts) return;
    isAsking = true;
    try {
      const { changes } = await json(api.session.changes.$get());
      if (changes === session.facts.changes) return;
      await session.refresh();
      if (session.facts.planning && !planning.running) void planning.follow(session.facts.planning);
    } catch {
      // Whatever the user does next will say what is wrong.
    } finally {
      isAsking = false;
    }
  };
  const timer = setInterval(() => void ask(), ASK_EVERY_MS);
  return () => clearInterval(timer);
}
