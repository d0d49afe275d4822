import { seeded } from '../test/support/random.js';

export const random = seeded(2026);
export const integer = (bound) => Math.floor(random() * bound);

/** An array built by `push`, as programs build theirs. */
export function listOf(size, make) {
  const values = [];
  for (let i = 0; i < size; i++) values.push(make(i));
  return values;
}

export const doubles = (size) => Float64Array.from({ length: size }, random);
export const word = () => String.fromCharCode(...listOf(3 + integer(10), () => 97 + integer(26)));
export const records = (size) => listOf(size, (id) => ({ id, key: random() }));
export const copyOf = (array) => array.slice();
