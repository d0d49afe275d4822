// In a short call, most of the time goes to its span, its recipe and the choice of a copy. So its
// door first tries a shortcut, which is small enough for V8 to inline into the caller. That takes a
// common array in a default order, and gives null for all else, such as a bad argument.
import { FALLING, RISING } from '../functional/comparator.js';
import type { Less } from '../functional/operations.js';
import { blame, greater } from '../functional/order.js';
import { type Stock, Supply } from './copies.js';
import {
  type Binder,
  inDefaultOrder,
  type Loop,
  type MakeShortEntry,
  type ShortEntry,
} from './entries.js';
import { IndexedIterator, type Kind } from './indexed-iterator.js';
import { holdsNumbers, kindOf } from './kinds.js';
import { DIRECT_LANES, NUMBERS } from './lanes.js';
import type { LoopOver } from './per-lane.js';

/** A call of `kind.length` here would meet every kind, and so not be inlined. */
export const lengthIn = (kind: Kind, array: unknown): number =>
  kind.lane === NUMBERS ? (array as number[]).length : kind.length(array);

/** The entries of one copy. */
interface BothWays<R> {
  readonly rising: ShortEntry<R>;
  readonly falling: ShortEntry<R>;
}

export class Shortcut<R> {
  /** V8 inlines a function that it finds in a field, but not one in an array. */
  private readonly numbers: BothWays<R>;
  private readonly inLane = new Array<BothWays<R> | undefined>(DIRECT_LANES);

  /** @param longest The most elements that it takes. */
  constructor(
    private readonly supply: Supply<MakeShortEntry>,
    private readonly longest: number,
  ) {
    this.numbers = this.take();
  }

  /** @param backwards Whether the loop is to see the order the other way round. */
  onRange(name: string, range: unknown, comp: unknown, proj: unknown, backwards = false): R | null {
    if (proj !== undefined) return null;
    if (Array.isArray(range) && holdsNumbers(range))
      return this.onNumbers(name, range, 0, range.length, comp, backwards);
    const kind = kindOf(range);
    return kind ? this.onPart(name, kind, range, 0, kind.length(range), comp, backwards) : null;
  }

  between(name: string, first: unknown, last: unknown, comp: unknown, backwards = false): R | null {
    if (!(first instanceof IndexedIterator && last instanceof IndexedIterator)) return null;
    const { container, kind, index } = first;
    if (container !== last.container || index < 0 || last.index > lengthIn(kind, container))
      return null;
    return kind.lane === NUMBERS
      ? this.onNumbers(name, container, index, last.index, comp, backwards)
      : this.onPart(name, kind, container, index, last.index, comp, backwards);
  }

  /** `onPart` for the commonest lane, in so little code that V8 has room to inline the loop too. */
  private onNumbers(
    name: string,
    array: unknown,
    first: number,
    last: number,
    comp: unknown,
    backwards: boolean,
  ): R | null {
    if ((comp !== undefined && comp !== greater) || first >= last || last - first > this.longest)
      return null;
    try {
      const { numbers } = this;
      return ((comp === greater) === backwards ? numbers.rising : numbers.falling)(
        array,
        first,
        last,
      );
    } catch (error) {
      throw blame(name, error);
    }
  }

  /** `[first, last)` must not reach outside the array. */
  onPart(
    name: string,
    { lane }: Kind,
    array: unknown,
    first: number,
    last: number,
    comp: unknown,
    backwards: boolean,
    ...rest: unknown[]
  ): R | null {
    if (lane >= DIRECT_LANES || (comp !== undefined && comp !== greater)) return null;
    if (first >= last || last - first > this.longest) return null;
    const copy = lane === NUMBERS ? this.numbers : (this.inLane[lane] ??= this.take());
    try {
      return ((comp === greater) === backwards ? copy.rising : copy.falling)(
        array,
        first,
        last,
        ...rest,
      );
    } catch (error) {
      throw blame(name, error);
    }
  }

  private take(): BothWays<R> {
    const entryFor = this.supply.take();
    return { rising: entryFor(RISING), falling: entryFor(FALLING) } as BothWays<R>;
  }
}

export function shortcut<R>(
  loop: LoopOver<unknown, number, [Less<unknown>, ...never[]], R>,
  bind: Binder<Less<unknown>>,
  longest?: number,
): Shortcut<R>;
export function shortcut(
  loop: unknown,
  bind: Binder,
  longest = 2 ** 30 - 1,
  stocks?: { lanes: Stock<MakeShortEntry> },
): Shortcut<unknown> {
  return new Shortcut(new Supply(inDefaultOrder(loop as Loop, bind), stocks?.lanes), longest);
}
