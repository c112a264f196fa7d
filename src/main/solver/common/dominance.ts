import type { Offer } from './model';

/** Adds `offer` to those from index `from` on, keeping only the ones that no other makes needless. */
export function addUndominated(offers: Offer[], from: number, offer: Offer): void {
  for (let index = offers.length - 1; index >= from; index--) {
    if (dominates(offers[index], offer)) return;
    if (dominates(offer, offers[index])) offers.splice(index, 1);
  }
  offers.push(offer);
}

/** Whether `a` saves as much, and can run inside any stretch of time that `b` can. */
function dominates(a: Offer, b: Offer): boolean {
  return (
    a.saving >= b.saving &&
    a.duration <= b.duration &&
    a.latest >= b.latest &&
    a.earliest + a.duration <= b.earliest + b.duration
  );
}
