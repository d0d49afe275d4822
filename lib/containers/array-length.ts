// Changing the length of an array.

/** `splice` would move the elements of such an array before it found out. */
export function canResize(array: unknown[], grows: boolean): boolean {
  if (!Object.isExtensible(array) && (grows || Object.isSealed(array))) return false;
  return Object.getOwnPropertyDescriptor(array, 'length')!.writable!;
}

export function fixedLength(name: string): TypeError {
  return new TypeError(`${name}: the array is frozen, sealed or of a fixed length; edit a copy`);
}

/** Erases `[from, to)`. On a subclass `splice` would call the constructor, which may throw. */
export function cut(array: unknown[], from: number, to: number): void {
  if (array.constructor === Array) return void array.splice(from, to - from);
  while (to < array.length) array[from++] = array[to++];
  array.length = from;
}

/** Inserts `added`, and uses it up. */
export function paste(array: unknown[], index: number, added: unknown[]): void {
  if (added.length === 1 && array.constructor === Array)
    return void array.splice(index, 0, added[0]);
  for (let i = index; i < array.length; i++) added.push(array[i]);
  for (const value of added) array[index++] = value;
}
