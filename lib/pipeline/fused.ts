// A consumer runs the maps and filters just before it in its own loop, and reads an array there too.
import { copies } from '../engine/copies.js';
import { holdsNumbers } from '../engine/kinds.js';
import { Spares, textOf } from '../engine/spares.js';
import { END, type Pull, type Signal, WAIT } from '../iterator/pull.js';
import { isTypedArray } from '../iterator/typed-array.js';
import { advanceRun, type Elements, type Run, type Step, STRETCH } from './fused-loop.js';
import { sheddingGuard } from './guard.js';

/** A pull that says what it does, so that a loop can do that in its place. */
export interface Fusible<T> extends Pull<T> {
  array?: Elements;
  step?: Omit<Step, 'next'> & { readonly source: Pull<unknown> };
}

const spares = new Spares(copies(advanceRun, 12));

function elementKind(array: Elements): string {
  if (isTypedArray(array)) return array[Symbol.toStringTag];
  return holdsNumbers(array) ? 'numbers' : 'values';
}

/** The same for two runs that would teach V8 the same things about a loop. */
function shapeOf({ array, pull, steps, op }: Run): string {
  const parts = [array ? elementKind(array) : textOf(pull), textOf(op)];
  for (let step = steps; step; step = step.next) parts.push(step.kind + textOf(step.fn));
  return parts.join();
}

/** Gives one value: the fold of all that `source` gives or, if `once`, of its first value. */
export function foldAll<T, A>(
  source: Pull<T>,
  init: A,
  op: (total: A, value: T) => A,
  { once = false } = {},
): Pull<A> {
  let pull: Fusible<unknown> = source;
  let steps: Step | undefined;
  for (; pull.step; pull = pull.step.source) {
    steps = sheddingGuard({ kind: pull.step.kind, fn: pull.step.fn, next: steps });
  }
  const run: Run = { array: pull.array, pull, steps, op, once, index: 0, total: init };
  let shape: string | undefined;
  let signal: Signal | undefined;
  return () => {
    if (signal === END) return END;
    signal = advanceRun(run, false);
    while (signal === undefined) {
      shape ??= shapeOf(run);
      const spare = spares.copyFor(shape, STRETCH);
      signal = spare ? spare(run, true) : advanceRun(run, false);
    }
    return signal === WAIT ? WAIT : (run.total as A);
  };
}
