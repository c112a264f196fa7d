import type { Message } from '../../shared/messages';
import type { Setup } from '../../shared/setup';
import type { Cents } from '../../shared/units';
import { unmetWishes } from '../../shared/wishes';
import type { Board } from '../editing/board';
import { type Change, changesBetween } from '../editing/compare';
import { mend, placeAll, rankedPlacements } from '../editing/mend';
import { bestFew } from '../editing/placements';
import { sketchesOn } from '../editing/sketch';
import type { Desk, OpenPlan } from './desk';
import { rebase, type Rebased } from './rebase';

/** One way to change a plan, as a before and after. */
export interface Option {
  /** For accepting it. */
  id: string;
  changes: Change[];
  costChange: Cents;
  unmetWishes: number;
  /** Limits that it runs over, for which a reason is needed. */
  faults: Message[];
}

export interface Proposal {
  /** The best first. There are several only where a single request is to be placed. */
  options: Option[];
  /** That request's requisition. */
  placed: string | null;
  heldBack: string[];
  names: [requisition: string, name: string][];
}

export const MOST_OPTIONS = 5;

/** The fewest changes that make a plan answer today's prescriptions and fleet. */
export async function propose(desk: Desk, open: OpenPlan): Promise<Proposal> {
  const { boards, placed, setup, demand, heldBack } = await mendedBoards(desk, open);
  const options = boards.map((board) =>
    optionFor(
      open,
      board,
      setup,
      desk.offer(open, 'proposal', () => ({ setup, demand, day: board.day, plan: board.plan })),
    ),
  );
  return { options, placed, heldBack, names: namesIn(open) };
}

export async function mendedBoards(
  desk: Desk,
  open: OpenPlan,
): Promise<Rebased & { boards: Board[]; placed: string | null }> {
  const rebased = await rebase(desk, open);
  const { board, setup } = rebased;
  const mended = mend(board, setup, sketchesOn(open.board, open.stored.setup));
  if (mended.waiting.length !== 1) {
    placeAll(board, mended);
    return { ...rebased, boards: [board], placed: null };
  }
  const [request] = mended.waiting;
  const boards = bestFew(rankedPlacements(board, request, mended.touched), MOST_OPTIONS).map(({ service }) =>
    board.with(service),
  );
  return { ...rebased, boards, placed: board.day.requests[request].requisition };
}

export function optionFor(open: OpenPlan, board: Board, setup: Setup, id: string): Option {
  return {
    id,
    changes: changesBetween(sketchesOn(open.board, open.stored.setup), sketchesOn(board, setup)),
    costChange: board.cost - open.board.cost,
    unmetWishes: unmetWishes(board.day, board.all).length,
    faults: [],
  };
}

export function namesIn({ prescriptions }: OpenPlan): Proposal['names'] {
  return prescriptions.map(({ requisition, name }) => [requisition, name]);
}
