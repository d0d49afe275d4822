import { ContainerWalk, type Part } from '../walk.js';
import type { HashTable } from './hash-table.js';

/** As with a `Map`, it meets the entries that are added, and not those that are erased. */
export class TableWalk<R> extends ContainerWalk implements IterableIterator<R> {
  /** The index of the entry given last. */
  index = -1;
  /** The table's serials when `index` was taken. A rebuild replaces them. */
  private serials: Float64Array;
  private isOver = false;

  constructor(
    private readonly table: HashTable,
    private readonly part: Part = table.values ? 'entry' : 'key',
  ) {
    super();
    this.serials = table.serials;
  }

  next(): IteratorResult<R> {
    const { table, part } = this;
    if (this.serials !== table.serials) this.catchUp();
    const index = table.firstFrom(this.index + 1);
    const done = this.isOver === true || index >= table.keys.length;
    let element: unknown;
    if (done) this.isOver = true;
    else {
      const { keys, values } = table;
      const value = values === undefined || part === 'key' ? keys.at(index) : values[index];
      element = part === 'entry' ? [values === undefined ? value : keys.at(index), value] : value;
      this.index = index;
    }
    return { value: element, done } as IteratorResult<R>;
  }

  private catchUp(): void {
    const { table, index, serials } = this;
    if (index >= 0) this.index = table.indexFrom(serials[index] + 1) - 1;
    this.serials = table.serials;
  }
}
