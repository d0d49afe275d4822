// A string as a series of numbers, each of which has as many units as a double holds.
import { byDefaultOrder } from './compared-levels.js';
import { BLOCK, blockAt, type Fetch } from './fetch.js';
import { always, type Level } from './level.js';
import type { Table } from './table.js';

/** The level of strings that agree before `start`. */
export function byUnits(texts: Fetch, sign: number, start: number, next: Level | undefined): Level {
  return (table, first, last, stalled) => {
    // Each level may cost a whole comparison for each string, so there must not be many.
    if (stalled) return byDefaultOrder(texts, [sign, sign], next)(table, first, last, false);
    // Most runs are short, and are then fetched once.
    const all = last - first <= BLOCK ? texts(table.tags, first, last) : undefined;
    const block = (at: number): string[] =>
      (all ?? blockAt(texts, table.tags, at, last)) as string[];
    const from = sharedLength(block, first, last, start);
    if (from === Infinity) return (table.keys.fill(0, first, last), always(next));
    // A digit is a unit plus 1, or 0 after the end.
    let base = 129;
    let digits = 7;
    if (!packUnits(table, first, last, block, sign, from, base, digits))
      packUnits(table, first, last, block, sign, from, (base = 65537), (digits = 3));
    const following = byUnits(texts, sign, from + digits, next);
    return (key) => (key % base === 0 ? next : following);
  };
}

type Block = (at: number) => string[];

/** Says whether every unit fits a digit. */
function packUnits(
  { keys }: Table,
  first: number,
  last: number,
  block: Block,
  sign: number,
  from: number,
  base: number,
  digits: number,
): boolean {
  for (; first < last; first += BLOCK) {
    const texts = block(first);
    for (let i = 0; i < texts.length; i++) {
      const text = texts[i];
      let key = 0;
      for (let k = from; k < from + digits; k++) {
        const digit = k < text.length ? text.charCodeAt(k) + 1 : 0;
        if (digit >= base) return false;
        key = key * base + digit;
      }
      keys[first + i] = sign * key;
    }
  }
  return true;
}

/** A length, from `start` on, up to which all the strings agree; `Infinity` if they are equal. */
function sharedLength(block: Block, first: number, last: number, start: number): number {
  let least = block(first)[0];
  let greatest = least;
  for (; first < last; first += BLOCK) {
    // The platform compares a long prefix far faster than a loop over its units could.
    for (const text of block(first)) {
      if (text < least) least = text;
      else if (text > greatest) greatest = text;
      else continue;
      if (least.charCodeAt(start) !== greatest.charCodeAt(start)) return start;
    }
  }
  if (least === greatest) return Infinity;
  while (least.charCodeAt(start) === greatest.charCodeAt(start)) start++;
  return start;
}
