/**
 * Says whether `a` goes before `b`: with a boolean, as `(a, b) => a < b` does, or with a number or
 * bigint that is negative for "before", as `(a, b) => a - b` does.
 */
export type Comparator<A, B = A> = (a: A, b: B) => boolean | number | bigint;

/** A test of one element. Any truthy answer counts as yes. */
export type Predicate<T> = (value: T) => unknown;

/** A test of two elements, usually for equality. Any truthy answer counts as yes. */
export type BinaryPredicate<A, B = A> = (a: A, b: B) => unknown;

/** Gives numbers in `[0, 1)`, as `Math.random` does. */
export type RandomSource = () => number;
