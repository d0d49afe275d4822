/**
 * How a loop reaches a container without an iterator object per step. A cursor `C` is an integer
 * wherever there is random access, a node in a list, and otherwise the user's own iterator.
 * Nothing here checks its arguments: that was done once, when the range was unwrapped.
 */
export interface Access<T, C = unknown> {
  read(cursor: C): T;
  write(cursor: C, value: T): void;
  /** Writes and steps: `*out++ = value` in C++. */
  put(cursor: C, value: T): C;
  next(cursor: C): C;
  prev(cursor: C): C;
  same(a: C, b: C): boolean;
  /** Takes `n >= 0` steps. */
  skip(cursor: C, n: number): C;
  count(first: C, last: C): number;
  /** The iterator to give the caller for a cursor. */
  iteratorAt(cursor: C): unknown;
}

/** An access whose cursors are integers. */
export abstract class IndexAccess<T> implements Access<T, number> {
  abstract read(index: number): T;
  abstract write(index: number, value: T): void;
  abstract iteratorAt(index: number): unknown;

  put(index: number, value: T): number {
    this.write(index, value);
    return index + 1;
  }
  next(index: number): number {
    return index + 1;
  }
  prev(index: number): number {
    return index - 1;
  }
  same(a: number, b: number): boolean {
    return a === b;
  }
  skip(index: number, n: number): number {
    return index + n;
  }
  count(first: number, last: number): number {
    return last - first;
  }
}

/** An access that gets about one step at a time. */
export abstract class WalkAccess<T, C> implements Access<T, C> {
  abstract read(cursor: C): T;
  abstract write(cursor: C, value: T): void;
  abstract next(cursor: C): C;
  abstract prev(cursor: C): C;
  abstract iteratorAt(cursor: C): unknown;

  put(cursor: C, value: T): C {
    this.write(cursor, value);
    return this.next(cursor);
  }
  same(a: C, b: C): boolean {
    return a === b;
  }
  skip(cursor: C, n: number): C {
    for (; n > 0; n--) cursor = this.next(cursor);
    return cursor;
  }
  count(first: C, last: C): number {
    let n = 0;
    for (; !this.same(first, last); first = this.next(first)) n++;
    return n;
  }
}
