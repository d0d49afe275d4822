// V8 optimises a function literal for the types that have passed through it. A loop that has seen
// one kind of array runs at full speed; after five kinds it is tens of times slower. So each loop
// exists once per lane, and a lane carries only containers that are cheap to mix.

export const FLOAT64 = 0;
export const INT32 = 1;
/** `Int8Array`, `Uint8Array`, `Uint8ClampedArray` and `Buffer`. */
export const BYTES = 2;
/** `Int16Array`, `Uint16Array`, `Uint32Array` and `Float32Array`. */
export const WORDS = 3;
/** Bigint arrays, and typed arrays of another realm. */
export const RARE_TYPED = 4;
/** Arrays that start with a number. Beside other arrays, V8 would box their elements. */
export const NUMBERS = 5;
export const VALUES = 6;
export const STRINGS = 7;
export const LISTS = 8;
export const GENERAL = 9;

/**
 * Each array lane has a twin at `lane + DIRECT`, for calls in which nothing is unknown: every range
 * is an array of that lane and the callback is a built-in. V8 inlines those into a loop with no
 * calls, which one user's callback at the same call site would prevent for good.
 */
export const DIRECT = 10;

export const LANE_COUNT = DIRECT + VALUES + 1;

/**
 * Not `array[0]`: a site that indexes several kinds of array converts them all to one, and so boxes
 * the caller's numbers. An array with an `at` of its own goes with the other values.
 */
export const holdsNumbers = (array: readonly unknown[]): boolean =>
  array.at === Array.prototype.at && typeof array.at(0) === 'number';

/**
 * One function or class for each lane. As written, they all come from one literal; the build
 * repeats that literal with `lane` filled in, which changes nothing but the speed.
 */
export function perLane<F>(template: (lane: number) => F): readonly F[] {
  return copies(LANE_COUNT, template);
}

/** As `perLane`, for any number. */
export function copies<F>(count: number, template: (index: number) => F): readonly F[] {
  return Array.from({ length: count }, (_, index) => template(index));
}
