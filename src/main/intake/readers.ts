import { readBoundaries } from '../geo/boundaries';
import { readPostcodes } from '../geo/postcode-file';
import { readStatement } from '../savings/read-statement';
import { readAgreedTable } from './read-agreed';
import { readExport } from './read-export';
import { readPoints } from './read-points';

/** What can be read on the background thread. Each takes a file's bytes, and gives plain data. */
export const READERS = {
  export: readExport,
  postcodes: readPostcodes,
  boundaries: readBoundaries,
  agreed: readAgreedTable,
  points: readPoints,
  statement: readStatement,
};

export type Readers = typeof READERS;
