import { fold } from '../text';
import type { IsoDate } from '../units';
import type { LedgerDay } from './ledger';
import { type Seat, type Tally, tallyOf } from './tally';

export const BREAKDOWNS = ['site', 'municipality', 'vehicle', 'base', 'patient'] as const;
export type Breakdown = (typeof BREAKDOWNS)[number];

export interface ReportRow extends Tally {
  /** Empty for the rest: hired transport, or those whose municipality is unknown or too small to name. */
  key: string;
  name: string;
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
  /** By day, or by month (YYYY-MM) where there are many. */
  trend: ReportRow[];
  /** Each has the dearest first. */
  by: Record<Breakdown, ReportRow[]>;
}

const MOST_DAYS_IN_TREND = 45;
/** With fewer, a municipality's row could tell whose treatment it is. */
export const FEWEST_PATIENTS_NAMED = 5;

/** Without `names`, which are by patient number, the report is anonymous. */
export function reportOf(
  period: Period,
  days: readonly LedgerDay[],
  names: ReadonlyMap<string, string> | null,
): Report {
  const seats: (Seat & { date: IsoDate })[] = [];
  for (const { date, services } of days)
    for (const service of services) for (const rider of service.riders) seats.push({ date, service, rider });

  const rowsBy = (keyOf: (seat: (typeof seats)[number]) => string): ReportRow[] =>
    [...Map.groupBy(seats, keyOf)].map(([key, own]) => ({ key, name: key, ...tallyOf(own) }));
  const dearestFirst = (keyOf: (seat: Seat) => string): ReportRow[] =>
    rowsBy(keyOf).sort((a, b) => b.planned - a.planned);
  const municipalities = municipalityNames(seats, names ? 1 : FEWEST_PATIENTS_NAMED);
  return {
    from: period.from,
    until: period.until,
    days: days.length,
    unpublishedDays: days.filter(({ isPublished }) => !isPublished).length,
    isAnonymous: !names,
    total: tallyOf(seats),
    trend: rowsBy(({ date }) => (days.length > MOST_DAYS_IN_TREND ? date.slice(0, 7) : date)),
    by: {
      site: dearestFirst(({ rider }) => rider.site),
      municipality: dearestFirst(({ rider }) => municipalities.get(rider.municipality) ?? ''),
      vehicle: dearestFirst(({ service }) => service.plate),
      base: dearestFirst(({ service }) => service.base),
      patient: names
        ? dearestFirst(({ rider }) => rider.patientNumber).map((row) => ({
            ...row,
            name: names.get(row.key) ?? row.key,
          }))
        : [],
    },
  };
}

/** From each spelling to the one that is shown, for the municipalities with enough patients. */
function municipalityNames(seats: readonly Seat[], fewestPatients: number): Map<string, string> {
  const bySpelling = Map.groupBy(seats, ({ rider }) => rider.municipality);
  const names = new Map<string, string>();
  for (const spellings of Map.groupBy(bySpelling.keys(), fold).values()) {
    const patients = new Set<string>();
    for (const spelling of spellings)
      for (const { rider } of bySpelling.get(spelling) ?? []) patients.add(rider.patientNumber);
    if (patients.size >= fewestPatients) for (const spelling of spellings) names.set(spelling, spellings[0]);
  }
  return names;
}
