// Argument checks. `name` is the public function and `label` its parameter.
import { describe } from './describe.js';

export function requireFunction<F>(name: string, label: string, value: F): F {
  if (typeof value === 'function') return value;
  // These are what `greater()`, `compare()` and `plus()` give.
  const mend =
    typeof value === 'boolean' || (typeof value === 'number' && !value)
      ? '; pass greater, say, not greater()'
      : '';
  throw new TypeError(`${name}: ${label} must be a function, not ${describe(value)}${mend}`);
}

/** An async function would pass every element, as a promise is truthy. */
export function requireSyncPredicate<F>(name: string, pred: F): F {
  if (!isAsync(requireFunction(name, 'pred', pred))) return pred;
  throw new TypeError(`${name}: pred is async; only halfopen/async waits for an answer`);
}

export function requireInteger(name: string, label: string, value: number): number {
  if (Number.isSafeInteger(value)) return value;
  const fault = Number.isInteger(value)
    ? `is ${value}, which is beyond 2⁵³, where a number cannot count by ones`
    : `must be an integer, not ${describe(value)}`;
  throw new RangeError(`${name}: ${label} ${fault}`);
}

export function requireCount(name: string, label: string, value: number): number {
  if (requireInteger(name, label, value) >= 0) return value;
  throw new RangeError(`${name}: ${label} must be 0 or more, not ${value}`);
}

export function twoContainers(name: string, labels = 'the iterators'): RangeError {
  return new RangeError(
    `${name}: ${labels} belong to two containers or versions; take both from one`,
  );
}

export function requirePositive(name: string, label: string, value: number): number {
  if (requireInteger(name, label, value) > 0) return value;
  throw new RangeError(`${name}: ${label} must be 1 or more, not ${value}`);
}

export function requireString(name: string, label: string, value: string): string {
  if (typeof value === 'string') return value;
  throw new TypeError(`${name}: ${label} must be a string, not ${describe(value)}`);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>>)?.[Symbol.iterator] === 'function';
}

export function requireIterable<S>(name: string, label: string, value: S): S {
  if (isIterable(value)) return value;
  const mend = Symbol.asyncIterator in Object(value) ? '; halfopen/async takes async ones' : '';
  throw new TypeError(`${name}: ${label} must be an iterable, not ${describe(value)}${mend}`);
}

/** A typed array would store 0 or `NaN` for a text that is no numeral, and for most objects. */
export function requireNumeric(name: string, value: unknown): void {
  if (typeof value === 'bigint' || value === undefined || value === 'NaN') return;
  if (Number(value) === Number(value) && String(value).trim() !== '') return;
  throw new TypeError(`${name}: a typed array cannot hold ${describe(value)}; try charCodeAt(0)`);
}

export const isAsync = (fn: unknown): boolean =>
  (fn as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'AsyncFunction';

/** A promise equals nothing. */
export function refuseAsyncKey(name: string, proj: unknown): void {
  if (isAsync(proj)) throw new TypeError(`${name}: proj is async; wait for the keys first`);
}

export function requireEntry(name: string, entry: unknown): unknown[] {
  if (Array.isArray(entry)) return entry;
  throw new TypeError(`${name}: a map takes [key, value] entries, not ${describe(entry)}`);
}
