import type { Access } from './access.js';

/** What a built-in iterator tells the engine: its container, and where it stands in it. */
export interface Place<T, C = unknown> {
  /** Compared by identity, to catch iterators of two containers. */
  readonly container: unknown;
  /** A `WalkAccess`, unless the cursors are integers. */
  readonly access: Access<T, C>;
  readonly lane: number;
  /** Whether the cursors run against the container's own order. */
  readonly mirrored?: boolean;
  readonly start: C;
  readonly cursor: C;
  readonly end: C;
}

/**
 * The key of the method that gives a {@link Place}. It throws if the iterator is no longer valid.
 */
export const LOCATE: unique symbol = Symbol();

export interface Locatable<T> {
  [LOCATE]?(name: string): Place<T> | undefined;
}

export function locate<T>(name: string, it: unknown): Place<T> | undefined {
  return (it as Locatable<T>)[LOCATE]?.(name);
}

/** Whether `target` lies in `[from, limit]`. Without random access, that takes a walk. */
export function reaches<C>(access: Access<unknown, C>, from: C, target: C, limit: C): boolean {
  if (typeof target === 'number') return (from as number) <= target && target <= (limit as number);
  for (; !access.same(from, target); from = access.next(from)) {
    if (access.same(from, limit)) return false;
  }
  return true;
}
