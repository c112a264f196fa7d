import { wallClock } from '../../shared/basics/clock';
import { readDate, readTime } from '../../shared/import/dates';
import { type ColumnMapping, dateOrderOf } from '../../shared/import/mapping';
import { session } from '../state/session.svelte';

/** One thing that a file must or may tell, as the mapping screen asks about it. */
export interface WantedColumn {
  name: string;
  label: string;
  isOptional: boolean;
  /** It must be answered before going on. */
  isMissing: boolean;
  /** The values that every row may be given, where the file lacks the column. */
  fixedWords: readonly string[];
  /** A cell as it would be read, or null where it could not be. */
  understand(cell: string): string | null;
}

export function understandDate(cell: string, mapping: ColumnMapping): string | null {
  const date = readDate(cell, dateOrderOf(mapping));
  return date && session.words.longDate(date);
}

export function understandTime(cell: string, mapping: ColumnMapping): string | null {
  const time = readTime(cell, dateOrderOf(mapping));
  return time === null ? null : wallClock(time);
}
