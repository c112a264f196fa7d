import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { MOST_UNPACKED_MEGABYTES } from '../../../shared/basics/file-limits';
import { Refusal } from '../../../shared/messages/refusal';

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, index) => bytes[index] === byte);
}

/** Unpacks every file in pieces. An archive that says it is too large, is larger than it says or fails its checksums is refused. */
export async function unzip(
  bytes: Uint8Array,
  onPiece: (name: string, piece: Buffer) => void,
): Promise<void> {
  try {
    const archive = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const entries = await Array.fromAsync(archive.eachEntry());
    if (
      entries.reduce((total, entry) => total + entry.uncompressedSize, 0) >
      MOST_UNPACKED_MEGABYTES * 2 ** 20
    ) {
      throw new Refusal('file.unpacksTooLarge', { megabytes: MOST_UNPACKED_MEGABYTES });
    }
    for (const entry of entries) {
      let checksum = 0;
      for await (const piece of await archive.openReadStreamPromise(entry)) {
        checksum = crc32(piece as Buffer, checksum);
        onPiece(entry.fileName, piece as Buffer);
      }
      // Neither yauzl nor SheetJS compares it, and a changed digit would pass for another time.
      if (checksum !== entry.crc32) throw new Refusal('file.damaged', { detail: `CRC: ${entry.fileName}` });
    }
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal('file.damaged', { detail: (error as Error).message });
  }
}
