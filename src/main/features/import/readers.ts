import { readBoundaries } from '../../platform/places/boundaries';
import { readPostcodes } from '../../platform/places/postcode-file';
import { readAgreedTable } from '../../platform/places/read-agreed';
import { readPoints } from '../../platform/places/read-points';
import { readStatement } from '../invoices/read-statement';
import { readCarrierTable } from './read-carriers';
import { readExport } from './read-export';

/** What can be read on the background thread. Each takes a file's bytes, and gives plain data. */
export const READERS = {
  export: readExport,
  postcodes: readPostcodes,
  boundaries: readBoundaries,
  agreed: readAgreedTable,
  points: readPoints,
  carriers: readCarrierTable,
  statement: readStatement,
};

export type Readers = typeof READERS;
