import type { Message } from '../../shared/messages';
import { reasonOf } from '../../shared/refusal';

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
}
