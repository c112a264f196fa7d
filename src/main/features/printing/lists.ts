// The papers for those who do not drive: whoever phones the patients, the patients, and each site's reception.
import { wallClock } from '../../../shared/basics/clock';
import { recordedPlate } from '../../../shared/model/orders';
import { carrierOf, vehicleOf } from '../../../shared/model/plan';
import { type Direction, DIRECTIONS } from '../../../shared/model/request';
import { fullAddress } from '../../../shared/records/prescription';
import type { PlannedRide } from '../../../shared/views/planned-rides';
import type { Text } from '../../platform/documents/cell';
import {
  closePages,
  drawOnPages,
  type Heading,
  labelCell,
  newSheet,
  pageHeading,
  type Printing,
  SMALL,
} from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';
import { type ListedPatient, listedPatients } from './listed-patients';

type Pdf = Promise<Uint8Array<ArrayBuffer>>;
type Column = [width: number, label: string, lines: (times: ListedPatient) => Text[]];

const SPACING = 10;
const SLIP_HEIGHT = 118;

export function writeCallList(
  printing: Printing,
  rows: ListedPatient[],
  isTold: (times: ListedPatient) => boolean,
): Pdf {
  const { t } = printing.words;
  const sheet = newSheet(printing, t('paper.calls'));
  const pickup = (direction: Direction): Column => [
    100,
    t(`calls.${direction}`),
    (times) => {
      const ride = times[direction];
      if (!ride) return uncoveredLines(printing, times, direction);
      return [
        { text: wallClock(ride.pickup), bold: true, size: 11 },
        { text: vehicleNameOf(printing, ride), size: SMALL },
      ];
    },
  ];
  writeTable(sheet, printing, { title: t('paper.calls.lead'), name: t('paper.calls'), details: '' }, rows, [
    [
      193,
      t('column.patient'),
      (times) => {
        const { patient, outward, uncovered } = times;
        const visit = `${times.site} · ${printing.words.siteTime(patient, outward || uncovered.includes('outward') ? 'dropoff' : 'pickup')}`;
        return [
          { text: patient.name, bold: true },
          ...[patient.locality || patient.municipality, visit].map((text) => ({ text, size: SMALL })),
        ];
      },
    ],
    [90, t('column.phone'), ({ patient }) => [{ text: patient.phone }]],
    ...DIRECTIONS.map(pickup),
    [40, t('calls.told'), (times) => [{ text: isTold(times) ? '✓' : '', size: 12 }]],
  ]);
  return sheet.finish();
}

export function writeArrivals(printing: Printing): Pdf {
  const { plan, log, words } = printing;
  const { t } = words;
  const sheet = newSheet(printing, t('paper.arrivals'));
  const atSite = (times: ListedPatient): number =>
    times.outward?.dropoff ??
    (times.uncovered.includes('outward') ? times.patient.appointment : times.return?.pickup) ??
    times.patient.end ??
    0;
  const bySite = Map.groupBy(listedPatients(plan, log), (times) => times.site);
  const timeColumn = (direction: Direction, event: 'pickup' | 'dropoff'): Column => [
    100,
    t(`arrivals.${direction}`),
    (times) => {
      const { [direction]: ride, patient } = times;
      if (!ride) return uncoveredLines(printing, times, direction);
      return [
        { text: wallClock(ride[event]), bold: true, size: 11 },
        ...[words.siteTime(patient, event), vehicleNameOf(printing, ride)].map((text) => ({
          text,
          size: SMALL,
        })),
      ];
    },
  ];
  for (const [name, rows] of bySite.size > 0 ? bySite : [['', []] as const]) {
    writeTable(
      sheet,
      printing,
      { title: t('paper.arrivals'), name, details: '' },
      rows.toSorted((a, b) => atSite(a) - atSite(b)),
      [
        timeColumn('outward', 'dropoff'),
        [
          193,
          t('column.patient'),
          ({ patient }) => [
            { text: patient.name, bold: true },
            { text: patient.patientNumber, size: SMALL },
          ],
        ],
        [130, t('column.needs'), ({ patient }) => [{ text: words.needs(patient).join(' · ') }]],
        timeColumn('return', 'pickup'),
      ],
    );
  }
  return sheet.finish();
}

/** In large type, to be cut apart. No slip names another patient. */
export function writeSlips(printing: Printing, rows: ListedPatient[]): Pdf {
  const { plan, words } = printing;
  const { t } = words;
  const sheet = newSheet(printing, t('paper.slips'));
  const slipOf = (times: ListedPatient): Row => {
    const { site, uncovered } = times;
    const runs = DIRECTIONS.map((direction) => {
      const ride = times[direction];
      const lines: Text[] = ride
        ? [
            { text: wallClock(ride.pickup), bold: true, size: 26 },
            { text: t(`slip.${direction}`, { site }), size: 10 },
            { text: vehicleNameOf(printing, ride), size: 10 },
            { text: words.siteTime(times.patient, direction === 'outward' ? 'dropoff' : 'pickup'), size: 10 },
          ]
        : uncoveredLines(printing, times, direction, 13);
      return { width: 150, lines };
    });
    const who: Text[] = [
      { text: words.longDate(plan.date), size: 10 },
      { text: times.patient.name, bold: true, size: 14 },
      { text: fullAddress(times.patient), size: 10 },
      { text: ' ' },
      { text: t(uncovered.length > 0 ? 'slip.uncovered' : 'slip.beReady'), size: 10 },
    ];
    return sheet.row([{ width: Sheet.WIDTH - 300, lines: who }, ...runs], {
      isCutOut: true,
      leastHeight: SLIP_HEIGHT,
    });
  };
  drawOnPages(sheet, [], rows.map(slipOf));
  closePages(sheet, printing);
  return sheet.finish();
}

function writeTable(
  sheet: Sheet,
  printing: Printing,
  heading: Omit<Heading, 'counts'>,
  rows: ListedPatient[],
  columns: Column[],
): void {
  const top = [
    pageHeading(sheet, printing, {
      ...heading,
      counts: printing.words.t('count.patients', { count: rows.length }),
    }),
    sheet.gap(SPACING),
    sheet.row(
      columns.map(([width, label]) => labelCell(width, label)),
      { ruled: true, shaded: true },
    ),
  ];
  drawOnPages(
    sheet,
    top,
    rows.map((times) =>
      sheet.row(
        columns.map(([width, , lines]) => ({ width, lines: lines(times) })),
        { ruled: true },
      ),
    ),
  );
  closePages(sheet, printing);
}

function vehicleNameOf({ plan: { day }, log, words }: Printing, { service }: PlannedRide): string {
  const names = [
    carrierOf(day, service)?.name,
    vehicleOf(day, service).plate ?? recordedPlate(day, log, service),
  ];
  return names.filter(Boolean).join(' · ') || words.t('manifest.hired');
}

/** For a way that has no ride. It is empty where the way is not asked for. */
function uncoveredLines(
  { words }: Printing,
  { uncovered, patient }: ListedPatient,
  direction: Direction,
  size = 9,
): Text[] {
  if (!uncovered.includes(direction)) return [];
  return [
    { text: words.t('paper.uncovered').toUpperCase(), bold: true, size },
    {
      text: words.siteTime(patient, direction === 'outward' ? 'dropoff' : 'pickup'),
      size: size > 10 ? 10 : SMALL,
    },
  ];
}
