import { wallClock } from '../../../shared/basics/clock';
import { sumOf } from '../../../shared/basics/units';
import { namedPlace } from '../../../shared/model/day';
import { type DayLog, rideState } from '../../../shared/model/day-log';
import { carrierOf, vehicleOf, type Visit } from '../../../shared/model/plan';
import { acceptanceOf } from '../../../shared/model/orders';
import { isHired } from '../../../shared/model/provider';
import type { LegId } from '../../../shared/model/request';
import { actionAt, legsAt, requestsAt, visitsOf } from '../../../shared/model/stops';
import { fullAddress, type Prescription } from '../../../shared/records/prescription';
import { classOf } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { Wording } from '../../../shared/text/wording';
import { estimatedArrivals } from '../../../shared/views/estimates';
import type { PlanView } from '../../../shared/views/plan-view';
import type { Text } from '../../platform/documents/cell';
import { blanks, labelCell, type Printing, SMALL } from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';

const WIDTHS = { number: 24, time: 46, stop: 272, needs: 131, actual: 50 };
const MOST_LINES_OF_NOTES = 50;

export interface TableOptions {
  /** Requisitions with a change that could not be imported. */
  inDoubt?: readonly string[];
  /** For hospitals whose notes may hold clinical matter. */
  omitsNotes?: boolean;
  /** A word to put before a service's name, such as that it is new. */
  markOf?: (service: NumberedService) => string;
}

/** One service as rows of a manifest. */
export class ServiceTable {
  private readonly plan: PlanView;
  private readonly log: DayLog;
  private readonly words: Wording;

  constructor(
    private readonly sheet: Sheet,
    printing: Printing,
    private readonly service: NumberedService,
    private readonly options: TableOptions,
  ) {
    ({ plan: this.plan, log: this.log, words: this.words } = printing);
  }

  heading(isContinued: boolean): Row[] {
    const { sheet, service, words } = this;
    const { t } = words;
    const name = t('service.name', { number: service.number });
    const title = [
      this.options.markOf?.(service),
      isContinued ? t('manifest.continued', { name }) : name,
      t(`journey.${service.journey}`),
    ]
      .filter(Boolean)
      .join(' · ');
    return [
      sheet.row(
        [
          { width: 215, lines: [{ text: title, bold: true, size: 10.5 }] },
          { width: Sheet.WIDTH - 215, align: 'right', lines: [{ text: this.summary() }] },
        ],
        { shaded: true },
      ),
      sheet.row(
        [
          labelCell(WIDTHS.number, t('manifest.stopNumber')),
          labelCell(WIDTHS.time, t('manifest.time')),
          labelCell(WIDTHS.stop, t('manifest.stop')),
          labelCell(WIDTHS.needs, t('manifest.needs')),
          labelCell(WIDTHS.actual, t('manifest.actualTime')),
        ],
        { ruled: true },
      ),
    ];
  }

  body(): Row[] {
    const { service, plan, words } = this;
    const estimated = estimatedArrivals(plan.day, service);
    const turn = service.journey === 'round' ? visitsOf(service, 'return')[0] : null;
    const stops = visitsOf(service).map((visit, index) => {
      const row = this.stopRow(visit, index + 1, estimated.has(visit));
      return visit === turn ? this.sheet.underHeavyLine(row) : row;
    });
    const vehicle = vehicleOf(plan.day, service);
    if (!vehicle.base) {
      const labels = [
        'manifest.carrier',
        'vehicle.plate',
        'manifest.inem',
        'manifest.driverAndCrew',
        'manifest.odometerOut',
        'manifest.odometerBack',
        'manifest.driverSignature',
      ] as const;
      return [
        ...stops,
        blanks(
          this.sheet,
          labels.map((key) => words.t(key)),
          40,
        ),
      ];
    }
    // Where a carrier's vehicle comes from, and who drives it, is for the carrier to say.
    if (carrierOf(plan.day, service)) {
      const { plate = '', driver = '' } = acceptanceOf(plan.day, this.log, service) ?? {};
      const labels = [
        'vehicle.plate',
        'manifest.driverAndCrew',
        'manifest.odometerOut',
        'manifest.odometerBack',
      ] as const;
      return [
        ...stops,
        blanks(
          this.sheet,
          labels.map((key) => words.t(key)),
          30,
          [plate, driver],
        ),
      ];
    }
    const base = namedPlace(plan.day, vehicle.base).name;
    const atBase = (time: number, action: string, odometer: string, isEstimated = false): Row =>
      this.tableRow(
        '',
        time,
        isEstimated,
        [{ text: `${action}: ${base}` }],
        [{ text: odometer, size: SMALL }],
      );
    return [
      atBase(service.start, words.t('stop.leaveBase'), words.t('manifest.odometerOut')),
      ...stops,
      atBase(
        service.end,
        words.t('stop.backAtBase'),
        words.t('manifest.odometerBack'),
        estimated.has(service.stops[service.stops.length - 1]),
      ),
    ];
  }

