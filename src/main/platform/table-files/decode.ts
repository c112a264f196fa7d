import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { MOST_MEGABYTES } from '../../../shared/basics/file-limits';
import { Refusal } from '../../../shared/messages/refusal';

/** No script heaps this many accents on a letter, and normalising a heap takes time by its square. */
const HEAPED_ACCENT = /\p{M}(?<=\p{M}{31})/gu;

export function checkFileSize(bytes: Uint8Array): void {
  if (bytes.length > MOST_MEGABYTES * 2 ** 20)
    throw new Refusal('file.tooLarge', { megabytes: MOST_MEGABYTES });
}

/** By the byte-order mark, then as strict UTF-8, then as Windows-1252. Lines end in \n. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes);
  // DOS programs end a file with Ctrl+Z.
  const text = decode(bytes).replaceAll('\x1a', '');
  if (text.includes('\0') || text.startsWith('%PDF')) throw new Refusal('file.notText');
  if (text.trim() === '') throw new Refusal('file.empty');
  return text
    .replace(/\r+\n?/g, (end) => '\n'.repeat(end.endsWith('\n') ? 1 : end.length))
    .replaceAll('\ufeff', '')
    .replace(HEAPED_ACCENT, '')
    .normalize();
}

function decode(bytes: Uint8Array): string {
  // Without a mark, UTF-16 shows as a zero beside each of the first Latin letters.
  const zeroesAt = (...positions: number[]): boolean =>
    positions.every((index) => bytes[index] === 0 && bytes[index ^ 1] > 0);
  if (startsWith(bytes, [0xff, 0xfe]) || zeroesAt(1, 3)) return iconv.decode(bytes, 'utf-16le');
  if (startsWith(bytes, [0xfe, 0xff]) || zeroesAt(0, 2)) return iconv.decode(bytes, 'utf-16be');
  return strictUtf8(bytes) ?? decodeByLine(bytes);
}

const NON_ASCII = /[\x80-\xff]+/g;

/** A file touched by two programs may mix encodings, so the majority of each line's accents decides for it. */
function decodeByLine(bytes: Uint8Array): string {
  const whole = Buffer.from(bytes).toString('latin1');
  const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');
  const western = (text: string): string => iconv.decode(bytesOf(text), 'windows-1252');
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(whole)) return western(whole);
  const decodeLine = (line: string): string => {
    const accents = line.match(NON_ASCII) ?? [];
    if (2 * accents.filter((run) => isUtf8(bytesOf(run))).length <= accents.length) return western(line);
    return line.replace(NON_ASCII, (run) => strictUtf8(bytesOf(run)) ?? western(run));
  };
  return whole.split('\n').map(decodeLine).join('\n');
}

function strictUtf8(bytes: Uint8Array): string | null {
  return isUtf8(bytes) ? iconv.decode(bytes, 'utf-8') : null;
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}
