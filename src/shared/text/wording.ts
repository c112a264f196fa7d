import { IntlMessageFormat } from 'intl-messageformat';
import { addDays } from '../basics/calendar';
import { wallClock } from '../basics/clock';
import type { Cents, IsoDate, Metres, Minutes } from '../basics/units';
import { type Language, type Message, type MessageKey, MESSAGES } from '../messages';
import type { Day } from '../model/day';
import { needsOf, type Transport } from '../records/prescription';
import type { JudgedService } from '../rules/judge';
import { driveSourcesOf, hasRoads } from '../views/estimates';
import { hireOn } from '../model/day';
import { carrierOf } from '../model/plan';
import { isHired } from '../model/provider';
import type { PlanView } from '../views/plan-view';

const A_SUNDAY: IsoDate = '2023-01-01';
const LOCALES: Record<Language, string> = { pt: 'pt-PT', en: 'en-GB' };

/** Messages, amounts and dates in one language, the same on screen, on paper and in the terminal. */
export class Wording {
  readonly locale: string;
  private readonly formats = new Map<MessageKey, IntlMessageFormat>();
  private readonly dateFormats = new Map<string, Intl.DateTimeFormat>();
  private readonly euros: Intl.NumberFormat;
  private readonly tenths: Intl.NumberFormat;

