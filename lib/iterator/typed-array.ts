/** Any typed array or `Buffer`, with elements of type `T`: `number` or `bigint`. */
export interface TypedArray<T> extends ArrayBufferView, Iterable<T> {
  /** The size of an element. */
  readonly BYTES_PER_ELEMENT: number;
  /** The number of elements. */
  readonly length: number;
  [index: number]: T;
}

/** Says `Float64Array` to stand for them all, as their members differ only in the element type. */
export function isTypedArray(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && 'length' in value; // a DataView has none
}

export function isAnyArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}
