// The iterators that a run is given. They report each use, and stop the run at a misuse.
import { EOF } from 'halfopen';
import type { Ability } from '../scenes/containers.js';
import type { Cell, Place, RowName } from '../scenes/types.js';
import { isValue, Item } from './item.js';
import type { Recorder } from './recorder.js';

export interface Row {
  name: RowName;
  cells: (Cell | undefined)[];
  offers: Ability[];
  /** An output has no end, and cannot be read. */
  grows?: boolean;
  /** How far a single pass has come. */
  reached: number;
  recorder: Recorder;
}

/** The concepts are told apart by their members, so one that is not offered is undefined. */
export class Cursor {
  readonly #row: Row;
  readonly #index: number;

  constructor(row: Row, index: number) {
    this.#row = row;
    this.#index = index;
  }

  static placeOf(cursor: Cursor): Place {
    return { row: cursor.#row.name, index: cursor.#index };
  }

  get multiPass(): true | undefined {
    return this.#given('a second pass', true as const);
  }
  get prev(): (() => Cursor) | undefined {
    return this.#given('prev()', () => this.#moved(-1));
  }
  get advance(): ((n: number) => Cursor) | undefined {
    return this.#given('advance(n)', (n) => this.#moved(n));
  }
  get distance(): ((to: unknown) => number) | undefined {
    return this.#given('advance(n)', (to) => this.#indexOf(to) - this.#index);
  }
  get write(): ((value: unknown) => void) | undefined {
    return this.#given('write()', (value) => this.#store(value));
  }

  read(): Item {
    const { cells, grows, recorder } = this.#row;
    if (grows) recorder.fail('category', 'An output can be written, but not read.');
    this.#requireUnspent();
    const cell = cells[this.#index];
    if (!cell) {
      const what = this.#index < cells.length ? 'a cell that is still empty' : 'at the end';
      return recorder.fail('range', `This reads ${what}, where there is no value.`);
    }
    const place = Cursor.placeOf(this);
    recorder.report({ type: 'read', place, cell });
    return new Item(recorder, cell, place);
  }
  next(): Cursor {
    return this.#moved(1);
  }
  equals(other: unknown): boolean {
    return this.#index === (other === EOF ? this.#row.cells.length : this.#indexOf(other));
  }

  /** As with the library's iterators, `<` and `-` need random access. */
  [Symbol.toPrimitive](hint: string): number | string {
    if (hint !== 'number') return `an iterator at ${this.#index}`;
    if (this.advance) return this.#index;
    const message =
      'Only random-access iterators have <, > and -. Write !it.equals(last) to test one, and it = it.next() to step it.';
    return this.#row.recorder.fail('category', message);
  }

  #given<M>(ability: Ability, member: M): M | undefined {
    return this.#row.offers.includes(ability) ? member : undefined;
  }

  #indexOf(other: unknown): number {
    if (other instanceof Item) throw new TypeError(`${other} is a value, and not an iterator`);
    if (!(other instanceof Cursor)) throw new TypeError(`${String(other)} is not an iterator`);
    if (other.#row === this.#row) return other.#index;
    return this.#row.recorder.fail('range', 'These two iterators belong to different containers.');
  }

  #requireUnspent(): void {
    const { reached, recorder } = this.#row;
    if (this.multiPass || this.#index >= reached) return;
    recorder.fail(
      'category',
      `Position ${this.#index} has been passed, and there is no second pass. next() gives a new iterator, and only that one can be used.`,
    );
  }

  #moved(n: number): Cursor {
    const { cells, grows, recorder } = this.#row;
    if (!Number.isInteger(n)) throw new RangeError(`advance: n must be an integer, not ${n}`);
    this.#requireUnspent();
    const to = this.#index + n;
    if (grows && to > cells.length)
      recorder.fail('category', 'An output has to be written before it is stepped.');
    if (to < 0 || to > cells.length) {
      const side = to < 0 ? 'before the start' : 'beyond the end';
      recorder.fail('range', `This steps from ${this.#index} to ${to}, ${side} of the range.`);
    }
    this.#row.reached = to;
    const moved = new Cursor(this.#row, to);
    if (n !== 0) recorder.report({ type: 'step', from: this.#index, place: Cursor.placeOf(moved) });
    return moved;
  }

  #store(value: unknown): void {
    const { cells, grows, recorder } = this.#row;
    if (grows && this.#index < cells.length) {
      const message = 'An output takes one value at each position. After a write, step it';
      recorder.fail('category', `${message}: out = out.next?.() ?? out.`);
    }
    if (!grows && this.#index === cells.length)
      recorder.fail('range', 'This writes at the end, where there is no cell.');
    const cell = value instanceof Item ? value.cell : isValue(value) && { value };
    if (!cell) throw new TypeError(`write takes a value, not ${String(value)}`);
    cells[this.#index] = cell;
    recorder.report({ type: 'write', place: Cursor.placeOf(this), cell });
  }
}
