// The edits by position, in one form for every container.
import { IndexedIterator, type IndexedReader } from '../engine/indexed-iterator.js';
import { requireAbilities, STEP } from '../iterator/abilities.js';
import type { Range } from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { begin, end, isRange } from '../sources/begin-end.js';
import { canResize, cut, fixedLength, paste } from './array-length.js';

export interface Editor extends Range<unknown> {
  erase(first: unknown, last: unknown): unknown;
  insertRange(pos: unknown, values: Iterable<unknown>): unknown;
}

/** The key of the method that gives a list's editor, so that `insert` and `erase` bundle no list. */
export const EDITOR: unique symbol = Symbol();

/** @param name The public function, for messages. */
export function editorOf(name: string, container: unknown): Editor {
  if (Array.isArray(container)) return new ArrayEditor(name, container);
  const own = container as Partial<Editor & { [EDITOR](name: string): Editor }> | undefined;
  if (own?.[EDITOR]) return own[EDITOR](name);
  if (!isRange(container) || typeof own?.erase !== 'function') throw notEditable(name, container);
  return {
    begin: () => container.begin(),
    end: () => container.end(),
    erase: (first, last) => own.erase!(first, last),
    insertRange(pos, values) {
      if (own.insertRange) return own.insertRange(pos, values);
      throw new TypeError(`${name}: ${describe(own)} keeps its own order; use its insert`);
    },
  };
}

export function notEditable(name: string, container: unknown): TypeError {
  return new TypeError(
    `${name}: container must be an array or a list, or another that can change its size, not ${describe(container)}`,
  );
}

/** The index of an iterator that must lie in `array`. */
export function indexIn(name: string, label: string, array: unknown[], it: unknown): number {
  requireAbilities(name, label, it, STEP);
  if (!(it instanceof IndexedIterator)) {
    throw new TypeError(
      `${name}: ${label} must be an iterator of the array, not ${describe(it)}; for a reverse one, see base()`,
    );
  }
  if (it.container === array && it.index >= 0 && it.index <= array.length) return it.index;
  throw new RangeError(`${name}: ${label} must lie in the array that is given`);
}

class ArrayEditor implements Editor {
  constructor(
    private readonly name: string,
    private readonly array: unknown[],
  ) {}

  begin(): IndexedReader<unknown> {
    return begin(this.array);
  }
  end(): unknown {
    return end(this.array);
  }

  erase(first: unknown, last: unknown): unknown {
    const { name, array } = this;
    const [from, to] = [indexIn(name, 'first', array, first), indexIn(name, 'last', array, last)];
    if (to < from) throw new RangeError(`${name}: last comes before first; swap them`);
    if (from < to && !canResize(array, false)) throw fixedLength(name);
    if (from < to) cut(array, from, to);
    return this.begin().advance(from);
  }

  insertRange(pos: unknown, values: Iterable<unknown>): unknown {
    const { name, array } = this;
    const index = indexIn(name, 'pos', array, pos);
    const added = Array.from(values);
    if (added.length > 0 && !canResize(array, true)) throw fixedLength(name);
    if (added.length > 0) paste(array, index, added);
    return this.begin().advance(index);
  }
}
