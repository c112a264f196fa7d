import { wallClock } from '../../shared/clock';
import { choiceFor } from '../../shared/import/choices';
import type { Column } from '../../shared/import/columns';
import { readDate, readTime } from '../../shared/import/dates';
import {
  dateOrderOf,
  type Mapping,
  type SourceColumn,
  sourceOf,
  translator,
} from '../../shared/import/mapping';
import type { Site } from '../../shared/setup';
import { session } from '../state/session.svelte';

export interface Sample {
  text: string;
  isUnderstood: boolean;
}

const SAMPLES_SHOWN = 3;

/** A column's first values as Boleia would read them, or as they stand where it could not. */
export function samplesOf(
  column: Column,
  source: readonly SourceColumn[],
  mapping: Mapping,
  sites: readonly Site[],
): Sample[] {
  const [choice, translate, order] = [
    choiceFor(column, sites),
    translator(mapping, column),
    dateOrderOf(mapping),
  ];
  const understand = (cell: string): string | null => {
    if (choice) {
      const value = choice.read(translate(cell));
      return value === null ? null : choice.write(value);
    }
    if (column === 'date' || column === 'requestedAt') {
      const date = readDate(cell, order);
      return date && session.words.longDate(date);
    }
    if (column !== 'appointment' && column !== 'end') return cell;
    const time = readTime(cell, order);
    return time === null ? null : wallClock(time);
  };
  const cells = sourceOf(source, mapping, column)?.values.filter(Boolean) ?? [];
  const samples = new Map(cells.map((cell) => [understand(cell) ?? cell, understand(cell) !== null]));
  return [...samples].slice(0, SAMPLES_SHOWN).map(([text, isUnderstood]) => ({ text, isUnderstood }));
}
