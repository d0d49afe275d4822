// `lowerBound` and, if `pastEqual`, `upperBound`: their shortcuts, and the long way.
import { boundIn } from '../algorithm/binary-search.js';
import { IndexedIterator } from '../engine/indexed-iterator.js';
import { holdsNumbers, kindOf, KINDS } from '../engine/kinds.js';
import { NUMBERS, VALUES } from '../engine/lanes.js';
import { isPlainOrder, onAll, shortcut } from '../engine/shortcuts.js';
import { orderingKeys } from '../functional/bind.js';
import { greater } from '../functional/order.js';
import { projection } from '../functional/recipe.js';
import { FORWARD } from '../iterator/abilities.js';
import * as loops from '../loops/index.js';
import { spanOf } from './span.js';
import type { PositionIn } from './types.js';

const bisectShortcut = shortcut(loops.bisect, orderingKeys);
// Only its `numbers` is used: here the keys are numbers, and not the elements.
const keyShortcut = shortcut(loops.bisect, orderingKeys);

/**
 * Seeks a number among the keys of an array's objects, or declines. Its copy compares nothing else,
 * which keeps that small enough for V8 to inline, and the caller's projection with it.
 */
export function boundByKey<R>(
  range: R,
  value: unknown,
  comp: unknown,
  proj: unknown,
  pastEqual: boolean,
): PositionIn<R> | null {
  if (typeof proj !== 'function' || typeof value !== 'number' || comp !== undefined) return null;
  if (!Array.isArray(range) || holdsNumbers(range)) return null;
  const index = keyShortcut.numbers(range, 0, range.length, false, value, pastEqual, proj);
  return new IndexedIterator(range, KINDS[VALUES], index) as PositionIn<R>;
}

export function bound<R>(
  range: R,
  value: unknown,
  comp: unknown,
  proj: unknown,
  pastEqual: boolean,
): PositionIn<R> {
  const kind = isPlainOrder(comp, proj) ? kindOf(range) : undefined;
  const falling = comp === greater;
  const index =
    kind?.lane === NUMBERS
      ? bisectShortcut.numbers(range, 0, (range as number[]).length, falling, value, pastEqual)
      : onAll(bisectShortcut, kind, range, falling, value, pastEqual);
  if (index !== null) return new IndexedIterator(range, kind!, index) as PositionIn<R>;
  const name = pastEqual ? 'upperBound' : 'lowerBound';
  return boundIn(spanOf(name, range, FORWARD), value, comp, projection(name, proj), pastEqual);
}
