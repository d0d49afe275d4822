/**
 * The `last` of a single-pass range, whose end is not known until it is reached.
 *
 * @example
 * accumulate(reader(new Set([1, 2])), EOF, 0); // => 3
 */
export const EOF: unique symbol = Symbol('EOF');

/** The type of {@link EOF}. */
export type Eof = typeof EOF;
