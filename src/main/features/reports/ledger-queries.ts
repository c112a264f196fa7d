import { type IsoDate, sumOf } from '../../../shared/basics/units';
import { dueFor, type LedgerDay, type LedgerRider } from '../../../shared/savings/ledger';
import { type CurrentCarrier, type Period, type Report, reportOf } from '../../../shared/savings/report';
import type { Store } from '../../platform/store/database';
import { readLedgerDates, readLedgerDay } from '../../platform/store/ledger';
import { readDatesOf, readPatientNames } from '../../platform/store/patients';
import { readPlan } from '../../platform/store/plans';
import { readSetup } from '../../platform/store/setup';
import { enterInLedger } from '../plans/save-plan';

export interface ReportQuery extends Period {
  publishedOnly: boolean;
  isAnonymous: boolean;
}

export interface HistoryRow extends LedgerRider {
  date: IsoDate;
  service: number;
}

/** The ledger of those dates that have a plan. A draft is entered when it is first asked for. */
export function ledgerDaysOn(store: Store, dates: readonly IsoDate[]): LedgerDay[] {
  const enter = (date: IsoDate): LedgerDay | null => {
    const stored = readPlan(store, date);
    return stored && enterInLedger(store, date, stored);
  };
  return store.transaction(() =>
    dates.toSorted().flatMap((date) => readLedgerDay(store, date) ?? enter(date) ?? []),
  )();
}

export function viewReport(store: Store, query: ReportQuery): Report {
  const days = countedDays(store, query, readLedgerDates(store, query.from, query.until));
  const names = query.isAnonymous ? null : readPatientNames(store);
  return reportOf(query, days, names, currentCarriers(store, query, days));
}

function countedDays(store: Store, { publishedOnly }: ReportQuery, dates: IsoDate[]): LedgerDay[] {
  return ledgerDaysOn(store, dates).filter(({ isPublished }) => isPublished || !publishedOnly);
}

/** Each with the ceiling that touches the period, and what is spent over that ceiling's own dates. */
function currentCarriers(store: Store, query: ReportQuery, inPeriod: readonly LedgerDay[]): CurrentCarrier[] {
  const carriers = (readSetup(store)?.carriers ?? []).map(({ id, name, ceiling }) => ({
    key: id,
    name,
    ceiling: ceiling && ceiling.from <= query.until && ceiling.until >= query.from ? ceiling : undefined,
  }));
  const beyond = carriers
    .flatMap(({ ceiling }) => (ceiling ? readLedgerDates(store, ceiling.from, ceiling.until) : []))
    .filter((date) => date < query.from || date > query.until);
  const days = [...inPeriod, ...countedDays(store, query, [...new Set(beyond)])];
  const spentBy = (key: string, { from, until }: Period): number =>
    sumOf(
      days.filter(({ date }) => from <= date && date <= until),
      ({ services }) => sumOf(services, (service) => (service.carrier?.key === key ? dueFor(service) : 0)),
    );
  return carriers.map(({ ceiling, ...carrier }) => ({
    ...carrier,
    ceiling: ceiling && { ...ceiling, spent: spentBy(carrier.key, ceiling) },
  }));
}

export function historyOf(store: Store, patientNumber: string): HistoryRow[] {
  return ledgerDaysOn(store, readDatesOf(store, patientNumber)).flatMap(({ date, services }) =>
    services.flatMap(({ number, riders }) =>
      riders
        .filter((rider) => rider.patientNumber === patientNumber)
        .map((rider) => ({ ...rider, date, service: number })),
    ),
  );
}
