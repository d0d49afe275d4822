// `lowerBound` and, if `pastEqual`, `upperBound`: their shortcut, and the long way.
import { boundIn } from '../algorithm/binary-search.js';
import { IndexedIterator } from '../engine/indexed-iterator.js';
import { kindOf } from '../engine/kinds.js';
import { VALUES } from '../engine/lanes.js';
import { lengthIn, shortcut } from '../engine/shortcuts.js';
import { orderingKeys } from '../functional/bind.js';
import { projection } from '../functional/recipe.js';
import { FORWARD } from '../iterator/abilities.js';
import * as loops from '../loops/index.js';
import { spanOf } from './span.js';
import type { PositionIn } from './types.js';

const bisectShortcut = shortcut(loops.bisect, orderingKeys);

export function boundOf<R>(
  name: string,
  range: R,
  value: unknown,
  comp: unknown,
  proj: unknown,
  pastEqual: boolean,
): PositionIn<R> {
  const kind = kindOf(range);
  const keyOf = projection(name, proj);
  // A call in the loop would slow the copies for numbers, but not that for other values.
  if (kind !== undefined && (keyOf === undefined || kind.lane === VALUES)) {
    const last = lengthIn(kind, range);
    const index = bisectShortcut.onPart(
      name,
      kind,
      range,
      0,
      last,
      comp,
      false,
      value,
      pastEqual,
      keyOf,
    );
    if (index !== null) return new IndexedIterator(range, kind, index) as PositionIn<R>;
  }
  return boundIn(spanOf(name, range, FORWARD), value, comp, keyOf, pastEqual);
}
