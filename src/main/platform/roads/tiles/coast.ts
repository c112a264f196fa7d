import { type Box, boxAround, type LonLat } from '../common/degrees';

/** In degrees: more than the bundled outline of the country is ever out by. */
const MARGIN = 0.03;

/**
 * Sea and land near the coast, where the bundled outline is too rough to go under streets. The land is drawn over the
 * sea. A coastline has the land on its left, and an extract cuts the mainland's, so that is closed round a frame.
 */
export function groundOf(islands: LonLat[][], shores: LonLat[][]): { sea: LonLat[][]; land: LonLat[][] } {
  const seas = islands.map((ring) => frameAround(ring));
  if (shores.length === 0) return { sea: seas.map(ringOf), land: islands };
  const frame = frameAround(shores.flat());
  return { sea: [frame, ...seas].map(ringOf), land: [...islands, ...closedRound(frame, shores)] };
}

function frameAround(line: LonLat[]): Box {
  const [west, south, east, north] = boxAround(line);
  return [west - MARGIN, south - MARGIN, east + MARGIN, north + MARGIN];
}

/** Anticlockwise from the south-west. */
function ringOf([west, south, east, north]: Box): LonLat[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

/** From the end of each shore, anticlockwise along the frame to the start of the next. */
function closedRound(frame: Box, shores: LonLat[][]): LonLat[][] {
  const corners = ringOf(frame);
  const pieces = shores.map((line) => ({
    line,
    start: onFrame(frame, line[0]),
    end: onFrame(frame, line[line.length - 1]),
  }));
  const unused = new Set(pieces);
  const ahead = (from: number, to: number): number => (to - from + 4) % 4;
  return pieces.flatMap((first) => {
    const parts: LonLat[][] = [];
    for (let piece = first; unused.delete(piece);) {
      const { start, line, end } = piece;
      piece = [first, ...unused].reduce((a, b) =>
        ahead(end.turn, b.start.turn) < ahead(end.turn, a.start.turn) ? b : a,
      );
      parts.push([start.point], line, [end.point]);
      for (let corner = Math.ceil(end.turn); corner < end.turn + ahead(end.turn, piece.start.turn); corner++)
        parts.push([corners[corner % 4]]);
    }
    return parts.length > 0 ? [[...parts.flat(), first.start.point]] : [];
  });
}

/** The nearest point of the frame, and how far round it that is, counting a side as 1. */
function onFrame([west, south, east, north]: Box, [lon, lat]: LonLat): { point: LonLat; turn: number } {
  const [across, up] = [(lon - west) / (east - west), (lat - south) / (north - south)];
  const sides: { gap: number; point: LonLat; turn: number }[] = [
    { gap: lat - south, point: [lon, south], turn: across },
    { gap: east - lon, point: [east, lat], turn: 1 + up },
    { gap: north - lat, point: [lon, north], turn: 3 - across },
    { gap: lon - west, point: [west, lat], turn: 4 - up },
  ];
  return sides.reduce((a, b) => (b.gap < a.gap ? b : a));
}
