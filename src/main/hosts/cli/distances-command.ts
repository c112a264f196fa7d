import { Refusal } from '../../../shared/messages/refusal';
import { DEFAULT_SETTINGS } from '../../../shared/setup/setup-defaults';
import type { Wording } from '../../../shared/text/wording';
import { slowedMinutes } from '../../../shared/travel/travel';
import { alignColumns } from './columns';
import { readInput } from './files';
import { withRoads } from './roads-flag';
import { readTable } from './table-file';
import { print, warn } from './terminal';

export interface DistancesOptions {
  roads: string;
  json?: boolean;
}

/** The public format of `boleia distances --json`. Null where no road leads. */
type DistancesJson = Record<'metres' | 'minutes', (number | null)[][]>;

export async function distancesCommand(
  file: string,
  options: DistancesOptions,
  words: Wording,
  signal: AbortSignal,
): Promise<void> {
  const points = await readInput(file, (bytes) => readTable('points', bytes));
  await withRoads(
    options.roads,
    { places: points, sites: [], hasTiles: false },
    words,
    signal,
    async (roads) => {
      if (!roads) return;
      const { metres, seconds, isRouted, isOnRoad } = await roads.table(points);
      const offRoad = points.filter((_, index) => !isOnRoad[index]).map(({ line }) => line);
      if (offRoad.length === points.length)
        throw new Refusal('cli.distances.allOff', { file: options.roads });
      if (offRoad.length > 0)
        warn(words.t('cli.distances.off', { count: offRoad.length, lines: offRoad.join(', ') }));

      const square = (valueAt: (index: number) => number): (number | null)[][] =>
        points.map((_, from) =>
          points.map((_, to) =>
            from === to ? 0 : isRouted[from * points.length + to] ? valueAt(from * points.length + to) : null,
          ),
        );
      const table: DistancesJson = {
        metres: square((index) => metres[index]),
        minutes: square((index) => slowedMinutes(seconds[index], DEFAULT_SETTINGS.travel.slowerPercent)),
      };
      print(options.json ? JSON.stringify(table) : summaryOf(table, words));
    },
  );
}

/** Points are numbered from 1, down the side as starts and along the top as ends. */
function summaryOf({ metres, minutes }: DistancesJson, words: Wording): string {
  const numbers = metres.map((_, index) => String(index + 1));
  const grid = (unit: string, values: (number | null)[][], text: (value: number) => string): string =>
    alignColumns(
      [
        [unit, ...numbers],
        ...values.map((row, from) => [
          numbers[from],
          ...row.map((value) => (value === null ? '–' : text(value))),
        ]),
      ],
      [0, ...numbers.map(Number)],
    );
  return [
    grid('km', metres, (value) => words.km(value).replace(/\skm$/, '')),
    grid('min', minutes, String),
    words.t('travel.note.road'),
  ].join('\n\n');
}
