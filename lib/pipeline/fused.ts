// A consumer runs the maps and filters just before it in its own loop, and reads an array there too.
import { copies, holdsNumbers } from '../engine/lanes.js';
import { END, isSignal, type Pull, type Signal, WAIT } from '../iterator/pull.js';
import { isTypedArray } from '../iterator/typed-array.js';
import { Spares, textOf } from './spares.js';

export const MAP = 0;
export const KEEP = 1;
export const DROP = 2;

type Callback = (value: never) => unknown;

interface Step {
  readonly kind: typeof MAP | typeof KEEP | typeof DROP;
  readonly fn: Callback;
  readonly next: Step | undefined;
}

/** A pull that says what it does, so that a loop can do that in its place. */
export interface Fusible<T> extends Pull<T> {
  array?: Elements;
  step?: Omit<Step, 'next'> & { readonly source: Pull<unknown> };
}

type Elements = readonly unknown[] | Float64Array;

/** A fold under way. It reads `array` if there is one, and otherwise `pull`. */
interface Run {
  readonly array: Elements | undefined;
  readonly pull: Pull<unknown>;
  readonly steps: Step | undefined;
  readonly op: (total: never, value: never) => unknown;
  /** Whether it ends with the first value that reaches `op`. */
  readonly once: boolean;
  index: number;
  total: unknown;
}

/** How many elements a run takes before it may move to another copy of the loop. */
const STRETCH = 1024;

/**
 * Each copy takes a run one stretch further, and gives the signal that stopped it sooner, if one
 * did. One is for all pipelines, and 32 are spares. The build needs the count as a literal.
 */
const [shared, ...others] = copies(33, (copy) => (run: Run): Signal | undefined => {
  const { array, pull, steps, op, once } = run;
  let { index } = run;
  let signal: Signal | undefined;
  elements: for (const stop = index + STRETCH; index < stop; index++) {
    let value: unknown;
    if (array === undefined) {
      value = pull();
      if (isSignal(value)) {
        signal = value;
        break;
      }
    } else if (index < array.length) {
      // For `at`, see `holdsNumbers`. Indexing is faster, and a spare meets one kind of array.
      value = copy === 0 && Array.isArray(array) ? array.at(index) : array[index];
    } else {
      array[Symbol.iterator](); // throws if it was a detached buffer that made the length 0
      signal = END;
      break;
    }
    // @unroll
    for (let step = steps; step !== undefined; step = step.next) {
      const { kind, fn } = step;
      if (kind === MAP) value = fn(value as never);
      else if (kind === KEEP ? !fn(value as never) : fn(value as never)) continue elements;
    }
    // Not in a local: a traversal can enter this loop again from a callback, or catch its throw.
    run.total = op(run.total as never, value as never);
    if (once) {
      signal = END;
      break;
    }
  }
  run.index = index;
  return signal;
});

const spares = new Spares(others);

function kindOf(array: Elements): string {
  if (isTypedArray(array)) return array[Symbol.toStringTag];
  return holdsNumbers(array) ? 'numbers' : 'values';
}

/** The same for two runs that would teach V8 the same things about a loop. */
function shapeOf({ array, pull, steps, op }: Run): string {
  const parts = [array ? kindOf(array) : textOf(pull), textOf(op)];
  for (let step = steps; step; step = step.next) parts.push(step.kind + textOf(step.fn));
  return parts.join();
}

/** Gives one value: the fold of all that `source` gives or, if `once`, of its first value. */
export function drain<T, A>(
  source: Pull<T>,
  init: A,
  op: (total: A, value: T) => A,
  { once = false } = {},
): Pull<A> {
  let pull: Fusible<unknown> = source;
  let steps: Step | undefined;
  for (; pull.step; pull = pull.step.source) {
    steps = { kind: pull.step.kind, fn: pull.step.fn, next: steps };
  }
  const run: Run = { array: pull.array, pull, steps, op, once, index: 0, total: init };
  let shape: string | undefined;
  let signal: Signal | undefined;
  return () => {
    if (signal === END) return END;
    signal = shared(run);
    while (signal === undefined) {
      shape ??= shapeOf(run);
      const loop = spares.loopFor(shape) ?? shared;
      signal = loop(run);
    }
    return signal === WAIT ? WAIT : (run.total as A);
  };
}
