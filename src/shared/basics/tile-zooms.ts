/** The zooms at which the road map has tiles. Closer views enlarge the finest, whose units are under half a metre. */
export const TILE_ZOOMS = { least: 6, most: 13 };
