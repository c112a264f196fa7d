// Reprices a period on request. The preview works out all that would be stored, and applying stores exactly that.
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { dateOf } from '../../../shared/basics/calendar';
import { type Cents, type IsoDate, sumOf } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { carrierKeyOf } from '../../../shared/savings/carrier-figures';
import { dueFor, type LedgerDay, ledgerOf } from '../../../shared/savings/ledger';
import type { Period } from '../../../shared/savings/report';
import type { Setup } from '../../../shared/setup/setup';
import { digestOf } from '../../platform/files/digest';
import { audited } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import { isArchived, readLedgerDates, saveLedgerDay } from '../../platform/store/ledger';
import { readPlan } from '../../platform/store/plans';
import { readRecordsOn } from '../../platform/store/prescriptions';
import {
  packedPlan,
  type PackedPlan,
  readDayVersion,
  writeRepricedPlan,
} from '../../platform/store/repriced-plans';
import { requireSetup } from '../../platform/store/setup';
import { ledgerDaysOn } from '../reports/ledger-queries';
import { repriceDay } from './reprice-day';

export interface RepricingQuery extends Period {
  /** Its `id` in the setup. Null for all who drive. */
  carrier: string | null;
}

/** The actual or expected spend on the days that change. */
export interface RepricedRow {
  /** Empty for the hospital's fleet and hired transport. */
  key: string;
  name: string;
  /** Those whose amount changes. */
  services: number;
  before: Cents;
  after: Cents;
}

export interface LeftDay {
  date: IsoDate;
  /** With `hidden`, only that many `services` are left, and the rest of the day is repriced. */
  reason: 'anonymised' | 'draft' | 'hidden';
  services: number;
}

export interface RepricingPreview {
  id: string;
  plannedDays: number;
  changedDays: number;
  rows: RepricedRow[];
  left: LeftDay[];
}

interface Work {
  store: Store;
  query: RepricingQuery;
  setup: Setup;
  dates: IsoDate[];
  /** Of each of the dates that has been read. */
  versions: string[];
  changes: { plan: PackedPlan; ledger: LedgerDay }[];
  rows: Map<string, RepricedRow>;
  left: LeftDay[];
  /** Set once the preview is whole. */
  id?: string;
}

/** It holds the last preview until that is applied, or another is asked for. */
export class Repricer {
  private work: Work | null = null;

  constructor(private readonly beingPlanned: () => IsoDate | undefined) {}

  get progress(): { done: number; days: number } {
    return { done: this.work?.versions.length ?? 0, days: this.work?.dates.length ?? 0 };
  }

  /** It gives way between days. */
  async preview({ store, now }: StoreContext, query: RepricingQuery): Promise<RepricingPreview> {
    const setup = requireSetup(store);
    const { from, until, carrier } = query;
    if (from > until) throw new Refusal('report.badPeriod');
    if (carrier !== null && !setup.carriers.some(({ id }) => id === carrier))
      throw new Refusal('invoice.unknownCarrier', { carrier });
    const dates = readLedgerDates(store, from, until).sort();
    const work: Work = { store, query, setup, dates, versions: [], changes: [], rows: new Map(), left: [] };
    this.work = work;
    for (const date of dates) {
      addDay(work, date, dateOf(now));
      await nextTurn();
      if (this.work !== work || !store.open) throw new Refusal('reprice.stopped');
    }
    work.id = randomUUID();
    const rows = [...work.rows.values()].filter((row) => row.services > 0);
    return {
      id: work.id,
      plannedDays: dates.length,
      changedDays: work.changes.length,
      rows,
      left: work.left,
    };
  }

  stop(): void {
    this.work = null;
  }

  apply(context: StoreContext, id: string): void {
    const [{ work }, { store }] = [this, context];
    if (work?.id !== id || work.store !== store || hasMoved(work)) throw new Refusal('reprice.stale');
    const { query, setup, changes, rows } = work;
    if (changes.length === 0) throw new Refusal('reprice.nothing');
    if (changes.some(({ ledger }) => ledger.date === this.beingPlanned()))
      throw new Refusal('edit.whilePlanning');
    const name = setup.carriers.find((each) => each.id === query.carrier)?.name;
    const values = {
      days: changes.length,
      difference: sumOf([...rows.values()], ({ before, after }) => after - before),
      details: [name, `${query.from} – ${query.until}`].filter(Boolean).join(', '),
    };
    audited(context, { action: 'repriced', values }, () => {
      for (const { plan, ledger } of changes) {
        writeRepricedPlan(store, ledger.date, plan);
        saveLedgerDay(store, ledger);
      }
    });
    this.work = null;
  }
}

function addDay(work: Work, date: IsoDate, today: IsoDate): void {
  const { store, setup, query, left } = work;
  work.versions.push(readDayVersion(store, date));
  const stored = isArchived(store, date) ? null : readPlan(store, date);
  if (!stored) return void left.push({ date, reason: 'anonymised', services: 0 });
  const prescriptions = readRecordsOn(store, date);
  const repriced = repriceDay(date, stored, prescriptions, setup, query.carrier);
  if (!repriced) return;
  // Under other tariffs another plan may be the best, and repricing it would hide that it is outdated.
  if (!stored.publishedAt && date >= today) return void left.push({ date, reason: 'draft', services: 0 });
  if (repriced.hidden > 0) left.push({ date, reason: 'hidden', services: repriced.hidden });

  const [before] = ledgerDaysOn(store, [date]);
  const ledger = { ...before, ...ledgerOf(repriced.stored, prescriptions) };
  work.changes.push({ plan: packedPlan(repriced.stored), ledger });
  const earlier = new Map(before.services.map((service) => [service.number, dueFor(service)]));
  for (const service of ledger.services) {
    const key = carrierKeyOf(service);
    const name = setup.carriers.find(({ id }) => id === key)?.name ?? service.carrier?.name ?? '';
    const row = work.rows.get(key) ?? { key, name, services: 0, before: 0, after: 0 };
    const [was, is] = [earlier.get(service.number) ?? 0, dueFor(service)];
    work.rows.set(key, {
      ...row,
      services: row.services + Number(was !== is),
      before: row.before + was,
      after: row.after + is,
    });
  }
}

function hasMoved({ store, query, setup, dates, versions }: Work): boolean {
  const tariffsOf = (each: Setup): unknown =>
    [{ ...each, id: '' }, ...each.carriers].map(({ id, tariff, laterTariffs }) => [id, tariff, laterTariffs]);
  const now = readLedgerDates(store, query.from, query.until).sort();
  return (
    digestOf([tariffsOf(setup), dates, versions]) !==
    digestOf([tariffsOf(requireSetup(store)), now, now.map((date) => readDayVersion(store, date))])
  );
}
