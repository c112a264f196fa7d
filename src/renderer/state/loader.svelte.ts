import { session } from './session.svelte';
import { Task } from './task.svelte';

/**
 * Keeps a value loaded for as long as the component that made it lives. `prepare` reads what the value depends on
 * and gives the request. Changes that arrive during a load become one more load, never a queue.
 */
export class Loader<Value> {
  value = $state.raw<Value | null>(null);
  readonly task = new Task();
  private request: (() => Promise<Value>) | null = null;
  private isLoading = false;
  private isStale = false;

  constructor(prepare: () => () => Promise<Value>) {
    $effect(() => {
      void session.revision;
      this.request = prepare();
      void this.load();
    });
  }

  readonly load = async (): Promise<void> => {
    this.isStale = true;
    if (this.isLoading) return;
    this.isLoading = true;
    while (this.isStale) {
      this.isStale = false;
      await this.task.run(async () => (this.value = (await this.request?.()) ?? null));
    }
    this.isLoading = false;
  };
}
