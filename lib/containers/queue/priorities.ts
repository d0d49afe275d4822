// How a queue orders its values: by a rank that is read once, and by more only where ranks tie.
import type { Comparator } from '../../functional/callbacks.js';
import { type Key, keysOf, orderOf, toLess } from '../../functional/comparator.js';
import { directionOf } from '../../functional/directions.js';
import type { Less } from '../../functional/operations.js';
import type { Recipe } from '../../functional/recipe.js';

/** A value with the keys of a `by` comparator, where a rank does not say all. */
class ValueWithKeys {
  constructor(
    readonly value: unknown,
    readonly keys: unknown[],
  ) {}
}

function withKeys(value: unknown, first: unknown, keys: readonly Key[]): ValueWithKeys {
  const all = keys.map(({ key }, i) => (i > 0 ? key(value) : first));
  return new ValueWithKeys(value, all);
}

export const valueOf = (element: unknown): unknown =>
  element instanceof ValueWithKeys ? element.value : element;

export class Priorities {
  /** The rank of the element that `elementFor` gave last. */
  rank = NaN;
  /** Whether every element so far is a bare value whose rank is `NaN`. */
  ranksSayNothing: boolean;
  readonly order: Recipe;
  private readonly keys: readonly Key[] | undefined;
  /** One for each key, or one for the values themselves. */
  private readonly orders: Less<unknown>[];
  /** 1 or -1 if the first key has a default order, and otherwise `NaN`. */
  private readonly sign: number;
  /** Whether ranks are taken from tuples. A number and a tuple have no order, so one kind serves. */
  private ranksTuples: boolean | undefined;

  constructor(comp: unknown, hasNumberKeys: boolean) {
    this.keys = keysOf(comp);
    const comps = this.keys?.map((key) => key.comp) ?? [comp];
    this.orders = comps.map((each) => toLess('PriorityQueue', each as Comparator<unknown>));
    this.order = orderOf('PriorityQueue', comp);
    this.ranksSayNothing = !this.keys && !hasNumberKeys;
    this.ranksTuples = hasNumberKeys ? false : undefined;
    this.sign = directionOf(comps[0])?.[0] ?? NaN;
  }

  elementFor(value: unknown, first: unknown): unknown {
    const { keys } = this;
    const rank = this.sign * this.numberIn(first);
    const isAll = typeof first === 'number' && rank === rank && this.orders.length === 1;
    const element = isAll || !keys ? value : withKeys(value, first, keys);
    this.rank = rank;
    if (rank === rank) this.ranksSayNothing = false;
    return element;
  }

  /** The order of two elements whose ranks tie, or of which one is `NaN`. */
  precedes(a: unknown, rankA: number, b: unknown, rankB: number): boolean {
    const { orders, sign } = this;
    if (!this.keys) return orders[0](a, b);
    for (let i = 0; i < orders.length; i++) {
      const x = a instanceof ValueWithKeys ? a.keys[i] : sign * rankA;
      const y = b instanceof ValueWithKeys ? b.keys[i] : sign * rankB;
      if (orders[i](x, y)) return true;
      if (i + 1 < orders.length && orders[i](y, x)) return false;
    }
    return false;
  }

  /** Takes on what `other` has learnt, for a queue that gets its elements. */
  resume(other: Priorities): void {
    this.ranksTuples = other.ranksTuples;
    this.ranksSayNothing = other.ranksSayNothing;
  }

  /** Refuses a first value that nothing could ever be compared with. */
  requireOrder(element: unknown): void {
    const key = element instanceof ValueWithKeys ? element.keys[0] : element;
    if (this.sign === this.sign && (element instanceof ValueWithKeys || !this.keys))
      this.orders[0](key, key);
  }

  private numberIn(key: unknown): number {
    const isTuple = Array.isArray(key);
    const number: unknown = isTuple ? key[0] : key;
    return typeof number === 'number' && isTuple === (this.ranksTuples ??= isTuple) ? number : NaN;
  }
}
