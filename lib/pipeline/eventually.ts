/** A value, or a promise of one. Work that need not wait then costs no promise. */
export type Eventually<T> = T | PromiseLike<T>;

export function isPromise<T>(value: Eventually<T>): value is PromiseLike<T> {
  return typeof value === 'object' && typeof (value as PromiseLike<T> | null)?.then === 'function';
}

/** Calls `then` with the value: at once if it is there. */
export function when<T, R>(value: Eventually<T>, then: (value: T) => Eventually<R>): Eventually<R> {
  return isPromise(value) ? value.then(then) : then(value);
}

export function ignore(): void {}
