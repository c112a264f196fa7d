import { buildDay, type Day, type Request, type RequestIndex } from '../../shared/day';
import { asLogged, directionsOf, requestKey } from '../../shared/day-log';
import type { Setup } from '../../shared/setup';
import type { Point } from '../../shared/units';
import { withWishes } from '../../shared/wishes';
import { Board } from '../editing/board';
import { Workbench } from '../editing/workbench';
import { requireSetup } from '../store/setup';
import { readWishes } from '../store/wishes';
import type { Desk, OpenPlan } from './desk';
import { travelAfter } from './kept-legs';
import { zonedDay } from './measure-day';
import { demandOf } from './outdating';

export interface Rebased {
  setup: Setup;
  /** Empty. */
  board: Board;
  demand: string;
  /** Requisitions that have changed, but whose service is under way and goes on as it was. */
  heldBack: string[];
}

/**
 * A stored plan's day with today's prescriptions, sites and fleet, and its own rules, tariff and distances.
 * The requests `released` are leaving a service under way, and count as not on it.
 */
export async function rebase(
  { place: { store, distances } }: Desk,
  open: OpenPlan,
  released: ReadonlySet<RequestIndex> = new Set(),
): Promise<Rebased> {
  const { date, stored, prescriptions } = open;
  const setup = setupFor(open, requireSetup(store));
  const live = prescriptions.filter(({ cancelled }) => !cancelled);
  const asked = zonedDay(setup, date, live, distances);
  const { day, heldBack } = withThoseUnderWay(
    { ...asked, requests: asLogged(asked.requests, stored.log) },
    setup,
    open,
    released,
  );
  const travel = await travelAfter(stored, day, setup, prescriptions, distances);
  const bench = new Workbench(withWishes({ ...day, travel }, setup, prescriptions, readWishes(store)));
  return {
    setup,
    board: new Board(bench, open.board.lastNumber, open.board.now),
    demand: demandOf(buildDay(setup, date, live)),
    heldBack,
  };
}

/** A vehicle that is out on a service stays as it set out, even if it has left the fleet. So does a site that is gone. */
function setupFor({ date, stored, board }: OpenPlan, current: Setup): Setup {
  const withGone = <Item extends { id: string }>(now: Item[], then: Item[]): Item[] => [
    ...now,
    ...then.filter(({ id }) => !now.some((each) => each.id === id)),
  ];
  const out = new Set(
    board.all.flatMap(({ vehicle, isUnderWay }) =>
      isUnderWay && vehicle !== null ? [stored.setup.vehicles[vehicle]] : [],
    ),
  );
  const hasSetOut = board.all.some(({ isUnderWay }) => isUnderWay);
  return {
    ...stored.setup,
    sites: hasSetOut ? withGone(current.sites, stored.setup.sites) : current.sites,
    bases: withGone(
      current.bases,
      stored.setup.bases.filter(({ id }) => [...out].some(({ base }) => base === id)),
    ),
    vehicles: withGone(
      current.vehicles,
      [...out].map((vehicle) => ({ ...vehicle, datesOff: [date] })),
    ),
  };
}

/** Requests on services under way are taken from the plan as it stands, in place of whatever is now asked for them. */
function withThoseUnderWay(
  day: Day,
  setup: Setup,
  { board, stored }: OpenPlan,
  released: ReadonlySet<RequestIndex>,
): { day: Day; heldBack: string[] } {
  const points = [...day.travel.points];
  const asked = Map.groupBy(day.requests, ({ requisition }) => requisition);
  const isAt = (place: number, { lat, lon }: Point): boolean =>
    points[place].lat === lat && points[place].lon === lon;
  const pinned = board.all
    .flatMap(({ requests, isUnderWay }) => (isUnderWay ? requests : []))
    .filter((at) => !released.has(at))
    .map((at): Request => {
      const request = board.day.requests[at];
      const point = board.day.travel.points[request.home];
      const home =
        asked.get(request.requisition)?.find((each) => isAt(each.home, point))?.home ??
        points.push(point) - 1;
      return {
        ...request,
        home,
        site: setup.sites.findIndex(({ id }) => id === stored.setup.sites[request.site].id),
      };
    });

  const replaced = new Set<Request>();
  const heldBack = pinned.filter((request) => {
    const own = asked.get(request.requisition) ?? [];
    const same = own.find((each) => requestKey(each) === requestKey(request));
    const overlapping = own.filter((each) =>
      directionsOf(each).some((direction) => directionsOf(request).includes(direction)),
    );
    for (const each of same ? [same] : overlapping) replaced.add(each);
    return JSON.stringify(same) !== JSON.stringify(request);
  });
  const requests = [...day.requests.filter((request) => !replaced.has(request)), ...pinned];
  return {
    day: { ...day, requests, travel: { ...day.travel, points } },
    heldBack: [...new Set(heldBack.map(({ requisition }) => requisition))],
  };
}
