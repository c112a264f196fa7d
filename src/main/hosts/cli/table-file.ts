import { mayBeWorkbook } from '../../intake/grids';
import { readInBackground } from '../../intake/reader-thread';
import { READERS } from '../../intake/readers';

/** Only a workbook's parser can loop, and need stopping. Plain text is spared the time that a thread takes to start. */
export const readTable: typeof readInBackground = (name, ...args) =>
  mayBeWorkbook(args[0]) ? readInBackground(name, ...args) : Reflect.apply(READERS[name], undefined, args);
