/**
 * The shortest way between every two places by way of any others (Floyd–Warshall). Tables from roads or from
 * carriers may break the triangle inequality, and only these lengths are safe for ruling a group out. Gives the
 * table itself where no detour is shorter by more than `slack`.
 */
export function withShortcuts<Table extends Int32Array | Float64Array>(
  table: Table,
  size: number,
  slack = 0,
): Table {
  const shortest = table.slice() as Table;
  let hasShortcut = false;
  for (let via = 0; via < size; via++) {
    const viaRow = via * size;
    for (let row = 0; row < size * size; row += size) {
      const toVia = shortest[row + via];
      for (let to = 0; to < size; to++) {
        const length = toVia + shortest[viaRow + to];
        if (length + slack >= shortest[row + to]) continue;
        shortest[row + to] = length;
        hasShortcut = true;
      }
    }
  }
  return hasShortcut ? shortest : table;
}
