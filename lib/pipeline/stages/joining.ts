// Plans that read several inputs.
import { popHeap, pushHeap } from '../../algorithm/heap.js';
import type { Comparator } from '../../functional/callbacks.js';
import { toLess } from '../../functional/comparator.js';
import type { Less } from '../../functional/operations.js';
import { blame } from '../../functional/order.js';
import { END, isSignal, type Pull, WAIT } from '../../iterator/pull.js';
import { begin, end } from '../../sources/begin-end.js';
import { isPlainArray, pullArray } from '../iterables.js';
import { branch, type Plan, type Stage } from '../plan.js';
import type { Scope } from '../scope.js';

/** Reads each pull that `following` gives to its end. */
function chain<T>(following: Pull<Pull<T>>): Pull<T> {
  let current: Pull<T> | undefined;
  return () => {
    for (;;) {
      const value = current ? current() : END;
      if (value !== END) return value;
      current = undefined;
      const next = following();
      if (isSignal(next)) return next;
      current = next;
    }
  };
}

export function flatten<S, T>(planOf: (source: S) => Plan<T>): Stage<S, T> {
  return (source, scope) =>
    chain(() => {
      const inner = source();
      if (isSignal(inner)) return inner;
      return isPlainArray(inner) ? pullArray(inner as T[]) : branch(scope, planOf(inner));
    });
}

/**
 * Joins `parts`, where joining in two steps gives the same as in one. Joins by one `rule` are then
 * unfolded on a stack of their own, so their nesting costs no call depth.
 */
function associative<T>(
  parts: Plan<T>[],
  rule: unknown,
  open: (nextLeaf: Pull<Plan<T>>, scope: Scope) => Pull<T>,
): Plan<T> {
  return {
    joins: { parts, rule },
    repeatable: parts.every((part) => part.repeatable),
    open(scope) {
      const ahead = parts.toReversed();
      const nextLeaf = (): Plan<T> | typeof END => {
        for (let part; (part = ahead.pop());) {
          if (!part.joins || part.joins.rule !== rule) return part;
          for (const inner of part.joins.parts.toReversed()) ahead.push(inner);
        }
        return END;
      };
      return open(nextLeaf, scope);
    },
  };
}

export function concat<T>(parts: Plan<T>[]): Plan<T> {
  return associative(parts, concat, (nextLeaf, scope) =>
    chain(() => {
      const leaf = nextLeaf();
      return isSignal(leaf) ? leaf : branch(scope, leaf);
    }),
  );
}

function together<T, U>(plans: Plan<T>[], join: (inputs: Pull<T>[]) => Pull<U>): Plan<U> {
  return {
    repeatable: plans.every((plan) => plan.repeatable),
    open: (scope: Scope) => join(plans.map((plan) => branch(scope, plan))),
  };
}

export function zip<T>(plans: Plan<T>[]): Plan<T[]> {
  return together(plans, (inputs) => {
    const tuple: T[] = [];
    return () => {
      while (tuple.length < inputs.length) {
        const value = inputs[tuple.length]();
        if (isSignal(value)) return value;
        tuple.push(value);
      }
      return tuple.splice(0);
    };
  });
}

/**
 * Takes from the inputs in turn. One that has to wait is waited for if `strictly`, or passed over.
 */
export function takeTurns<T>(plans: Plan<T>[], strictly: boolean): Plan<T> {
  return together(plans, (inputs) => {
    let turn = 0;
    return () => {
      for (let untried = inputs.length; untried > 0; untried--) {
        const value = inputs[(turn %= inputs.length)]();
        if (value === WAIT && strictly) return WAIT;
        if (value === END) inputs.splice(turn, 1);
        else turn++;
        if (!isSignal(value)) return value;
      }
      return inputs.length > 0 ? WAIT : END;
    };
  });
}

interface Head<T> {
  readonly value: T;
  readonly input: number;
}

/** Keeps the next value of each input in a heap. A tie goes to the earlier input. */
export function mergeSorted<T>(plans: Plan<T>[], comp: Comparator<T> | undefined): Plan<T> {
  const less = toLess('mergeSorted', comp);
  const comesLater: Less<Head<T>> = (a, b) => {
    try {
      return a.input > b.input ? !less(a.value, b.value) : less(b.value, a.value);
    } catch (error) {
      throw blame('mergeSorted', error);
    }
  };
  return associative(plans, comp, (nextLeaf, scope) => {
    const inputs: Pull<T>[] = [];
    for (let leaf; !isSignal((leaf = nextLeaf()));) inputs.push(branch(scope, leaf));
    const heads: Head<T>[] = [];
    const headless = [...inputs.keys()].reverse();
    return () => {
      for (; headless.length > 0; headless.pop()) {
        const input = headless[headless.length - 1];
        const value = inputs[input]();
        if (value === WAIT) return WAIT;
        if (value === END) continue;
        heads.push({ value, input });
        pushHeap(begin(heads), end(heads), comesLater);
      }
      if (heads.length === 0) return END;
      popHeap(begin(heads), end(heads), comesLater);
      const { value, input } = heads.pop()!;
      headless.push(input);
      return value;
    };
  });
}
