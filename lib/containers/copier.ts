/** Gives what a copy of a container holds in the place of a key or a value. */
export type Copier = <T>(value: T) => T;

/** The key of the method by which a container copies itself, so that `copyOf` imports none. */
export const COPY: unique symbol = Symbol();

/** The copier of a shallow copy. */
export const same: Copier = (value) => value;
