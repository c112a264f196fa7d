// Joins a statement's verdicts to the coordinator's answers. An answer lapses when its amounts change, and its note stays.
import { type Answer, type Finding, FINDING_KINDS, type Verdict } from '../../../shared/savings/findings';
import type { KeptLine } from '../../../shared/savings/statement';
import { digestOf } from '../../platform/files/digest';

export function keyOf({ line, subject }: Pick<Answer, 'line' | 'subject'>): string {
  return `${line} ${subject}`;
}

export function findingsOf(
  verdicts: readonly Verdict[],
  answers: readonly Answer[],
  lines: readonly KeptLine[],
): Finding[] {
  const left = new Map(answers.map((answer) => [keyOf(answer), answer]));
  const findings = verdicts
    .filter(({ kind }) => kind !== 'agreed')
    .map((verdict) => {
      const subject = verdict.kind === 'overlap' ? 'overlap' : 'amount';
      const answer = left.get(keyOf({ ...verdict, subject }));
      left.delete(keyOf({ ...verdict, subject }));
      return answered(verdict, subject, answer);
    });
  // The carrier may have been told of these, or have credited them, so they do not go unseen.
  const cleared = [...left.values()].flatMap((answer) => {
    const line = lines.find(({ id }) => id === answer.line);
    const isWorthShowing = answer.state !== 'open' || answer.note !== '' || answer.billed === null;
    return line && isWorthShowing ? answered(clearedOn(line), answer.subject, answer) : [];
  });
  return [...findings, ...cleared].sort(
    (a, b) => FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind),
  );
}

function answered(verdict: Verdict, subject: Answer['subject'], answer: Answer | undefined): Finding {
  const { billed, due } = verdict;
  const holds = answer?.billed === billed && answer.due === due;
  const [state, note] = [holds ? answer.state : 'open', answer?.note ?? ''] as const;
  const hasLapsed = answer && !holds && answer.state !== 'open';
  return {
    ...{ ...verdict, subject, state, note },
    ...(hasLapsed && { was: { state: answer.state, billed: answer.billed, due: answer.due } }),
    version: digestOf([billed, due, state, note]),
  };
}

function clearedOn({ statement, id, place, date, plate, requisitions }: KeptLine): Verdict {
  return {
    ...{ statement, line: id, place, date, plate, requisitions },
    kind: 'cleared',
    detail: { key: 'invoice.cleared' },
    ...{ billed: null, due: null, platform: null, difference: null },
  };
}
