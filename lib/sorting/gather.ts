// Moves the elements of a range into a given order. A `zipped` view moves a column at a time.
import { GENERAL } from '../engine/lanes.js';
import { perLane } from '../engine/per-lane.js';
import { snapshotOf } from '../engine/scratch.js';
import type { IndexSpan } from '../engine/span.js';
import { unwrapIndexed } from '../engine/unwrap.js';
import type { Range, Reader } from '../iterator/concepts.js';
import * as loops from '../loops/index.js';
import { COLUMNS } from '../sources/views/adaptors.js';

const gathering = perLane(loops.gather);

/** The ranges that a `zipped` view shows side by side. */
export function columnsOf(range: IndexSpan): IndexSpan[] | undefined {
  const { name, container, lane, kind, first, last } = range;
  const columns =
    lane === GENERAL &&
    kind &&
    (container as { [COLUMNS]?: Range<Reader<unknown>, unknown>[] })[COLUMNS];
  if (!columns) return undefined;
  return columns.map((column) => {
    const whole = unwrapIndexed(name, column.begin(), column.end());
    return whole.part(whole.first + first, whole.first + last);
  });
}

/** The element at the offset `positions[i]` goes to `i`. */
export function gatherIn(range: IndexSpan, positions: Uint32Array): void {
  const columns = columnsOf(range) ?? [range];
  // All are copied first, as two columns may share their elements.
  const snapshots = columns.map(snapshotOf);
  columns.forEach((column, i) => gathering(column, snapshots[i].access, positions));
}
