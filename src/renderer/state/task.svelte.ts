import type { Message } from '../../shared/messages';
import { reasonOf } from '../../shared/messages/refusal';
import { session } from './session.svelte';

/** The busy and error state of whatever a screen asks of the main process. */
export class Task {
  busy = $state(false);
  error = $state.raw<Message | null>(null);

  async run(action: () => Promise<unknown>): Promise<void> {
    this.busy = true;
    this.error = null;
    try {
      await action();
    } catch (error) {
      this.error = reasonOf(error);
    } finally {
      this.busy = false;
    }
  }

  /** For an action that changes the records, after which every screen loads them again. */
  change(action: () => Promise<unknown>): Promise<void> {
    return this.run(async () => {
      await action();
      await session.refresh();
    });
  }
}
