// Every check on a callback is made here, once per call.
import { refuseAsyncKey, requireFunction, requireSyncPredicate } from '../iterator/checks.js';
import { plus } from './arithmetic.js';
import { equalTo, isPrimitive } from './equality.js';
import type { Binary, Unary } from './operations.js';

/**
 * A checked callback and its projections, still apart. Each copy of a loop puts them together for
 * itself, in `bind.ts`, as V8 inlines nothing through a wrapper that all callers share.
 */
export interface Recipe {
  /** The public function, for messages. */
  readonly name: string;
  readonly fn: Binary;
  /** The projections of the first and of the second argument. */
  readonly proj1: Unary | undefined;
  readonly proj2: Unary | undefined;
  /** Whether it is the algorithm's default, so that no code of the user's runs in the loop. */
  readonly builtIn: boolean;
  /** Whether a test is negated, or a function of two gets them the other way round. */
  readonly inverted: boolean;
  /** What a built-in test looks for. */
  readonly value: unknown;
  /** Whether an order's operands are known to be present and of one type, so that `NaN` is a tie. */
  readonly vetted: boolean;
}

export function recipe(
  name: string,
  fn: unknown,
  proj1?: unknown,
  proj2?: unknown,
  builtIn = false,
  inverted?: boolean,
  value?: unknown,
): Recipe {
  builtIn &&= proj1 === undefined && proj2 === undefined;
  return unchecked(
    name,
    fn,
    builtIn,
    projection(name, proj1),
    projection(name, proj2),
    inverted,
    value,
  );
}

/** Every recipe is made here, so that all have one shape. */
export function unchecked(
  name: string,
  fn: unknown,
  builtIn: boolean,
  proj1?: Unary,
  proj2?: Unary,
  inverted = false,
  value?: unknown,
): Recipe {
  return { name, fn: fn as Binary, proj1, proj2, builtIn, inverted, value, vetted: false };
}

export function projection(name: string, proj: unknown): Unary | undefined {
  return proj === undefined ? proj : requireFunction(name, 'proj', proj as Unary);
}

export function inverse({ name, fn, proj1, proj2, builtIn, inverted, value }: Recipe): Recipe {
  return unchecked(name, fn, builtIn, proj1, proj2, !inverted, value);
}

/** The same, for a call that has to stay out of the direct copies. */
export function indirect({ name, fn, proj1, proj2, inverted }: Recipe): Recipe {
  return unchecked(name, fn, false, proj1, proj2, inverted);
}

/** Any callback whose answer is not a yes or a no. `label` is its parameter. */
export function calling(
  name: string,
  label: string,
  fn: unknown,
  proj1?: unknown,
  proj2?: unknown,
): Recipe {
  return recipe(name, requireFunction(name, label, fn), proj1, proj2);
}

export function passing(name: string, pred: unknown, proj?: unknown): Recipe {
  return recipe(name, requireSyncPredicate(name, pred), proj);
}

export function failing(name: string, pred: unknown, proj?: unknown): Recipe {
  return inverse(passing(name, pred, proj));
}

/** The test for `value`. It is built in wherever `===` is the default equality. */
export function matching(name: string, value: unknown, proj?: unknown): Recipe {
  refuseAsyncKey(name, proj);
  const identical = isPrimitive(value) && value === value;
  return recipe(
    name,
    (element: unknown) => equalTo(element, value),
    proj,
    undefined,
    identical,
    false,
    value,
  );
}

/** The operation of a fold or a scan, which defaults to `plus`. */
export function adding(name: string, op: unknown = plus): Recipe {
  return recipe(name, requireFunction(name, 'op', op), undefined, undefined, op === plus);
}

/** As `adding`, with no default. */
export function folding(name: string, op: unknown): Recipe {
  return adding(name, requireFunction(name, 'op', op));
}

/** An operation on a total and the `transform` of an element. */
export function transformed(name: string, label: string, op: unknown, transform: unknown): Recipe {
  return calling(name, label, op, undefined, requireFunction(name, 'transform', transform));
}
