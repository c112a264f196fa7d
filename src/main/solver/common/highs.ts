import type { Highs } from 'highs';

let loading: Promise<Highs> | undefined;

/** Loaded only when first needed, so that a first plan never waits for it. */
export function loadHighsOnce(): Promise<Highs> {
  return (loading ??= import('highs').then(({ default: load }) => load()));
}
