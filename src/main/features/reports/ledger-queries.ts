import type { IsoDate } from '../../../shared/basics/units';
import type { LedgerDay, LedgerRider } from '../../../shared/savings/ledger';
import { type Period, type Report, reportOf } from '../../../shared/savings/report';
import type { Store } from '../../platform/store/database';
import { readLedgerDates, readLedgerDay } from '../../platform/store/ledger';
import { readDatesOf, readPatientNames } from '../../platform/store/patients';
import { readPlan } from '../../platform/store/plans';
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
  const days = ledgerDaysOn(store, readLedgerDates(store, query.from, query.until));
  return reportOf(
    query,
    days.filter(({ isPublished }) => isPublished || !query.publishedOnly),
    query.isAnonymous ? null : readPatientNames(store),
  );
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
