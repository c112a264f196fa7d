import { HEADERS } from '../../../shared/import/columns';
import type { DateOrder } from '../../../shared/import/dates';
import type { HeldRow } from '../../../shared/import/held-row';
import { doubtfulDate, ignoredHeaders, mappingSchema, missingColumns } from '../../../shared/import/mapping';
import { Refusal } from '../../../shared/messages/refusal';
import type { Prescription } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import type { Wording } from '../../../shared/text/wording';
import { isHeld, placeRow } from '../../features/import/placing';
import { inFileOrder, type Reading } from '../../features/import/read-export';
import { Atlas } from '../../platform/places/atlas';
import { Locator } from '../../platform/places/locator';
import { readPostcodes } from '../../platform/places/postcode-file';
import { readJson } from '../../platform/table-files/read-json';
import { readInput } from './files';
import { readTable } from './table-file';
import { warn } from './terminal';

export interface ExportFlags {
  postcodes?: string;
  profile?: string;
  dateOrder?: DateOrder;
}

/** Reads and places an export as the window does. What the window would ask about is an error here. */
export async function readExportFile(
  file: string,
  sites: readonly Site[],
  flags: ExportFlags,
  words: Wording,
): Promise<{ prescriptions: Prescription[]; held: HeldRow[]; atlas: Atlas }> {
  const profiles = flags.profile
    ? [await readInput(flags.profile, (bytes) => readJson(bytes, mappingSchema))]
    : [];
  const answers = flags.dateOrder && { dateOrder: flags.dateOrder };
  const { mapping, ignoredSheets, contents } = await readInput(file, async (bytes) => {
    const reading = await readTable('export', bytes, { sites, profiles, answers });
    if (!reading.contents) throw openQuestion(reading);
    return { ...reading, contents: reading.contents };
  });
  const ignored = ignoredHeaders(mapping);
  if (ignored.length > 0) warn(words.t('import.ignoredColumns', { names: ignored.join(', ') }));
  if (ignoredSheets.length > 0) warn(words.t('import.ignoredSheets', { names: ignoredSheets.join(', ') }));

  const atlas = new Atlas(flags.postcodes ? await readInput(flags.postcodes, readPostcodes) : null);
  const locator = new Locator(atlas);
  const placed = contents.rows
    .filter(({ order }) => !order.cancelled)
    .map((row) => placeRow(row, row.order, locator, sites));
  return {
    atlas,
    prescriptions: placed.filter((each): each is Prescription => !isHeld(each)),
    held: inFileOrder([...contents.held, ...placed.filter(isHeld)]),
  };
}

function openQuestion({ source, mapping }: Reading): Refusal {
  const missing = missingColumns(mapping);
  if (missing.length === 0)
    return new Refusal('cli.dateOrder', { value: doubtfulDate(source, mapping) ?? '' });
  const names = missing.map((column) => HEADERS[column]).join(', ');
  return new Refusal('cli.missingColumns', {
    count: missing.length,
    names,
    others: ignoredHeaders(mapping).join(', ') || '–',
  });
}
