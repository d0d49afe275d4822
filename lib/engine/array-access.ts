import type { Access } from './access.js';
import { perLane } from './lanes.js';

/** An array, a typed array or, where nothing writes, a string. */
export interface Cells<T> {
  readonly length: number;
  [index: number]: T;
}

/** Inherits nothing from `IndexAccess`, so that each lane's copy has its own type feedback. */
export const ArrayAccess: readonly (new <T>(cells: Cells<T>) => Access<T, number>)[] = perLane(
  () =>
    class<T> {
      constructor(private readonly cells: Cells<T>) {}

      read(index: number): T {
        return this.cells[index];
      }
      write(index: number, value: T): void {
        this.cells[index] = value;
      }
      put(index: number, value: T): number {
        this.cells[index] = value;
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
    },
);

export const lengthOf = perLane(() => (container: { readonly length: number }) => container.length);
