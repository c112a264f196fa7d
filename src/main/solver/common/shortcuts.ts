/** The time is cubic in the places: a few seconds for this many. */
const LARGEST_TABLE = 1200;

/**
 * The shortest way between every two places by way of any others (Floyd–Warshall). Tables from roads or from
 * carriers may break the triangle inequality, and only these lengths are safe for ruling a group out. Gives the
 * table itself where no detour is shorter, and null where finding out would take too long.
 */
export function withShortcuts<Table extends Int32Array | Float64Array>(
  table: Table,
  size: number,
): Table | null {
  if (size > LARGEST_TABLE) return null;
  const shortest = table.slice() as Table;
  let hasShortcut = false;
  for (let via = 0; via < size; via++) {
    const viaRow = via * size;
    for (let row = 0; row < size * size; row += size) {
      const toVia = shortest[row + via];
      for (let to = 0; to < size; to++) {
        const length = toVia + shortest[viaRow + to];
        if (length >= shortest[row + to]) continue;
        shortest[row + to] = length;
        hasShortcut = true;
      }
    }
  }
  return hasShortcut ? shortest : table;
}
