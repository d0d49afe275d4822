/**
 * Says whether `a` goes before `b`: with a boolean, as `(a, b) => a < b` does, or with a number or
 * bigint that is negative for "before", as `(a, b) => a - b` does.
 *
 * @param a The value that may go first.
 * @param b The value that it is compared with.
 */
export type Comparator<A, B = A> = (a: A, b: B) => boolean | number | bigint;

/**
 * A test of one element. Any truthy answer counts as yes.
 *
 * @param value The element. No index comes with it.
 */
export type Predicate<T> = (value: T) => unknown;

/**
 * A test of two elements, usually for equality. Any truthy answer counts as yes.
 *
 * @param a An element, of the first range if there are two.
 * @param b The element or the value that it is compared with.
 */
export type BinaryPredicate<A, B = A> = (a: A, b: B) => unknown;

/** Gives numbers in `[0, 1)`, as `Math.random` does. */
export type RandomSource = () => number;
