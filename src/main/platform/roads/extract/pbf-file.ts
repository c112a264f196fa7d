// The container of an .osm.pbf: https://wiki.openstreetmap.org/wiki/PBF_Format
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { inflateSync, zstdDecompressSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { Refusal } from '../../../../shared/messages/refusal';
import { Block } from './pbf-block';

/** Where a block lies in the file. */
export interface Span {
  offset: number;
  length: number;
}

const LONGEST_HEADER = 2 ** 16;
const LONGEST_BLOCK = 2 ** 25;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const BLOB_HEADER = { type: 1, size: 3 };
const BLOB = { raw: 1, rawSize: 2, zlib: 3, zstd: 7 };
const REQUIRED_FEATURE = 4;

/** An open extract. Opening walks its framing, so a cut file is refused before any work is spent on it. */
export class PbfFile {
  readonly blocks: Span[] = [];
  private readonly descriptor: number;
  private readonly size: number;

  constructor(path: string) {
    this.descriptor = openSync(path, 'r');
    try {
      this.size = fstatSync(this.descriptor).size;
      if (!this.bytesAt(0, 32).includes('OSMHeader')) throw new Refusal('roads.notAnExtract');
      for (let offset = 0; offset < this.size;) offset = this.frameAt(offset);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Any fault in decoding, while `use` runs, is the file's. */
  read(span: Span, use: (block: Block) => void): void {
    this.blaming(span.offset, () => use(new Block(this.unpack(span))));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Notes the block that starts here, and gives the offset of the next. */
  private frameAt(offset: number): number {
    return this.blaming(offset, () => {
      const headerLength = this.whole({ offset, length: 4 }).readUInt32BE();
      if (headerLength > LONGEST_HEADER) throw new RangeError('header');
      const header = new PbfReader(this.whole({ offset: offset + 4, length: headerLength }));
      const span: Span = { offset: offset + 4 + headerLength, length: 0 };
      let type = '';
      for (let field; (field = header.nextField());) {
        if (field === BLOB_HEADER.type) type = header.readString();
        if (field === BLOB_HEADER.size) span.length = header.readVarint();
      }
      const isKnown = type === 'OSMData' || type === 'OSMHeader';
      if (!isKnown || span.length === 0 || span.length > LONGEST_BLOCK) throw new RangeError('block');
      if (span.offset + span.length > this.size) throw new Refusal('roads.cut');
      if (type === 'OSMHeader') this.checkFeatures(this.unpack(span));
      else this.blocks.push(span);
      return span.offset + span.length;
    });
  }

  private checkFeatures(bytes: Uint8Array): void {
    const header = new PbfReader(bytes);
    for (let field; (field = header.nextField());) {
      const feature = field === REQUIRED_FEATURE ? header.readString() : null;
      if (feature && !KNOWN_FEATURES.includes(feature)) throw new Refusal('roads.unsupported', { feature });
    }
  }

  private unpack(span: Span): Uint8Array {
    const blob = new PbfReader(this.whole(span));
    const options = { maxOutputLength: LONGEST_BLOCK, chunkSize: 2 ** 18 };
    for (let field; (field = blob.nextField());) {
      if (field === BLOB.raw) return blob.readBytes();
      if (field === BLOB.zlib) return inflateSync(blob.readBytes(), options);
      if (field === BLOB.zstd) return zstdDecompressSync(blob.readBytes(), options);
      if (field > BLOB.zlib && field < BLOB.zstd)
        throw new Refusal('roads.unsupported', { feature: ['lzma', 'bzip2', 'lz4'][field - BLOB.zlib - 1] });
    }
    throw new RangeError('data');
  }

  private whole({ offset, length }: Span): Buffer {
    if (offset + length > this.size) throw new Refusal('roads.cut');
    return this.bytesAt(offset, length);
  }

  private bytesAt(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, length, offset));
  }

  private blaming<Result>(offset: number, decode: () => Result): Result {
    try {
      return decode();
    } catch (error) {
      if (error instanceof Refusal || (error as NodeJS.ErrnoException).syscall) throw error;
      throw new Refusal('roads.corrupt', { percent: Math.floor((100 * offset) / this.size) });
    }
  }
}
