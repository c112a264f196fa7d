import { Random } from '../../../shared/basics/random';
import type { Offer } from './model';

type OfferSource = (members: readonly number[]) => Offer[];

const KEY_WORDS = 3;

/**
 * Remembers a group's offers whatever the order of its followers. A group's key is the XOR of 96 random bits
 * per member (Zobrist hashing): one word picks the slot, and the other two make a false match a 2^-64 event.
 */
export function cacheOffers(size: number, source: OfferSource, mostSlots = 2 ** 18): OfferSource {
  const slots = Math.min(mostSlots, 2 ** Math.ceil(Math.log2(size ** 3 + 2)));
  const random = new Random(size);
  const asFollower = Int32Array.from({ length: size * KEY_WORDS }, () => random.int32());
  const asFirst = Int32Array.from({ length: size * KEY_WORDS }, () => random.int32());
  const keys = new Int32Array(2 * slots);
  const values = new Array<Offer[] | undefined>(slots).fill(undefined);

  return (members) => {
    let slot = 0;
    let high = 0;
    let low = 0;
    for (let index = 0; index < members.length; index++) {
      const words = index === 0 ? asFirst : asFollower;
      const word = members[index] * KEY_WORDS;
      slot ^= words[word];
      high ^= words[word + 1];
      low ^= words[word + 2];
    }
    slot &= slots - 1;
    const known = values[slot];
    if (known && keys[2 * slot] === high && keys[2 * slot + 1] === low) return known;
    keys[2 * slot] = high;
    keys[2 * slot + 1] = low;
    return (values[slot] = source(members));
  };
}
