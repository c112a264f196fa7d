import { HEADERS, TEMPLATE_COLUMNS } from '../../../shared/import/columns';
import type { Order } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import { writeCsv } from '../../platform/table-files/spreadsheet';
import { cellsOf } from './order-cells';

/** Orders in the template's layout, as Portuguese Excel opens it. */
export function writeTemplate(orders: readonly Order[], sites: readonly Site[]): string {
  const table = [HEADERS, ...orders.map((order) => cellsOf(order, sites))].map((cells) =>
    TEMPLATE_COLUMNS.map((column) => cells[column]),
  );
  return writeCsv(table);
}
