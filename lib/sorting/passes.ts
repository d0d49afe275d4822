// The passes of the kernel over all its numbers. On many processors a read waits until the write
// before it knows its address, so each pass finds a second slot before it uses the first.
import {
  HIGH,
  LINEAR,
  LOGARITHMIC,
  LOW,
  magnitude,
  type Room,
  type Slots,
  tally,
} from './slots.js';

/** Takes the fields of `Slots`, which a loop then keeps in registers. */
export function slotOf(
  x: number,
  base: number,
  scale: number,
  bits: number,
  spacing: number,
): number {
  if (spacing !== LINEAR) {
    if (x - x !== 0) return x < 0 ? 0 : (1 << (2 * bits)) - 1;
    if (spacing === LOGARITHMIC) x = magnitude(x);
  }
  return 1 + (((x - base) * scale) | 0);
}

interface Passes {
  /** Adds both digits of each number's slot to `tally`. */
  count(keys: Float64Array, first: number, last: number, slots: Slots): void;
  /** Copies numbers to their places by one digit, and keeps their order otherwise. */
  deal(from: Room, first: number, last: number, to: Room, slots: Slots, digit: number): void;
}

/** The build copies this. In each copy V8 takes the flags as constants, and drops what is unused. */
export function passes(isLinear: boolean, mayHaveTags: boolean): Passes {
  return {
    count(keys, first, last, slots) {
      const { base, scale, bits } = slots;
      const spacing = isLinear ? LINEAR : slots.spacing;
      const mask = (1 << bits) - 1;
      let slot = slotOf(keys[first], base, scale, bits, spacing);
      for (let i = last - 1; i >= first; i--) {
        const following = slotOf(keys[i], base, scale, bits, spacing);
        tally[LOW + (slot & mask)]++;
        tally[HIGH + (slot >> bits)]++;
        slot = following;
      }
    },

    deal(from, first, last, to, slots, digit) {
      const { keys, tags } = from;
      const { keys: dealtKeys, tags: dealtTags } = to;
      const { base, scale, bits } = slots;
      const spacing = isLinear ? LINEAR : slots.spacing;
      const tagged = mayHaveTags && tags !== undefined && dealtTags !== undefined;
      const shift = digit === HIGH ? bits : 0;
      const mask = (1 << bits) - 1;
      for (; first + 1 < last; first += 2) {
        const one = keys[first];
        const two = keys[first + 1];
        const digitOne = (slotOf(one, base, scale, bits, spacing) >> shift) & mask;
        const digitTwo = (slotOf(two, base, scale, bits, spacing) >> shift) & mask;
        const placeOne = tally[digit + digitOne]++;
        const placeTwo = tally[digit + digitTwo]++;
        dealtKeys[placeOne] = one;
        dealtKeys[placeTwo] = two;
        if (!tagged) continue;
        dealtTags[placeOne] = tags[first];
        dealtTags[placeTwo] = tags[first + 1];
      }
      if (first === last) return;
      const place =
        tally[digit + ((slotOf(keys[first], base, scale, bits, spacing) >> shift) & mask)];
      dealtKeys[place] = keys[first];
      if (tagged) dealtTags[place] = tags[first];
    },
  };
}
