import { IndexAccess, WalkAccess } from '../../engine/access.js';
import { CONTAINERS, GENERAL } from '../../engine/lanes.js';
import { LOCATE, type Place } from '../../engine/place.js';
import { twoContainers } from '../../iterator/checks.js';
import type { ForwardReader } from '../../iterator/concepts.js';
import { Position } from '../../iterator/position.js';
import { changedMeanwhile, erasedElement, noElement } from '../keys.js';
import type { HashTable } from './hash-table.js';

/** A position in a hashed container. It stays valid until its own element is erased. */
export interface HashIterator<T> extends ForwardReader<T> {
  /** The following position. */
  next(): this;
}

/** A position in a `HashMap`, which reads `[key, value]`. */
export interface HashMapIterator<K, V> extends HashIterator<[K, V]> {
  /** `it->first` in C++. */
  readonly key: K;
  /** `it->second` in C++. Assigning to it changes the map. */
  value: V;
}

/** It stays with its entry, which it knows by its serial. That of the end is `Infinity`. */
export class TableIterator extends Position implements ForwardReader<unknown> {
  private readonly serial: number;

  /** @param hint The index of the entry; for the end, any beyond the entries. */
  constructor(
    readonly table: HashTable,
    private readonly hint: number,
  ) {
    super();
    this.serial = hint < table.keys.length ? table.serials[hint] : Infinity;
  }

  get multiPass(): true {
    return true;
  }
  get key(): unknown {
    return this.table.keys.at(this.element('key'));
  }
  get value(): unknown {
    const index = this.element('value');
    return this.table.values?.[index];
  }
  set value(value: unknown) {
    this.table.values![this.element('value')] = value;
  }
  read(): unknown {
    return this.table.elementAt(this.element('read'));
  }
  next(name = 'next'): TableIterator {
    return new TableIterator(this.table, this.table.firstFrom(this.element(name) + 1));
  }
  equals(other: unknown): boolean {
    if (!(other instanceof TableIterator) || other.table !== this.table)
      throw twoContainers('equals');
    return this.indexFor('equals') === other.indexFor('equals');
  }
  toString(): string {
    return `HashIterator(${this.serial === Infinity ? 'end' : this.serial})`;
  }

  /** Keeps a reactive proxy away, which would wrap the table. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  [LOCATE](name: string): Place<unknown> {
    const { table } = this;
    const dense = new TableAccess(name, table);
    const index = this.indexFor(name);
    if (table.size === table.keys.length)
      return {
        container: table,
        access: dense,
        lane: CONTAINERS,
        start: 0,
        cursor: index,
        end: table.size,
      };
    const access = new GapAccess(dense, table);
    const start = access.cursorAt(table.firstFrom(0));
    return {
      container: table,
      access,
      lane: GENERAL,
      start,
      cursor: access.cursorAt(index),
      end: PAST_LAST,
    };
  }

  /** The index of the entry, or that of the end. */
  indexFor(name: string): number {
    const { table, hint, serial } = this;
    if (serial === Infinity) return table.keys.length;
    const isAt = (index: number): boolean =>
      index < table.keys.length && table.serials[index] === serial;
    const index = isAt(hint) ? table.firstFrom(hint) : table.indexFrom(serial);
    if (isAt(index)) return index;
    throw erasedElement(name);
  }

  private element(name: string): number {
    if (this.serial === Infinity) throw noElement(name);
    return this.indexFor(name);
  }
}

/** For a table with no gaps, whose cursors are its indices. */
class TableAccess extends IndexAccess<unknown> {
  private readonly version: number;

  constructor(
    private readonly name: string,
    private readonly table: HashTable,
  ) {
    super();
    this.version = table.version;
  }

  read(index: number): unknown {
    return this.unchanged().elementAt(index);
  }
  declare write: never;
  iteratorAt(index: number): unknown {
    return new TableIterator(this.unchanged(), index);
  }

  unchanged(): HashTable {
    if (this.table.version === this.version) return this.table;
    throw changedMeanwhile(this.name);
  }
}

/** Not a bare number, which would promise that the next cursor is 1 more. */
interface GapCursor {
  readonly index: number;
}

const PAST_LAST: GapCursor = { index: Infinity };

/** For a table with gaps. To close them at each call would make a loop of edits quadratic. */
class GapAccess extends WalkAccess<unknown, GapCursor> {
  private readonly stop: number;

  constructor(
    private readonly dense: TableAccess,
    table: HashTable,
  ) {
    super();
    this.stop = table.keys.length;
  }

  cursorAt(index: number): GapCursor {
    return index < this.stop ? { index } : PAST_LAST;
  }
  read({ index }: GapCursor): unknown {
    return this.dense.read(index);
  }
  declare write: never;
  next({ index }: GapCursor): GapCursor {
    return this.cursorAt(this.dense.unchanged().firstFrom(index + 1));
  }
  declare prev: never;
  override same(a: GapCursor, b: GapCursor): boolean {
    return a.index === b.index;
  }
  iteratorAt({ index }: GapCursor): unknown {
    return this.dense.iteratorAt(Math.min(index, this.stop));
  }
}