  constructor(readonly language: Language) {
    this.locale = LOCALES[language];
    this.euros = new Intl.NumberFormat(this.locale, {
      style: 'currency',
      currency: 'EUR',
      useGrouping: 'always',
    });
    this.tenths = new Intl.NumberFormat(this.locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  }

  readonly t = (key: MessageKey, values: Message['values'] = {}): string => {
    const format =
      this.formats.get(key) ??
      new IntlMessageFormat(MESSAGES[key][this.language], this.locale, undefined, { ignoreTag: true });
    this.formats.set(key, format);
    const worded = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'object' ? this.say(value) : value,
    ]);
    return String(format.format(Object.fromEntries(worded)));
  };

  say({ key, values }: Message): string {
    return this.t(key, values);
  }

  money(amount: Cents): string {
    return this.euros.format(amount / 100);
  }

  wholeEuros(amount: Cents): string {
    return this.money(Math.round(amount / 100) * 100).replace(/[.,]00(?!\d)/, '');
  }

  decimal(value: number): string {
    return this.tenths.format(value);
  }

  km(distance: Metres): string {
    return `${this.tenths.format(distance / 1000)}\u00a0km`;
  }

  /** To the metre, so that a price can be checked by hand. */
  exactKm(distance: Metres): string {
    return `${(distance / 1000).toLocaleString(this.locale, { minimumFractionDigits: 1 })}\u00a0km`;
  }

  /** A service's length, and how far it can be trusted. */
  distanceOf(day: Day, service: JudgedService): string {
    const sources = driveSourcesOf(day, service);
    const distance = this.km(service.distance);
    if (!sources.has('estimate')) return distance;
    return this.t(sources.size > 1 ? 'travel.partlyEstimated' : 'travel.estimated', { distance });
  }

  /** Where a plan's distances came from. */
  travelNote({ day, services }: PlanView): string {
    if (day.travel.kind === 'estimate') return this.t('travel.estimatedNote');
    const used = new Set(services.flatMap((service) => [...driveSourcesOf(day, service)]));
    // It carries the credit for the maps too.
    if (hasRoads(day.travel)) used.add('road');
    const notes = (['road', 'agreed', 'estimate'] as const).filter((source) => used.has(source));
    return notes.map((source) => this.t(`travel.note.${source}`)).join(' ');
  }

  percent(part: number, whole: number): string {
    return `${this.tenths.format(whole === 0 ? 0 : (100 * part) / whole)}%`;
  }

  longDate(date: IsoDate): string {
    return this.date(date, { dateStyle: 'full' });
  }

  shortDate(date: IsoDate): string {
    return this.date(date, { day: '2-digit', month: '2-digit', year: 'numeric' });
  }

  /** Of YYYY-MM-DDTHH:MM. */
  dateAndTime(at: string): string {
    return `${this.shortDate(at.slice(0, 10))} ${at.slice(11)}`;
  }

  /** Of YYYY-MM, or of a whole date. */
  month(date: string): string {
    return this.date(date, { month: 'long', year: 'numeric' });
  }

  weekday(date: IsoDate): string {
    return this.date(date, { weekday: 'long' });
  }

  /** 0 is Sunday. */
  shortWeekday(day: number): string {
    return this.date(addDays(A_SUNDAY, day), { weekday: 'short' }).slice(0, 3);
  }

  needs(patient: Transport): string[] {
    const needs = needsOf(patient).map((need) => this.t(`need.${need}`));
    return patient.companions > 0
      ? [...needs, this.t('count.companions', { count: patient.companions }).replace(' ', '\u00a0')]
      : needs;
  }

  /** The time that a stop at the site is for: the appointment on arriving, and its end on leaving. */
  siteTime(patient: Transport, action: 'pickup' | 'dropoff'): string {
    const time = action === 'dropoff' ? patient.appointment : patient.end;
    const key =
      action === 'dropoff' ? 'stop.appointment' : patient.endAssumed ? 'stop.readyAssumed' : 'stop.ready';
    return time === null ? '' : this.t(key, { time: wallClock(time) });
  }

  /** How close a plan is to the cheapest possible. Null, and nothing is claimed, where there is no proof. */
  proof({
    cost,
    lowerBound,
    boundAssumesFixed,
    boundAssumesRidingRules,
    uncovered = [],
  }: Pick<PlanView, 'cost' | 'lowerBound'> &
    Partial<Pick<PlanView, 'boundAssumesFixed' | 'boundAssumesRidingRules' | 'uncovered'>>): string | null {
    if (lowerBound === null) return null;
    const bare =
      lowerBound === cost
        ? this.t('proof.best')
        : this.t('proof.within', { amount: this.money(cost - lowerBound) });
    const claim =
      uncovered.length > 0 ? this.t('proof.withUncovered', { claim: bare, count: uncovered.length }) : bare;
    if (boundAssumesFixed)
      return this.t(boundAssumesRidingRules ? 'proof.aroundBoth' : 'proof.aroundFixed', { claim });
    return boundAssumesRidingRules ? this.t('proof.aroundRidingRules', { claim }) : claim;
  }

  /** How many services the fleet has, and how many others have. */
  whoDrives({ day, services }: Pick<PlanView, 'day' | 'services'>): string {
    const carriers = services.flatMap((service) => carrierOf(day, service)?.key ?? []);
    const hired = services.filter(isHired).length;
    const fleet = services.length - hired - carriers.length;
    if (hireOn(day)) return this.t('totals.fleetAndHired', { fleet, hired });
    return this.t('totals.fleetAndCarriers', {
      fleet,
      others: carriers.length,
      carriers: new Set(carriers).size,
    });
  }

  opportunity({ move, saving, joins }: { move: Minutes; saving: Cents; joins: number[] }): string {
    return this.t('opportunity.text', {
      move: this.t(move < 0 ? 'opportunity.earlier' : 'opportunity.later', { minutes: Math.abs(move) }),
      count: joins.length,
      services: new Intl.ListFormat(this.locale).format(joins.map(String)),
      amount: this.money(saving),
    });
  }

  /** A change in cost, with its sign. */
  change(amount: Cents): string {
    return `${amount < 0 ? '−' : '+'}${this.money(Math.abs(amount))}`;
  }

  private date(date: IsoDate, options: Intl.DateTimeFormatOptions): string {
    const key = JSON.stringify(options);
    const format =
      this.dateFormats.get(key) ?? new Intl.DateTimeFormat(this.locale, { ...options, timeZone: 'UTC' });
    this.dateFormats.set(key, format);
    const text = format.format(new Date(date));
    return text[0].toUpperCase() + text.slice(1);
  }
}
