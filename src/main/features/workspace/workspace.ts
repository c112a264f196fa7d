import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { addDays } from '../../../shared/basics/calendar';
import { nowByWallClock, today } from '../../../shared/basics/system-clock';
import type { Point } from '../../../shared/basics/units';
import type { Actor } from '../../../shared/records/audit';
import type { Home } from '../../../shared/records/prescription';
import { makeDataFolder } from '../../platform/files/private-files';
import type { AgreedTable } from '../../platform/places/agreed';
import { Atlas } from '../../platform/places/atlas';
import { addressKey, Locator } from '../../platform/places/locator';
import { LoadedMap } from '../../platform/roads/loaded-map';
import { audit, audited } from '../../platform/store/audit';
import { NOBODY, type StoreContext } from '../../platform/store/context';
import { openStore, type Store, STORE_FILE } from '../../platform/store/database';
import {
  type MapData,
  readMapData,
  readPins,
  removeMapData,
  saveMapData,
  savePin,
} from '../../platform/store/map-data';
import { readSetting, saveSetting } from '../../platform/store/settings';
import { readSetup, requireSetup } from '../../platform/store/setup';
import type { Distances } from '../plans/measure-day';
import { relocate } from '../records/locations';
import { fillWithSampleWeek } from '../sample/fill-sample';

/** The data folder: the hospital's own store, and the sample's separate one while that is in use. */
export class Workspace {
  /** Also holds the user's preferences, whichever store is in use. */
  readonly own: Store;
  readonly roads: LoadedMap;
  private sample: Store | null = null;
  private loadedAtlas: Atlas | null = null;
  private agreed: AgreedTable | null;
  private readonly sampleFile: string;

  constructor(
    folder: string,
    readonly actor: Actor = { ...NOBODY },
  ) {
    makeDataFolder(folder);
    this.sampleFile = join(folder, 'sample.sqlite');
    this.own = openStore(join(folder, STORE_FILE));
    this.agreed = readMapData(this.own, 'agreed');
    this.roads = new LoadedMap(folder, () => this.relocateOwn());
    if (readSetting(this.own, 'usingSample')) this.enterSample();
  }

  get store(): Store {
    return this.sample ?? this.own;
  }

  /** For a use case that begins now, in the store that is in use. */
  get context(): StoreContext {
    return { ...this.ownContext, store: this.store };
  }

  get ownContext(): StoreContext {
    return { store: this.own, actor: { ...this.actor }, now: nowByWallClock() };
  }

  get usingSample(): boolean {
    return this.sample !== null;
  }

  get distances(): Distances {
    return { roads: this.roads.map, agreed: this.agreed };
  }

  get atlas(): Atlas {
    return (this.loadedAtlas ??= new Atlas(
      readMapData(this.own, 'postcodes'),
      readMapData(this.own, 'municipalities') ?? [],
    ));
  }

  locator(store: Store = this.store): Locator {
    return new Locator(this.atlas, readPins(store), this.roads.map?.streets);
  }

  loadMapData(kind: Exclude<keyof MapData, 'agreed'>, fileName: string, data: MapData[keyof MapData]): void {
    try {
      this.own.transaction(() => {
        saveMapData(this.own, kind, fileName, data);
        audit(this.ownContext, {
          action: 'fileLoaded',
          values: { kind: `mapData.${kind}`, details: fileName },
        });
        this.loadedAtlas = null;
        this.relocateOwn();
      })();
    } catch (error) {
      this.loadedAtlas = null;
      throw error;
    }
  }

  /** Null removes the table. */
  setAgreed(loaded: { fileName: string; table: AgreedTable } | null): void {
    const values = { kind: 'agreed.title', details: loaded?.fileName ?? '' };
    audited(this.ownContext, { action: loaded ? 'fileLoaded' : 'fileRemoved', values }, () =>
      loaded
        ? saveMapData(this.own, 'agreed', loaded.fileName, loaded.table)
        : removeMapData(this.own, 'agreed'),
    );
    this.agreed = loaded?.table ?? null;
  }

  /** Null removes the pin, provided that the home can be found without it. */
  setPin(home: Home, point: Point | null): void {
    const { store, context } = this;
    store.transaction(() => {
      savePin(store, addressKey(home), point);
      const locator = this.locator();
      locator.require(home, requireSetup(store).sites);
      const moved = relocate(context, locator).map(({ patientNumber }) => patientNumber);
      for (const patientNumber of moved.length > 0 ? new Set(moved) : [undefined])
        audit(context, { action: 'pin', patientNumber });
    })();
  }

  enterSample(): void {
    this.sample ??= openStore(this.sampleFile);
    if (!readSetup(this.sample)) fillWithSampleWeek(this.sample, addDays(today(), 1));
    saveSetting(this.own, 'usingSample', true);
  }

  /** Discards the sample, so that the next try starts from a fresh week. */
  leaveSample(): void {
    saveSetting(this.own, 'usingSample', false);
    this.sample?.close();
    this.sample = null;
    rmSync(this.sampleFile, { force: true });
  }

  close(): void {
    this.sample?.close();
    this.own.close();
    this.roads.close();
  }

  private relocateOwn(): void {
    if (readSetup(this.own)) relocate(this.ownContext, this.locator(this.own));
  }
}
