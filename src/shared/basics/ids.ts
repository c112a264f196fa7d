/** Names one thing for as long as it stays the same thing. An id of one kind cannot be used for another. */
export type Id<Kind extends string> = string & { readonly idOf: Kind };

interface Identified {
  id: string;
}

/** Keeps what `work` gives for each owner, which must not change afterwards. */
export function oncePer<Owner extends object, Value>(work: (owner: Owner) => Value): (owner: Owner) => Value {
  const known = new WeakMap<Owner, Value>();
  return (owner) => {
    let value = known.get(owner);
    if (value === undefined) known.set(owner, (value = work(owner)));
    return value;
  };
}

const positionsIn = oncePer(
  (items: readonly Identified[]) => new Map(items.map(({ id }, position) => [id, position])),
);

export function hasId<Item extends Identified>(items: readonly Item[], id: Item['id']): boolean {
  return positionsIn(items).has(id);
}

export function positionOf<Item extends Identified>(items: readonly Item[], id: Item['id']): number {
  const position = positionsIn(items).get(id);
  // An id may hold a requisition or a home's coordinates, which must stay out of the log.
  if (position === undefined) throw new RangeError('An id names nothing in its list.');
  return position;
}

export function withId<Item extends Identified>(items: readonly Item[], id: Item['id']): Item {
  return items[positionOf(items, id)];
}
