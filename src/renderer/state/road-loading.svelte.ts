import type { RoadStatus } from '../../main/platform/roads/loaded-map';
import { api, asBody, json } from './backend';
import { naming } from './files';
import { Task } from './task.svelte';

type Loading = NonNullable<RoadStatus['loading']>;

/** An extract is too large for one request, and a streamed one is unreliable under Electron. */
const PIECE_BYTES = 8 * 2 ** 20;
const ASK_EVERY_MS = 250;

/** The loading of a road map, which goes on in the main process whatever screen is showing. */
class RoadLoading {
  progress = $state.raw<(Omit<Loading, 'stage'> & { stage: Loading['stage'] | 'copying' }) | null>(null);
  readonly task = new Task();
  private isCancelled = false;

  start(file: File, radiusKm: number): Promise<void> {
    this.isCancelled = false;
    return this.whileShown(async () => {
      await naming(file, () => this.upload(file));
      if (this.isCancelled) await api.roads.load.$delete();
      else await this.follow(await json(api.roads.load.$post({ json: { fileName: file.name, radiusKm } })));
    });
  }

  resume(): Promise<void> {
    return this.whileShown(async () => this.follow(await json(api.roads.$get())));
  }

  async cancel(): Promise<void> {
    this.isCancelled = true;
    if (this.progress?.stage !== 'copying') await api.roads.load.$delete();
  }

  private async whileShown(work: () => Promise<void>): Promise<void> {
    await this.task.change(work);
    this.progress = null;
  }

  private async upload(file: File): Promise<void> {
    for (let offset = 0; offset < Math.max(1, file.size) && !this.isCancelled; offset += PIECE_BYTES) {
      this.progress = { fileName: file.name, stage: 'copying', done: 0 };
      await api.roads.upload.$put(
        { query: { offset: String(offset) } },
        await asBody(file.slice(offset, offset + PIECE_BYTES)),
      );
    }
  }

  private async follow({ loading }: RoadStatus): Promise<void> {
    while (loading) {
      this.progress = loading;
      await new Promise((resolve) => setTimeout(resolve, ASK_EVERY_MS));
      ({ loading } = await json(api.roads.$get()));
    }
  }
}

export const roadLoading = new RoadLoading();
