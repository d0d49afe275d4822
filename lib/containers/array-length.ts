// Whether the length of an array can change.

/** `splice` would move the elements of such an array before it found out. */
export function canResize(array: unknown[], grows: boolean): boolean {
  if (!Object.isExtensible(array) && (grows || Object.isSealed(array))) return false;
  return Object.getOwnPropertyDescriptor(array, 'length')!.writable!;
}

export function fixedLength(name: string): TypeError {
  return new TypeError(`${name}: the array is frozen, sealed or of a fixed length; edit a copy`);
}
