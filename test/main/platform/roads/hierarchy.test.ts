import { expect, test } from 'vitest';
import { TurnStates } from '../../../../src/main/platform/roads/network/turn-states';
import { Contraction } from '../../../../src/main/platform/roads/routing/contraction';
import { EDGE_COLUMNS, strongComponents } from '../../../../src/main/platform/roads/routing/graph';
import { UNREACHED } from '../../../../src/main/platform/roads/routing/hierarchy';
import { RouteFinder } from '../../../../src/main/platform/roads/routing/route-finder';
import { Random } from '../../../../src/shared/basics/random';

const SEEDS = Array.from({ length: 120 }, (_, seed) => seed);

/** With loops, parallel edges, one-way edges and lone vertices. Odd seeds have few costs, and so many ties. */
function randomGraph(seed) {
  const random = new Random(seed);
  const size = 1 + random.below(70);
  const edges = [];
  for (let road = 0, roads = random.below(3 * size); road < roads; road++) {
    const [from, to] = [random.below(size), random.below(size)];
    const weights = () => ({
      cost: 1 + random.below(seed % 2 ? 4 : 1e7),
      time: random.below(900),
      length: random.below(900),
    });
    const along = weights();
    edges.push({ from, to, ...along, label: 2 * road });
    if (random.chance(0.6))
      edges.push({ from: to, to: from, ...(random.chance(0.7) ? along : weights()), label: 2 * road + 1 });
  }
  const graph = {
    size,
    ...Object.fromEntries(EDGE_COLUMNS.map((name) => [name, Int32Array.from(edges, (edge) => edge[name])])),
  };
  return { size, edges, graph };
}

function dijkstra({ size, edges }, source) {
  const best = Array.from({ length: size }, () => ({ cost: UNREACHED }));
  best[source] = { cost: 0, time: 0, length: 0 };
  for (const open = new Set(best.keys()); open.size > 0;) {
    const vertex = [...open].reduce((a, b) => (best[b].cost < best[a].cost ? b : a));
    open.delete(vertex);
    const { cost, time, length } = best[vertex];
    for (const edge of edges)
      if (edge.from === vertex && cost + edge.cost < best[edge.to].cost)
        best[edge.to] = { cost: cost + edge.cost, time: time + edge.time, length: length + edge.length };
  }
  return best;
}

function contracted(graph) {
  const { hierarchy, ranks } = new Contraction(graph).run();
  return {
    finder: new RouteFinder(hierarchy),
    ends: Array.from(ranks, (vertex) => [{ vertex, cost: 0, time: 0, length: 0 }]),
  };
}

test('every entry of a table is what plain Dijkstra finds', () => {
  for (const seed of SEEDS) {
    const sample = randomGraph(seed);
    const { finder, ends } = contracted(sample.graph);
    let rows = 0;
    finder.table(ends, ends, (source, { costs, times, lengths }) => {
      const expected = dijkstra(sample, source);
      const found = [...costs].map((cost, to) =>
        cost === UNREACHED ? { cost } : { cost, time: times[to], length: lengths[to] },
      );
      if (seed % 2) expect([...costs], `seed ${seed}`).toEqual(expected.map(({ cost }) => cost));
      else expect(found, `seed ${seed}`).toEqual(expected);
      rows++;
    });
    expect(rows).toBe(sample.size);
  }
});

test('a route unpacks to edges that join up and cost the least', () => {
  for (const seed of SEEDS) {
    const sample = randomGraph(seed);
    const { finder, ends } = contracted(sample.graph);
    const source = seed % sample.size;
    dijkstra(sample, source).forEach(({ cost }, target) => {
      const edges = finder
        .route(ends[source], ends[target])
        ?.labels.map((label) => sample.edges.find((edge) => edge.label === label));
      expect(edges?.reduce((total, edge) => total + edge.cost, 0) ?? UNREACHED, `seed ${seed}`).toBe(cost);
      if (edges)
        expect([...edges.map(({ from }) => from), target]).toEqual([source, ...edges.map(({ to }) => to)]);
    });
  }
});

test('two vertices share a component exactly where each reaches the other', () => {
  for (const seed of SEEDS.slice(0, 30)) {
    const sample = randomGraph(seed);
    const components = [...strongComponents(sample.graph)];
    const reaches = components.map((_, source) =>
      dijkstra(sample, source).map(({ cost }) => cost < UNREACHED),
    );
    expect(components.map((a) => components.map((b) => a === b))).toEqual(
      reaches.map((row, a) => row.map((there, b) => there && reaches[b][a])),
    );
  }
});

test('a drive is stopped exactly where it completes a banned manoeuvre, however they overlap', () => {
  for (const seed of SEEDS) {
    const random = new Random(seed);
    const arcs = (count) => Array.from({ length: count }, () => random.below(4));
    const banned = Array.from({ length: 5 }, () => arcs(2 + random.below(3)));
    const turns = new TurnStates(banned.map((each) => ({ arcs: each, kind: 'banned' })));
    const drive = arcs(12);
    let state = null;
    const stoppedAt = drive.findIndex((arc) => {
      const move = state === null ? { state: turns.stateAfter(arc) } : turns.move(turns.memories[state], arc);
      state = move.state;
      return move.manoeuvre === 'banned';
    });
    expect(stoppedAt).toBe(
      drive.findIndex((_, last) =>
        banned.some((each) =>
          drive
            .slice(0, last + 1)
            .join('')
            .endsWith(each.join('')),
        ),
      ),
    );
  }
});
