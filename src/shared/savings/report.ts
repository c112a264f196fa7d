import { fold } from '../basics/folding';
import type { IsoDate } from '../basics/units';
import { ANONYMOUS } from '../records/prescription';
import {
  carrierKeyOf,
  carrierNamesIn,
  type Ceiling,
  type Performance,
  performanceIn,
} from './carrier-figures';
import type { LedgerDay } from './ledger';
import { Counter, type Tally } from './tally';

export const BREAKDOWNS = ['carrier', 'site', 'municipality', 'vehicle', 'base', 'patient'] as const;
export type Breakdown = (typeof BREAKDOWNS)[number];

export interface ReportRow extends Tally {
  /**
   * Empty for the rest: hired transport, whoever is no carrier, anonymised patients, or those whose municipality is unknown or
   * too small to name.
   */
  key: string;
  name: string;
  /** By vehicle and by base, which are the hospital's own, this one row has all that carriers drove. */
  isCarriers?: true;
}

export interface CarrierRow extends ReportRow, Performance {
  ceiling?: Ceiling;
}

/** A carrier that is in today's setup. */
export interface CurrentCarrier {
  key: string;
  name: string;
  ceiling?: Ceiling;
}

export interface Period {
  from: IsoDate;
  until: IsoDate;
}

export interface Report extends Period {
  days: number;
  unpublishedDays: number;
  isAnonymous: boolean;
  total: Tally;
  performance: Performance;
  /** By day, or by month (YYYY-MM) where there are many. */
  trend: ReportRow[];
  /** Each has the dearest first, and is empty where it does not apply. */
  by: Record<Exclude<Breakdown, 'carrier'>, ReportRow[]> & { carrier: CarrierRow[] };
}

const MOST_DAYS_IN_TREND = 45;
/** With fewer, a municipality's row could tell whose treatment it is. */
export const FEWEST_PATIENTS_NAMED = 5;

/** Without `names`, which are by patient number, the report is anonymous. */
export function reportOf(
  period: Period,
  days: readonly LedgerDay[],
  names: ReadonlyMap<string, string> | null,
  carriers: readonly CurrentCarrier[] = [],
): Report {
  const municipalities = municipalityNames(days, names ? 1 : FEWEST_PATIENTS_NAMED);
  const [total, byCarriers] = [new Counter(), new Counter()];
  const [trend, carrier, site, municipality, vehicle, base, patient] = Array.from(
    { length: 7 },
    () => new Counters(),
  );
  for (const { date, services } of days) {
    const inPeriod = trend.of(days.length > MOST_DAYS_IN_TREND ? date.slice(0, 7) : date);
    for (const service of services) {
      const driven = service.carrier ? [byCarriers] : [vehicle.of(service.plate), base.of(service.base)];
      const whole = [total, inPeriod, carrier.of(carrierKeyOf(service)), ...driven];
      const size = service.riders.length;
      for (const rider of service.riders) {
        for (const counter of whole) counter.add(rider, size);
        site.of(rider.site).add(rider, size);
        municipality.of(municipalities.get(rider.municipality) ?? '').add(rider, size);
        if (names) patient.of(isAnonymous(rider.patientNumber) ? '' : rider.patientNumber).add(rider, size);
      }
    }
  }
  const performanceOf = performanceIn(days);
  const withCarriers = ({ dearestFirst: rows }: Counters): ReportRow[] =>
    rows.length > 0 && byCarriers.tally.requests > 0
      ? [...rows, { key: '', name: '', isCarriers: true as const, ...byCarriers.tally }].sort(dearestFirst)
      : rows;
  return {
    from: period.from,
    until: period.until,
    days: days.length,
    unpublishedDays: days.filter(({ isPublished }) => !isPublished).length,
    isAnonymous: !names,
    total: total.tally,
    performance: performanceOf(),
    trend: trend.rows,
    by: {
      carrier: carrierRows(days, carriers, carrier).map((row) => ({ ...row, ...performanceOf(row.key) })),
      site: site.dearestFirst,
      municipality: municipality.dearestFirst,
      vehicle: withCarriers(vehicle),
      base: withCarriers(base),
      patient: patient.dearestFirst.map((row) => ({ ...row, name: names?.get(row.key) ?? row.key })),
    },
  };
}

/** For those that had work or turned it down, and those with a ceiling. Each goes by its latest name. */
function carrierRows(
  days: readonly LedgerDay[],
  current: readonly CurrentCarrier[],
  counters: Counters,
): Omit<CarrierRow, keyof Performance>[] {
  const names = carrierNamesIn(days);
  const bound = current.filter(({ ceiling }) => ceiling);
  const keys = [...names.keys(), ...bound.map(({ key }) => key)];
  if (keys.length === 0) return [];
  for (const key of keys) counters.of(key);
  return counters.dearestFirst.map((row) => ({
    ...row,
    name: current.find(({ key }) => key === row.key)?.name ?? names.get(row.key) ?? '',
    ceiling: bound.find(({ key }) => key === row.key)?.ceiling,
  }));
}

function dearestFirst(a: ReportRow, b: ReportRow): number {
  return b.planned - a.planned;
}

class Counters {
  private readonly byKey = new Map<string, Counter>();

  of(key: string): Counter {
    let counter = this.byKey.get(key);
    if (!counter) this.byKey.set(key, (counter = new Counter()));
    return counter;
  }

  get rows(): ReportRow[] {
    return [...this.byKey].map(([key, { tally }]) => ({ key, name: key, ...tally }));
  }

  get dearestFirst(): ReportRow[] {
    return this.rows.sort(dearestFirst);
  }
}

/** From each spelling to the one that is shown, for the municipalities with enough patients. */
function municipalityNames(days: readonly LedgerDay[], fewestPatients: number): Map<string, string> {
  const patients = new Map<string, Set<string>>();
  for (const { riders } of days.flatMap((day) => day.services))
    for (const { municipality, patientNumber } of riders)
      patients.set(municipality, (patients.get(municipality) ?? new Set<string>()).add(patientNumber));
  return new Map(
    [...Map.groupBy(patients.keys(), fold).values()].flatMap((spellings) => {
      const all = new Set(spellings.flatMap((spelling) => [...(patients.get(spelling) ?? [])]));
      // The anonymised may be the very same people as the others.
      const anonymous = [...all].filter(isAnonymous).length;
      const isEnough = Math.max(anonymous, all.size - anonymous) >= fewestPatients;
      return isEnough ? spellings.map((spelling) => [spelling, spellings[0]]) : [];
    }),
  );
}

function isAnonymous(patientNumber: string): boolean {
  return patientNumber.startsWith(ANONYMOUS);
}
