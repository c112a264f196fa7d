import { type Columns, groupRows } from '../common/number-list';

export const EDGE_COLUMNS = ['from', 'to', 'cost', 'time', 'length', 'label'] as const;

/** A directed graph. Routes have the least cost, which is positive; time and length are added up along them. */
export interface Graph extends Columns<(typeof EDGE_COLUMNS)[number]> {
  size: number;
}

/** For each vertex, a number shared with all that it can both reach and be reached from (Tarjan's method). */
export function strongComponents({ size, from, to }: Graph): Int32Array {
  const { starts, rows } = groupRows(from, size);
  const component = new Int32Array(size).fill(-1);
  const [order, lowest, nextEdge] = [new Int32Array(size), new Int32Array(size), starts.slice()];
  // The path is kept by hand, since a road network is deeper than the call stack.
  const path: number[] = [];
  const open: number[] = [];
  let visited = 0;
  const enter = (vertex: number): void => {
    order[vertex] = lowest[vertex] = ++visited;
    path.push(vertex);
    open.push(vertex);
  };

  for (let root = 0; root < size; root++) {
    if (order[root] === 0) enter(root);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (nextEdge[vertex] < starts[vertex + 1]) {
        const next = to[rows[nextEdge[vertex]++]];
        if (order[next] === 0) enter(next);
        else if (component[next] < 0) lowest[vertex] = Math.min(lowest[vertex], order[next]);
        continue;
      }
      path.pop();
      if (lowest[vertex] === order[vertex]) while (component[vertex] < 0) component[open.pop() ?? 0] = vertex;
      else lowest[path[path.length - 1]] = Math.min(lowest[path[path.length - 1]], lowest[vertex]);
    }
  }
  return component;
}
