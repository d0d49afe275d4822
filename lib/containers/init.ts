// What `grid` and `resize` fill an array with.
import { isPrimitive } from '../functional/equality.js';
import { describe } from '../iterator/describe.js';

/** A value that cells can share. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** A kind of typed array, such as `Int32Array`. */
export interface TypedArrayKind<A> {
  /** The size of an element. */
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): A;
}

export function isTypedArrayKind(init: unknown): init is TypedArrayKind<unknown> {
  return typeof init === 'function' && 'BYTES_PER_ELEMENT' in init;
}

export function requireUnshared(name: string, init: unknown): void {
  if (isPrimitive(init)) return;
  throw new TypeError(
    `${name}: all cells would share ${describe(init)}; pass a function that makes one`,
  );
}
