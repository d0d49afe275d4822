// V8 optimises a function literal for the types that have passed through it. A loop that has seen
// one kind of array runs at full speed; after five kinds it is tens of times slower. So containers
// are sorted into lanes, within which they are cheap to mix, and a loop has a copy for each lane.

export const FLOAT64 = 0;
export const INT32 = 1;
/** Arrays that start with a number. Beside other arrays, V8 would box their elements. */
export const NUMBERS = 2;
export const VALUES = 3;
/** `Int8Array`, `Uint8Array`, `Uint8ClampedArray` and `Buffer`. */
export const BYTES = 4;
/** `Int16Array`, `Uint16Array`, `Uint32Array` and `Float32Array`. */
export const WORDS = 5;
/** Bigint arrays, `Float16Array`, and any kind that the library does not know. */
export const RARE_TYPED = 6;
export const STRINGS = 7;
export const LISTS = 8;
/** Arrays behind reverse iterators. */
export const MIRRORS = 9;
/** Those of `halfopen/containers`, but for the lists. */
export const CONTAINERS = 10;
/** Everything else. */
export const GENERAL = 11;
export const LANES = 12;

/** The copies for this many lanes index their container, with no `Access` in between. */
export const INDEXED_LANES = 8;

/**
 * This many lanes have a second, direct copy, for built-in callbacks alone. V8 inlines those, which
 * one callback of a user's at the same call site would prevent for good.
 */
export const DIRECT_LANES = 4;
