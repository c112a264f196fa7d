// A run of pages with services on them, for one reader: a driver, a carrier, or whoever books the hired transport.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { isHired } from '../../../shared/model/provider';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import {
  blanks,
  type Dated,
  drawOnPages,
  type Heading,
  heightOf,
  pageHeading,
  type Printing,
} from '../../platform/documents/page-layout';
import type { Row, Sheet } from '../../platform/documents/sheet';
import { billingRows } from './billing-rows';
import type { RouteMaps } from './route-maps';
import { ServiceTable, type TableOptions } from './service-table';

export interface Section extends Heading {
  /** Under the heading of the first page. */
  opening: Row[];
  /** Null on a day with no plan. */
  body: {
    printing: Printing;
    services: NumberedService[];
    options: TableOptions;
    maps?: RouteMaps | null;
  } | null;
  signatures: string[];
}

const SPACING = 10;
/** A service is moved whole to the next page, unless that would leave this much of the page empty. */
const MOST_WASTED = 330;

export async function writeSection(sheet: Sheet, dated: Dated, section: Section): Promise<void> {
  const draw = (rows: Row[]): void => rows.forEach((row) => row.draw());
  const startPage = (): void => {
    sheet.newPage();
    pageHeading(sheet, dated, section).draw();
  };

  drawOnPages(sheet, [pageHeading(sheet, dated, section)], section.opening);
  if (!section.body) return;
  const { printing, services, options, maps } = section.body;
  for (const service of services) {
    const table = new ServiceTable(sheet, printing, service, options);
    const heading = [sheet.gap(SPACING), ...table.heading(false)];
    // The signatures stay with the last row, so that they never stand alone on a page.
    const stops = table.body();
    const pieces = stops.map((row) => [row]);
    pieces.push(billingRows(sheet, printing, service));
    if (maps && !isHired(service)) pieces.push([await maps.of(service)]);
    if (service === services.at(-1))
      pieces.at(-1)?.push(sheet.gap(SPACING), blanks(sheet, section.signatures, 42));

    const fitsWhole = heightOf([...heading, ...pieces.flat()]) <= sheet.room;
    if (!fitsWhole && sheet.room < MOST_WASTED) startPage();
    draw(heading);
    for (const [index, piece] of pieces.entries()) {
      if (heightOf(piece) > sheet.room) {
        startPage();
        // The heading's last row names the columns of the stops.
        draw([sheet.gap(SPACING), ...table.heading(true).slice(0, index < stops.length ? undefined : -1)]);
      }
      draw(piece);
    }
    await letOthersRun();
  }
}
