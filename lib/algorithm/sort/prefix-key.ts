import type { Span } from '../../engine/span.js';

type Key<T> = (value: T) => unknown;

/** How many units all the keys start with. The first key must be a string. */
function sharedLength<T>(
  { access: a, first, last }: Span<T, unknown, number>,
  key: Key<T>,
): number {
  const model = key(a.read(first)) as string;
  let length = model.length;
  for (let i = first + 1; i < last && length > 0; i++) {
    const text = key(a.read(i));
    if (typeof text !== 'string') return 0;
    let same = 0;
    while (same < length && text.charCodeAt(same) === model.charCodeAt(same)) same++;
    length = same;
  }
  return length;
}

/**
 * Turns a string key into a number that never falls as the key rises: a binary fraction of its
 * first few units after those that all keys share. An ASCII unit takes 8 bits of it, and any other
 * 17.
 */
export function prefixKey<T>(range: Span<T, unknown, number>, key: Key<T>): Key<T> {
  const start = sharedLength(range, key);
  return (value) => {
    const text = key(value);
    if (typeof text !== 'string') return undefined;
    let fraction = 0;
    for (let i = start, weight = 1; i < text.length && weight > 2 ** -36; i++) {
      const unit = text.charCodeAt(i);
      weight /= unit < 128 ? 2 ** 8 : 2 ** 17;
      fraction += weight * (unit < 128 ? unit : 2 ** 16 + unit);
    }
    return fraction;
  };
}
