import type { Box, LonLat } from '../common/degrees';

export interface TileAddress {
  zoom: number;
  x: number;
  y: number;
}

export const TILE_EXTENT = 8192;

/** Web Mercator, with the world from 0 to 1 and north at the top. */
export function project([lon, lat]: LonLat): [x: number, y: number] {
  return [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI)];
}

export function unproject(x: number, y: number): LonLat {
  return [360 * (x - 0.5), (Math.atan(Math.sinh(2 * Math.PI * (0.5 - y))) * 180) / Math.PI];
}

export function tilesOver([west, south, east, north]: Box, zoom: number): TileAddress[] {
  const [left, top, right, bottom] = [...project([west, north]), ...project([east, south])].map((part) =>
    Math.floor(part * 2 ** zoom),
  );
  const tiles: TileAddress[] = [];
  for (let x = left; x <= right; x++) for (let y = top; y <= bottom; y++) tiles.push({ zoom, x, y });
  return tiles;
}

/** `margin` is in tiles. */
export function boxOfTile({ zoom, x, y }: TileAddress, margin: number): Box {
  const corner = (right: number, down: number): LonLat =>
    unproject((x + right) / 2 ** zoom, (y + down) / 2 ** zoom);
  return [...corner(-margin, 1 + margin), ...corner(1 + margin, -margin)];
}
