// What the check of a statement says of its lines, and what the coordinator has made of that.
import { type Cents, type IsoDate, sumOf } from '../basics/units';
import type { Message } from '../messages';
import type { Wording } from '../text/wording';

/** In the order that they are listed. `cleared` was answered and no longer differs, and `agreed` is no finding. */
export const FINDING_KINDS = [
  'unreadable',
  'overcharge',
  'missed',
  'cancelled',
  'otherCarrier',
  'unknown',
  'doubled',
  'overlap',
  'undercharge',
  'platform',
  'cleared',
  'agreed',
] as const;

export const FINDING_STATES = ['open', 'disputed', 'settled'] as const;
export type FindingState = (typeof FINDING_STATES)[number];

/** What one line comes to, or all the lines that a statement has for one service. */
export interface Verdict {
  statement: number;
  /** The id of its first line. */
  line: number;
  kind: (typeof FINDING_KINDS)[number];
  place: string;
  date: IsoDate | null;
  plate: string;
  /** As the statement gives them. */
  requisitions: string;
  detail: Message;
  /** For the hospital alone, since it may name another carrier. */
  aside?: Message;
  billed: Cents | null;
  due: Cents | null;
  /** The national platform's own value, where the statement gives it. */
  platform: Cents | null;
  /** Billed less due. Null for an overlap, whose lines are each priced by themselves, and for an unreadable line. */
  difference: Cents | null;
}

/** A line may have one finding of each. */
export const SUBJECTS = ['amount', 'overlap'] as const;

/** It holds only for the amounts that it was given on. */
export interface Answer extends Pick<Verdict, 'statement' | 'line' | 'billed' | 'due'> {
  subject: (typeof SUBJECTS)[number];
  state: FindingState;
  note: string;
}

export interface Finding extends Verdict, Pick<Answer, 'subject' | 'state' | 'note'> {
  /** The answer that lapsed when the amounts changed. */
  was?: Pick<Answer, 'state' | 'billed' | 'due'>;
  /** Changes with its amounts, its state and its note. */
  version: string;
}

export const LONGEST_NOTE = 500;

/** Those that are the carrier's to answer, and are not yet settled. */
export function findingsForLetter(findings: readonly Finding[]): Finding[] {
  return findings.filter(
    ({ kind, state }) => state !== 'settled' && kind !== 'platform' && kind !== 'cleared',
  );
}

export function differenceOf(verdicts: readonly Verdict[]): Cents {
  return sumOf(verdicts, ({ difference }) => difference ?? 0);
}

export function differenceText(amount: Cents, words: Wording): string {
  return amount === 0 ? words.money(0) : words.change(amount);
}

const AMOUNTS = ['billed', 'platform', 'due', 'difference'] as const;
type Amount = (typeof AMOUNTS)[number];

/** The platform's value only where there is one. */
export function amountsShown(rows: readonly Pick<Verdict, 'platform'>[]): Amount[] {
  return AMOUNTS.filter((amount) => amount !== 'platform' || rows.some(({ platform }) => platform !== null));
}

export function amountText(verdict: Verdict, amount: Amount, words: Wording): string {
  const cents = verdict[amount];
  if (cents === null) return '';
  return amount === 'difference' ? differenceText(cents, words) : words.money(cents);
}

/** All that the hospital is told of it. */
export function detailText({ detail, aside, was }: Verdict & Pick<Finding, 'was'>, words: Wording): string {
  const lapsed =
    was &&
    words.t('invoice.lapsed', {
      state: was.state,
      difference:
        was.billed === null || was.due === null ? 'none' : differenceText(was.billed - was.due, words),
    });
  return [lapsed, words.say(detail), aside && words.say(aside)].filter(Boolean).join('. ');
}
