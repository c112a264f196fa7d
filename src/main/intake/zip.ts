import yauzl from 'yauzl';
import { MOST_UNPACKED_MEGABYTES } from '../../shared/file-limits';
import { Refusal } from '../../shared/refusal';

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, at) => bytes[at] === byte);
}

/** Unpacks every file in pieces. An archive that says it is too large, or turns out larger than it says, is refused. */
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
    for (const entry of entries)
      for await (const piece of await archive.openReadStreamPromise(entry))
        onPiece(entry.fileName, piece as Buffer);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal('file.damaged', { detail: (error as Error).message });
  }
}
