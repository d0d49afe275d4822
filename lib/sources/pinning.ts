// A reverse iterator stands on the element after the one that it reads, so an edit would make a
// loop skip or repeat one. The loop of a view therefore pins each position to its element.

/** The key of the property that says whether the element of a container's iterator was erased. */
export const ERASED: unique symbol = Symbol();

/** The key of the method that gives the same position, whose `next()` goes on from its element. */
export const PIN: unique symbol = Symbol();

/** Gives `it` itself where it needs no pin. */
export function pinned<I>(it: I): I {
  return (it as { [PIN]?(): I })[PIN]?.() ?? it;
}