  private summary(): string {
    const { service, plan, words } = this;
    const companions = sumOf(service.requests, (request) => plan.patients[request].companions);
    const load = [
      ...(isHired(service) || carrierOf(plan.day, service)
        ? [words.t(`class.${classOf(plan.day, service)}`)]
        : []),
      ...(isHired(service) ? [] : [words.t('count.patients', { count: service.requests.length })]),
    ];
    const accompanied = companions > 0 ? [words.t('count.companions', { count: companions })] : [];
    return [...load, ...accompanied, words.distanceOf(plan.day, service)].join(' · ');
  }

  private stopRow(stop: Visit, number: number, isEstimated: boolean): Row {
    const { plan, words } = this;
    const patients = requestsAt(plan.day, stop).map((request) => plan.patients[request]);
    const [legs, action] = [legsAt(stop), actionAt(stop)];

    if (stop.kind === 'site') {
      const site = namedPlace(plan.day, stop.place);
      const heading = { text: words.t(`stop.${action}At`, { site: site.name }), bold: true, size: 10 };
      const names = patients.map((patient, index) => ({
        text: `${patient.name} · ${this.absenceOf(legs[index]) || words.siteTime(patient, action)}`,
      }));
      // Where the ride starts at the site, this is the driver's first sight of what each patient needs.
      const needs = patients.flatMap((patient) =>
        action === 'pickup' ? this.needsAtSite(patient, patients.length) : [],
      );
      return this.tableRow(String(number), stop.arrival, isEstimated, [heading, ...names], needs);
    }
    const [patient] = patients;
    const phone = patient.phone && words.t('manifest.phone', { phone: patient.phone });
    const requisition = words.t('manifest.requisition', { number: patient.requisition });
    return this.tableRow(
      String(number),
      stop.arrival,
      isEstimated,
      [
        { text: `${words.t(`stop.${action}`)}: ${patient.name}`, bold: true, size: 10 },
        { text: fullAddress(patient) },
        { text: [phone, requisition].filter(Boolean).join(' · ') },
      ],
      [
        { text: words.needs(patient).join(' · '), bold: true },
        { text: this.absenceOf(legs[0]), bold: true },
        { text: this.options.omitsNotes ? '' : patient.notes, mostLines: MOST_LINES_OF_NOTES },
        {
          text: this.options.inDoubt?.includes(patient.requisition) ? words.t('manifest.inDoubt') : '',
          bold: true,
        },
      ],
    );
  }

  /** Says so where the patient is not to be carried after all. */
  private absenceOf(leg: LegId): string {
    const state = rideState(this.plan.day, this.log, leg);
    return state && state !== 'done' ? this.words.t(`status.${state}`).toUpperCase() : '';
  }

  private needsAtSite(patient: Prescription, collected: number): Text[] {
    const needs = this.words.needs(patient).join(' · ');
    return needs
      ? [
          { text: collected > 1 ? `${patient.name}:` : '', size: SMALL },
          { text: needs, bold: true },
        ]
      : [];
  }

  private tableRow(number: string, time: number, isEstimated: boolean, stop: Text[], needs: Text[]): Row {
    const [clock, otherDay = ''] = wallClock(time).split('\u00a0');
    return this.sheet.row(
      [
        { width: WIDTHS.number, align: 'center', lines: [{ text: number, size: 10 }] },
        {
          width: WIDTHS.time,
          lines: [
            { text: clock, bold: true, size: 11 },
            { text: isEstimated ? this.words.t('manifest.estimated') : '', size: SMALL },
            { text: otherDay && this.words.t('manifest.otherDay', { days: otherDay }), size: SMALL },
          ],
        },
        { width: WIDTHS.stop, lines: stop },
        { width: WIDTHS.needs, lines: needs },
        { width: WIDTHS.actual, lines: [] },
      ],
      { ruled: true },
    );
  }
}
