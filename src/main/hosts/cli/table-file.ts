import { readInBackground } from '../../features/import/reader-thread';
import { READERS } from '../../features/import/readers';
import { mayBeWorkbook } from '../../platform/table-files/grids';

/** Only a workbook's parser can loop, and need stopping. Plain text is spared the time that a thread takes to start. */
export const readTable: typeof readInBackground = (name, ...args) =>
  mayBeWorkbook(args[0]) ? readInBackground(name, ...args) : Reflect.apply(READERS[name], undefined, args);
