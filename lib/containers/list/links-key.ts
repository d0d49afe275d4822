/** The key of a list's `Links`. It stands alone, so that `insert` and `erase` bundle no list. */
export const LINKS: unique symbol = Symbol();
