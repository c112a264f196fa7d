import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Metres, Point } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import type { StartProcess } from '../processes/background';
import type { MapProgress } from './build-map';
import type { MapFacts } from './map-file';
import { RoadMap } from './road-map';
import { runLoader } from './run-loader';

export interface RoadStatus {
  map: MapFacts | null;
  loading: (MapProgress & { fileName: string }) | null;
  /** Why the last load failed. */
  failure: Message | null;
  /** Why the stored map cannot be opened. */
  damage: Message | null;
}

/** The data folder's road map. A new one is built beside it, and takes its place only once it is whole. */
export class LoadedMap {
  map: RoadMap | null = null;
  private loading: RoadStatus['loading'] = null;
  private failure: Message | null = null;
  private damage: Message | null = null;
  private cancellation = new AbortController();
  private readonly paths: Record<'map' | 'upload' | 'draft', string>;

  constructor(
    folder: string,
    private readonly onChange: () => void,
  ) {
    this.paths = {
      map: join(folder, 'roads.sqlite'),
      upload: join(folder, 'roads.upload'),
      draft: join(folder, 'roads.draft'),
    };
    this.removeLeftovers();
    this.open();
  }

  get status(): RoadStatus {
    return {
      map: this.map?.facts ?? null,
      loading: this.loading,
      failure: this.failure,
      damage: this.damage,
    };
  }

  /** An extract arrives in pieces, in order. */
  async receive(offset: number, piece: Uint8Array): Promise<void> {
    if (
      this.loading ||
      (offset > 0 && statSync(this.paths.upload, { throwIfNoEntry: false })?.size !== offset)
    )
      throw new Refusal('roads.busy');
    await writeFile(this.paths.upload, piece, { flag: offset === 0 ? 'w' : 'a' });
  }

  /** Starts on the extract received. The status tells how it ends. */
  load(startProcess: StartProcess, fileName: string, radius: Metres, sites: Point[]): void {
    if (this.loading) throw new Refusal('roads.busy');
    this.loading = { fileName, stage: 'reading', done: 0 };
    this.failure = null;
    this.cancellation = new AbortController();
    const { upload, draft, map } = this.paths;
    const order = {
      extract: upload,
      output: draft,
      fileName,
      circle: { centre: sites[0], metres: radius },
      sites,
      hasTiles: true,
    };
    const { signal } = this.cancellation;
    runLoader(startProcess, order, signal, (progress) => (this.loading = { fileName, ...progress }))
      .then(() => this.replace(() => renameSync(draft, map)))
      .catch(
        (error: unknown) =>
          (this.failure = signal.aborted
            ? null
            : { key: 'file.named', values: { file: fileName, reason: reasonOf(error) } }),
      )
      .finally(() => {
        this.loading = null;
        this.removeLeftovers();
      });
  }

  cancel(): void {
    if (this.loading) this.cancellation.abort();
    else this.removeLeftovers();
  }

  async remove(): Promise<void> {
    if (this.loading) throw new Refusal('roads.busy');
    this.failure = null;
    await this.replace(() => rmSync(this.paths.map, { force: true }));
  }

  close(): void {
    this.cancel();
    void this.map?.close();
  }

  private async replace(changeFile: () => void): Promise<void> {
    await this.map?.close();
    try {
      changeFile();
    } finally {
      this.open();
    }
    this.onChange();
  }

  private open(): void {
    this.map = this.damage = null;
    try {
      if (existsSync(this.paths.map)) this.map = new RoadMap(this.paths.map);
    } catch (error) {
      this.damage = reasonOf(error);
    }
  }

  private removeLeftovers(): void {
    for (const path of [this.paths.upload, this.paths.draft]) rmSync(path, { force: true });
  }
}
