import type { InferResponseType } from 'hono/client';
import type { DaySummary } from '../../main/platform/store/prescriptions';
import { addDays } from '../../shared/basics/calendar';
import { nowByWallClock, today } from '../../shared/basics/system-clock';
import type { IsoDate } from '../../shared/basics/units';
import { type Language, languageFor } from '../../shared/messages';
import { Wording } from '../../shared/text/wording';
import { api, json } from './backend';

export type Screen = 'day' | 'week' | 'savings' | 'import' | 'records' | 'setup' | 'print' | 'reprint';
type SessionFacts = InferResponseType<typeof api.session.$get>;

/** What every screen shares: the store's summary, the language, and where the user is. */
class Session {
  facts = $state.raw<SessionFacts | null>(null);
  screen = $state<Screen>('day');
  recordsTab = $state<'patients' | 'prescriptions' | 'series' | 'ridingRules' | 'held' | 'rough' | 'audit'>(
    'patients',
  );
  /** Goes up whenever the records may have changed. */
  revision = $state(0);
  /** By the wall clock. */
  minute = $state(nowByWallClock());
  date = $state<IsoDate | null>(null);
  private readonly language = $derived(this.facts?.language ?? languageFor(navigator.languages));
  readonly words = $derived(new Wording(this.language));

  async refresh(): Promise<void> {
    const facts = (this.facts = await json(api.session.$get()));
    if (!facts.days.some((day) => day.date === this.date)) this.date = nextToPlan(facts.days);
    this.revision++;
  }

  async prefer(preferences: {
    language?: Language;
    searchSeconds?: number;
    printsNotes?: boolean;
    asksName?: boolean;
  }): Promise<void> {
    await api.session.preferences.$put({ json: preferences });
    await this.refresh();
  }

  async useSample(inUse: boolean): Promise<void> {
    await api.session.sample.$put({ json: { inUse } });
    this.date = null;
    await this.refresh();
  }
}

function nextToPlan(days: DaySummary[]): IsoDate | null {
  const ahead = days.filter((day) => day.date > today());
  // A day far ahead may be a mistyped date, and should not hide this week's.
  const pending = ahead.find((day) => !day.planned && day.date < addDays(ahead[0].date, 7));
  return (pending ?? ahead.at(0) ?? days.at(-1))?.date ?? null;
}

export const session = new Session();

export const t: Wording['t'] = (key, values) => session.words.t(key, values);
