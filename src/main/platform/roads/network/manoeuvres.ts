import type { Extract, Restriction } from '../extract/extract';
import { type Arc, CLOSED, type Segments } from './segments';

/** Arcs that may not be driven one after another, or only at the price of turning round. */
export interface Manoeuvre {
  arcs: Arc[];
  kind: 'banned' | 'uTurn';
}

/** The open arcs that leave the junction where an arc ends. */
export type ArcsAfter = (arc: Arc) => Arc[];

const LONGEST_VIA = 24;
/** How far past a ban a U-turn is looked for. Beyond that, going there and back is its own price. */
const U_TURN_REACH = { arcs: 3, centimetres: 20_000 };

export function manoeuvresOf(extract: Extract, segments: Segments, after: ArcsAfter): Manoeuvre[] {
  const { way, first, last, centimetres } = segments.columns;
  const wayOf = (arc: Arc): number => segments.ways[way[arc >> 1]].id;
  const endOf = (arc: Arc): number => extract.wayNodes[(arc & 1 ? first : last)[arc >> 1]];
  const arcsOfWay = new Map(
    extract.restrictions.flatMap(({ from }) => from.map((id): [number, Arc[]] => [id, []])),
  );
  segments.times.forEach((time, arc) => time !== CLOSED && arcsOfWay.get(wayOf(arc))?.push(arc));

  /** The one path that a restriction names. A faulty one names none or several, and is passed over. */
  function pathOf(from: number, via: Restriction['via'], to: number): Arc[] | null {
    const viaWays = typeof via === 'number' ? [] : via;
    const found: Arc[][] = [];
    const extend = (path: Arc[]): void => {
      const arrival = path[path.length - 1];
      const hasPassed =
        typeof via === 'number'
          ? endOf(arrival) === via
          : path.length > 1 && via.every((id) => path.some((arc) => wayOf(arc) === id));
      for (const next of after(arrival)) {
        const isUTurn = next === (arrival ^ 1);
        if (hasPassed && wayOf(next) === to && (from !== to || path.length > 1 || isUTurn))
          found.push([...path, next]);
        else if (
          viaWays.includes(wayOf(next)) &&
          !isUTurn &&
          !path.includes(next) &&
          path.length < LONGEST_VIA
        )
          if (found.length < 2) extend([...path, next]);
      }
    };
    for (const arc of arcsOfWay.get(from) ?? []) extend([arc]);
    return found.length === 1 ? found[0] : null;
  }

  /** Every way of leaving the path. */
  const deviations = (path: Arc[]): Arc[][] =>
    path.slice(1).flatMap((next, index) =>
      after(path[index])
        .filter((other) => other !== next)
        .map((other) => [...path.slice(0, index + 1), other]),
    );

  /** A shortest route turns round only to get past a ban, so U-turns need a price only after one. */
  const uTurnsAfter = (path: Arc[], arcsLeft: number, centimetresLeft: number): Arc[][] =>
    after(path[path.length - 1]).flatMap((next) => {
      if (next === (path[path.length - 1] ^ 1)) return [[...path, next]];
      const isInReach = arcsLeft > 0 && centimetresLeft > 0;
      return isInReach
        ? uTurnsAfter([...path, next], arcsLeft - 1, centimetresLeft - centimetres[next >> 1])
        : [];
    });

  const banned = extract.restrictions.flatMap(({ kind, from, via, to }) =>
    from.flatMap((source) =>
      to.flatMap((target) => {
        const path = pathOf(source, via, target);
        return !path ? [] : kind === 'no' ? [path] : deviations(path);
      }),
    ),
  );
  const approaches = new Map(banned.map((arcs) => [arcs.slice(0, -1).join(), arcs.slice(0, -1)]));
  const uTurns = [...approaches.values()].flatMap((arcs) =>
    uTurnsAfter(arcs, U_TURN_REACH.arcs, U_TURN_REACH.centimetres),
  );
  return [
    ...uTurns.map((arcs): Manoeuvre => ({ arcs, kind: 'uTurn' })),
    ...banned.map((arcs): Manoeuvre => ({ arcs, kind: 'banned' })),
  ];
}
