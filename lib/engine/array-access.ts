import { type Access, IndexAccess } from './access.js';
import type { Cells } from './cells.js';

class ArrayAccess<T> extends IndexAccess<T> {
  constructor(private readonly cells: Cells<T>) {
    super();
  }
  read(index: number): T {
    return this.cells[index];
  }
  write(index: number, value: T): void {
    this.cells[index] = value;
  }
  declare iteratorAt: never;
}

/**
 * How a loop reaches the array that it runs on. In a copy this is the array itself, and `a.read(i)`
 * is `a[i]`. So it checks no value: one that comes from outside goes through the span's own access.
 */
export function accessTo<T>(cells: Cells<T>): Access<T, number> {
  return new ArrayAccess(cells);
}
