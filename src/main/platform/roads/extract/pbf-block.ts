// The contents of one block of an .osm.pbf. Tags are made into objects only on demand, since a country has some
// fifty million nodes and most of its ways are buildings.
import { PbfReader } from 'pbf';
import { UNITS_PER_DEGREE } from '../common/degrees';

export type Tags = Readonly<Record<string, string | undefined>>;
export type ElementType = 'node' | 'way' | 'relation';

export interface Member {
  type: ElementType;
  id: number;
  role: string;
}

/** `tags` is null where the node has none of the wanted keys. */
type NodeVisitor = (id: number, lat: number, lon: number, tags: Tags | null) => void;

const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
const GROUP = { node: 1, denseNodes: 2, way: 3, relation: 4 };
const ELEMENT = { id: 1, keys: 2, values: 3 };
const NODE = { lat: 8, lon: 9, denseTags: 10 };
const WAY = { nodes: 8 };
const RELATION = { roles: 8, ids: 9, types: 10 };
const TYPES: readonly ElementType[] = ['node', 'way', 'relation'];
const NANODEGREES_PER_UNIT = 1e9 / UNITS_PER_DEGREE;

export class Block {
  private readonly strings: string[] = [];
  private readonly groups: Uint8Array[] = [];
  private granularity = 100;
  private latOffset = 0;
  private lonOffset = 0;

  constructor(bytes: Uint8Array) {
    const block = new PbfReader(bytes);
    for (let field; (field = block.nextField());) {
      if (field === BLOCK.group) this.groups.push(block.readBytes());
      else if (field === BLOCK.granularity) this.granularity = block.readVarint();
      else if (field === BLOCK.latOffset) this.latOffset = block.readVarint(true);
      else if (field === BLOCK.lonOffset) this.lonOffset = block.readVarint(true);
      else if (field === BLOCK.strings) {
        const table = new PbfReader(block.readBytes());
        while (table.nextField()) this.strings.push(table.readString());
      }
    }
  }

  /** A group holds one kind of element, so its first field tells which. */
  has(type: 'node' | 'way'): boolean {
    return this.groups.some((group) => {
      const field = new PbfReader(group).nextField();
      return type === 'way' ? field === GROUP.way : field === GROUP.node || field === GROUP.denseNodes;
    });
  }

  eachNode(wantedKeys: readonly string[], visit: NodeVisitor): void {
    const isWanted = this.strings.map((text) => wantedKeys.includes(text));
    const scaled = (offset: number, steps: number): number =>
      Math.round((offset + this.granularity * steps) / NANODEGREES_PER_UNIT);
    const emit = (id: number, lat: number, lon: number, keys: number[], values: number[]): void =>
      visit(
        id,
        scaled(this.latOffset, lat),
        scaled(this.lonOffset, lon),
        keys.length > 0 && keys.some((key) => isWanted[key]) ? this.tagsOf(keys, values) : null,
      );

    this.eachElement(GROUP.node, (fields) => {
      const number = (field: number): number => fields.reader(field)?.readSVarint() ?? 0;
      const [keys, values] = [fields.list(ELEMENT.keys), fields.list(ELEMENT.values)];
      emit(number(ELEMENT.id), number(NODE.lat), number(NODE.lon), keys, values);
    });
    this.eachElement(GROUP.denseNodes, (fields) => {
      const [ids, lats, lons] = [ELEMENT.id, NODE.lat, NODE.lon].map((field) => fields.runningSums(field));
      if (lats.length !== ids.length || lons.length !== ids.length) throw new RangeError('nodes');
      // Each node's pairs of key and value end with a 0.
      const pairs = fields.list(NODE.denseTags);
      const [keys, values]: number[][] = [[], []];
      for (let index = 0, next = 0; index < ids.length; index++, next++) {
        if (keys.length > 0) keys.length = values.length = 0;
        for (; pairs[next]; next += 2) {
          keys.push(pairs[next]);
          values.push(pairs[next + 1]);
        }
        emit(ids[index], lats[index], lons[index], keys, values);
      }
    });
  }

  /** Visits the ways that have one of the keys or one of the ids. */
  eachWay(
    wantedKeys: readonly string[],
    wantedIds: ReadonlySet<number>,
    visit: (id: number, tags: Tags, nodes: number[]) => void,
  ): void {
    const isWanted = this.strings.map((text) => wantedKeys.includes(text));
    this.eachElement(GROUP.way, (fields) => {
      const id = fields.reader(ELEMENT.id)?.readVarint(true) ?? 0;
      const keys = fields.list(ELEMENT.keys);
      if (keys.some((key) => isWanted[key]) || wantedIds.has(id))
        visit(id, this.tagsOf(keys, fields.list(ELEMENT.values)), fields.runningSums(WAY.nodes));
    });
  }

  eachRelation(visit: (tags: Tags, members: Member[]) => void): void {
    this.eachElement(GROUP.relation, (fields) => {
      const [roles, types] = [fields.list(RELATION.roles), fields.list(RELATION.types)];
      visit(
        this.tagsOf(fields.list(ELEMENT.keys), fields.list(ELEMENT.values)),
        fields
          .runningSums(RELATION.ids)
          .map((id, index) => ({ id, type: TYPES[types[index]], role: this.strings[roles[index]] })),
      );
    });
  }

  private eachElement(kind: number, visit: (fields: Fields) => void): void {
    for (const bytes of this.groups) {
      const group = new PbfReader(bytes);
      const fields = new Fields(bytes);
      while (group.nextField() === kind) {
        const end = group.readVarint() + group.pos;
        if (end > bytes.length) throw new RangeError('element');
        visit(fields.between(group.pos, end));
        group.pos = end;
      }
    }
  }

  private tagsOf(keys: number[], values: number[]): Tags {
    const tags: Record<string, string> = {};
    keys.forEach((key, index) => (tags[this.strings[key]] = this.strings[values[index]]));
    return tags;
  }
}

/** One message's fields, each decoded only if it is asked for. */
class Fields {
  private readonly pbf: PbfReader;
  private readonly starts = new Int32Array(RELATION.types + 1);
  private end = 0;

  constructor(bytes: Uint8Array) {
    this.pbf = new PbfReader(bytes);
  }

  between(start: number, end: number): this {
    const { pbf, starts } = this;
    starts.fill(0);
    this.end = end;
    for (pbf.pos = start; pbf.pos < end;) {
      const key = pbf.readVarint();
      starts[key >>> 3] = pbf.pos;
      pbf.skip(key);
    }
    return this;
  }

  reader(field: number): PbfReader | null {
    this.pbf.pos = this.starts[field];
    return this.starts[field] > 0 ? this.pbf : null;
  }

  list(field: number): number[] {
    const values: number[] = [];
    for (const end = this.startList(field); this.pbf.pos < end;) values.push(this.pbf.readVarint());
    return values;
  }

  /** A list stored as the differences between its values. */
  runningSums(field: number): number[] {
    const values: number[] = [];
    let sum = 0;
    for (const end = this.startList(field); this.pbf.pos < end;) values.push((sum += this.pbf.readSVarint()));
    return values;
  }

  private startList(field: number): number {
    const end = (this.reader(field)?.readVarint() ?? 0) + this.pbf.pos;
    if (end > this.end) throw new RangeError('list');
    return end;
  }
}
