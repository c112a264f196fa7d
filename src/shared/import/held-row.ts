import type { IsoDate } from '../basics/units';
import type { Message } from '../messages';
import type { Cells } from './columns';

/** Where a row stands in its file. The sheet is named only where several were read. */
export interface RowPlace {
  line: number;
  sheet: string;
}

/** Something to say about one row of an export. */
export interface RowRemark extends RowPlace {
  requisition: string;
  name: string;
  /** Null where the date itself is unreadable, so that the row may belong to any day. */
  date: IsoDate | null;
  reason: Message;
}

/** A row that cannot be planned as it stands. */
export interface HeldRow extends RowRemark {
  cells: Cells;
  /** The likely correction, where there is one. It is only ever offered. */
  fix: { label: Message; cells: Partial<Cells> } | null;
}

export function placeName({ line, sheet }: RowPlace): string {
  return sheet ? `${sheet}!${line}` : String(line);
}
