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
  // A DataView has none. `in` would be several times slower than this.
  return ArrayBuffer.isView(value) && (value as Float64Array).BYTES_PER_ELEMENT !== undefined;
}

export function isAnyArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}

/** The name of the built-in kind of a typed array, whatever a subclass calls itself. */
export function typedArrayName(array: unknown): string | undefined {
  return nameGetter.call(array);
}

const nameGetter = getterOf(Symbol.toStringTag);

function getterOf(key: symbol): () => string | undefined {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)!.get!;
}

/**
 * As `subarray`, but always of the built-in kind: a subclass may change any constructor or method.
 */
export function plainView(array: Float64Array, first: number, last: number): Float64Array {
  const offset = array.byteOffset + first * array.BYTES_PER_ELEMENT;
  return new globalThis[typedArrayName(array) as 'Float64Array'](
    array.buffer,
    offset,
    last - first,
  );
}
