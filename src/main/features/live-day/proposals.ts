import type { Cents } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { unmetWishes } from '../../../shared/model/riding-rules';
import type { Setup } from '../../../shared/setup/setup';
import { latenessOf } from '../../../shared/text/violation-message';
import { type Change, changesBetween } from '../../planning/repair/compare';
import { mend, placeAll, rankedPlacements } from '../../planning/repair/repair-plan';
import { sketchesOn } from '../../planning/repair/service-outline';
import { bestFew } from '../../planning/scheduling/placements';
import type { Board } from '../../planning/scheduling/working-plan';
import type { Step } from '../../platform/store/plan-steps';
import { type Desk, judgedOf, type OpenPlan } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { rebase } from './refresh-inputs';
import { tripQuestions } from './trip-questions';

/** One way to change a plan, as a before and after. */
export interface Option {
  /** For accepting it. */
  id: string;
  changes: Change[];
  costChange: Cents;
  unmetWishes: number;
  /** The limits that it runs over. */
  faults: Message[];
  /** Not where it is only as late as it must be. */
  needsReason: boolean;
}

export interface Proposal {
  /** The best first. There are several only where a single request is to be placed. */
  options: Option[];
  /** That request's requisition. */
  placed: string | null;
  /** Requisitions that have changed, but whose service is under way and goes on as it was. */
  heldBack: string[];
  names: [requisition: string, name: string][];
}

export const MOST_OPTIONS = 5;

/** The fewest changes that make a plan answer today's prescriptions and fleet. */
export async function propose(desk: Desk, open: OpenPlan, step: Step = 'proposal'): Promise<Proposal> {
  const { boards, placed, setup } = await mendedBoards(desk, open);
  const { log } = open.stored;
  const options = boards.map((board) =>
    optionFor(
      open,
      board,
      setup,
      desk.offer(open, step, () => ({ setup, day: board.day, plan: board.plan, log })),
    ),
  );
  const heldBack = tripQuestions(open, open.stored, judgedOf(open))
    .filter(({ kind }) => kind === 'changed' || kind === 'cancelled')
    .map(({ requisition }) => requisition);
  return { options, placed, heldBack: [...new Set(heldBack)], names: namesIn(open) };
}

export async function mendedBoards(
  desk: Desk,
  open: OpenPlan,
): Promise<{ setup: Setup; boards: Board[]; placed: string | null }> {
  const { board, setup } = await rebase(desk, open);
  const mended = mend(board, setup, sketchesOn(open.board, open.stored.setup));
  if (mended.waiting.length !== 1) {
    placeAll(board, mended);
    return { setup, boards: [board], placed: null };
  }
  const [request] = mended.waiting;
  const boards = bestFew(rankedPlacements(board, request, mended.touched), MOST_OPTIONS).map(({ service }) =>
    board.with(service),
  );
  for (const each of boards) placeAll(each, { ...mended, waiting: [] });
  return { setup, boards, placed: board.day.requests[request].requisition };
}

export function optionFor(open: OpenPlan, board: Board, setup: Setup, id: string): Option {
  const changes = changesBetween(
    sketchesOn(open.board, open.stored.setup),
    sketchesOn(board, setup),
    ({ start, cost }) => [start, cost],
  );
  const late = changes.flatMap(({ number }) => {
    const entry = board.find(number);
    return entry?.overridden?.reason === '' && !entry.isUnderWay ? [entry] : [];
  });
  const patients = late.length > 0 ? patientsOf(open.date, setup, board.day, open.records) : [];
  return {
    id,
    changes,
    costChange: board.cost - open.board.cost,
    unmetWishes: unmetWishes(board.day, board.all).length,
    faults: late.flatMap((entry) => latenessOf({ day: board.day, patients }, entry)),
    needsReason: false,
  };
}

export function namesIn({ records }: OpenPlan): Proposal['names'] {
  return records.map(({ requisition, name }) => [requisition, name]);
}
