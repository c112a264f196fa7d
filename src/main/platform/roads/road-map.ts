import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Point } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { builtFile } from '../files/app-files';
import type { LonLat } from './common/degrees';
import { mapDamage, readingMap } from './common/map-damage';
import { type MapFacts, type MapFile, openMapFile, readTile } from './map-file';
import type { RoadTable } from './network/router';
import type { RouterQuestion } from './router-entry';
import { StreetDirectory } from './streets/street-directory';
import type { TileAddress } from './tiles/tile-grid';

/** An open road map. Tiles and streets are read at once; routes are asked of a thread, which starts on first use. */
export class RoadMap {
  readonly facts: MapFacts;
  readonly streets: StreetDirectory;
  private readonly file: MapFile;
  private router: Worker | null = null;
  private lastAnswer: Promise<unknown> = Promise.resolve();

  constructor(private readonly path: string) {
    ({ file: this.file, facts: this.facts } = openMapFile(path));
    this.streets = new StreetDirectory(this.file);
  }

  tile(address: TileAddress): Buffer<ArrayBuffer> | null {
    return readingMap(() => readTile(this.file, address));
  }

  /** Starts the thread ahead of need. A fault is left for the first real question to meet. */
  prepare(): void {
    if (!this.router) this.table([]).catch(() => undefined);
  }

  table(points: Point[]): Promise<RoadTable> {
    return this.ask({ table: points });
  }

  /** Null for a drive where no road leads. */
  paths(drives: [from: Point, to: Point][]): Promise<(LonLat[] | null)[]> {
    return this.ask({ paths: drives });
  }

  /** Answers what has been asked first. */
  close(): Promise<void> {
    return this.inTurn(async () => {
      await this.router?.terminate();
      this.file.close();
    });
  }

  private ask<Answer>(question: RouterQuestion): Promise<Answer> {
    return this.inTurn(async () => {
      if (!this.file.open) throw new Refusal('roads.replaced');
      const router = (this.router ??= new Worker(builtFile('main/router.js'), {
        workerData: this.path,
        execArgv: [],
      }));
      router.postMessage(question);
      try {
        return (await once(router, 'message'))[0] as Answer;
      } catch (error) {
        this.router = null;
        throw mapDamage(error);
      }
    });
  }

  private inTurn<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    const answer = this.lastAnswer.then(work);
    this.lastAnswer = answer.catch(() => undefined);
    return answer;
  }
}
