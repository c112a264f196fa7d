import type { Manoeuvre } from './manoeuvres';
import type { Arc } from './segments';

export interface Move {
  /** The state that it leads to, or null for the plain junction. */
  state: number | null;
  manoeuvre: Manoeuvre['kind'] | null;
}

/**
 * What a driver must remember of the last few arcs to obey every manoeuvre: the longest ending of the route so far
 * that begins one (the Aho–Corasick automaton). Each such memory is a copy of a junction, so the graph grows only
 * around restrictions, and the search needs to know nothing of them.
 */
export class TurnStates {
  /** By state: the arcs remembered. */
  readonly memories: Arc[][] = [];
  private readonly states = new Map<string, number>();
  private readonly kinds = new Map<string, Manoeuvre['kind']>();
  private readonly firstArcs = new Set<Arc>();

  /** Where two name the same arcs, the later one holds. */
  constructor(manoeuvres: readonly Manoeuvre[]) {
    for (const { arcs, kind } of manoeuvres) this.kinds.set(arcs.join(), kind);
    for (const { arcs } of manoeuvres) {
      this.firstArcs.add(arcs[0]);
      for (let length = 1; length < arcs.length; length++) {
        const memory = arcs.slice(0, length);
        if (this.kinds.get(memory.join()) === 'banned') break;
        if (!this.states.has(memory.join())) this.states.set(memory.join(), this.memories.push(memory) - 1);
      }
    }
  }

  /** The state after driving an arc with nothing in memory. */
  stateAfter(arc: Arc): number | null {
    return this.firstArcs.has(arc) ? (this.states.get(String(arc)) ?? null) : null;
  }

  move(memory: readonly Arc[], arc: Arc): Move {
    const driven = [...memory, arc];
    const endings = driven.map((_, from) => driven.slice(from).join());
    const kinds = endings.flatMap((ending) => this.kinds.get(ending) ?? []);
    return {
      state: endings.map((ending) => this.states.get(ending)).find((state) => state !== undefined) ?? null,
      manoeuvre: kinds.includes('banned') ? 'banned' : (kinds.at(0) ?? null),
    };
  }
}
