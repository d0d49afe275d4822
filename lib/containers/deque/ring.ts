import { IndexAccess } from '../../engine/access.js';
import { arrayOfAny } from '../../engine/scratch.js';

const BLOCK_BITS = 6;
const BLOCK = 1 << BLOCK_BITS;

type RingBlock<T> = (T | undefined)[];

/** A copy of this has no holes, for which V8 would have to look at every read. */
const BLANK = Array.from<undefined>({ length: BLOCK });

const offsetOf = (position: number): number => position & (BLOCK - 1);
const startOf = (position: number): number => position - offsetOf(position);
const blocksFor = (head: number, tail: number): number =>
  (startOf(tail) - startOf(head)) / BLOCK + 1;

/**
 * The elements of a deque, at the positions `[head, tail)`, in a ring of blocks. A position does not
 * change as the ends move: its lowest bits say where it is in its block, and the next ones which.
 */
export class Ring<T> extends IndexAccess<T> {
  head = 0;
  tail = 0;
  /** The blocks of `head` and of `tail`, which always exist. Only an edge needs more than these. */
  private front: RingBlock<T> = BLANK.slice();
  private back = this.front;
  /** Its length is a power of two. */
  private blocks = arrayOfAny<RingBlock<T> | undefined>(1).fill(this.front);
  /** The block that was emptied last, so that an end that goes to and fro allocates nothing. */
  private spare: RingBlock<T> | undefined = undefined;

  constructor(private readonly Iterator: new (ring: Ring<T>, position: number) => unknown) {
    super();
  }

  // A callback may have shortened the deque under a loop, so a block may be gone.
  read(position: number): T {
    return this.blocks[this.indexOf(position)]?.[offsetOf(position)] as T;
  }
  write(position: number, value: T | undefined): void {
    const block = this.blocks[this.indexOf(position)];
    if (block !== undefined) block[offsetOf(position)] = value;
  }
  iteratorAt(position: number): unknown {
    return new this.Iterator(this, position);
  }

  pushFront(value: T): void {
    if (offsetOf(this.head) === 0) this.grow(this.head - 1, this.tail);
    else this.head--;
    this.front[offsetOf(this.head)] = value;
  }

  pushBack(value: T): void {
    const offset = offsetOf(this.tail);
    this.back[offset] = value;
    if (offset === BLOCK - 1) this.grow(this.head, this.tail + 1);
    else this.tail++;
  }

  popFront(): T {
    const offset = offsetOf(this.head);
    const value = takeFrom(this.front, offset);
    if (offset === BLOCK - 1) this.shrink(this.head + 1, this.tail);
    else this.head++;
    return value;
  }

  popBack(): T {
    if (offsetOf(this.tail) === 0) this.shrink(this.head, this.tail - 1);
    else this.tail--;
    return takeFrom(this.back, offsetOf(this.tail));
  }

  /** Opens a gap of `n` before `position`, by moving the shorter side, and gives its start. */
  open(position: number, n: number): number {
    const { head, tail } = this;
    if (position - head < tail - position) {
      this.grow(head - n, tail);
      for (let from = head; from < position; from++) this.write(from - n, this.read(from));
      return position - n;
    }
    this.grow(head, tail + n);
    for (let from = tail - 1; from >= position; from--) this.write(from + n, this.read(from));
    return position;
  }

  /** Closes `[first, last)`, by moving the shorter side, and gives the position after it. */
  close(first: number, last: number): number {
    const { head, tail } = this;
    const n = last - first;
    if (n === 0) return last;
    if (first - head < tail - last || first === head) {
      for (let from = first - 1; from >= head; from--) this.write(from + n, this.read(from));
      while (this.head < head + n) this.popFront();
      return last;
    }
    for (let from = last; from < tail; from++) this.write(from - n, this.read(from));
    while (this.tail > tail - n) this.popBack();
    return first;
  }

  private indexOf(position: number, blocks = this.blocks): number {
    return (position >> BLOCK_BITS) & (blocks.length - 1);
  }

  private grow(head: number, tail: number): void {
    if (blocksFor(head, tail) > this.blocks.length) this.resize(blocksFor(head, tail));
    for (let at = startOf(this.head); at > head; at -= BLOCK) this.addBlock(at - BLOCK);
    for (let at = startOf(tail); at > this.tail; at -= BLOCK) this.addBlock(at);
    this.setEnds(head, tail);
  }

  /** Takes an end out of its block, which is empty. */
  private shrink(head: number, tail: number): void {
    const index = this.indexOf(head > this.head ? this.head : this.tail);
    this.spare = this.blocks[index];
    this.blocks[index] = undefined;
    this.setEnds(head, tail);
    if (8 * blocksFor(head, tail) < this.blocks.length) this.resize(2 * blocksFor(head, tail));
  }

  private addBlock(position: number): void {
    this.blocks[this.indexOf(position)] = this.spare ?? BLANK.slice();
    this.spare = undefined;
  }

  private setEnds(head: number, tail: number): void {
    this.head = head;
    this.tail = tail;
    this.front = this.blocks[this.indexOf(head)]!;
    this.back = this.blocks[this.indexOf(tail)]!;
  }

  private resize(count: number): void {
    const blocks = arrayOfAny<RingBlock<T> | undefined>(1 << (32 - Math.clz32(count - 1)));
    for (let at = startOf(this.head); at <= this.tail; at += BLOCK)
      blocks[this.indexOf(at, blocks)] = this.blocks[this.indexOf(at)];
    this.blocks = blocks;
  }
}

/** Gives an element, and lets go of it. */
function takeFrom<T>(block: RingBlock<T>, offset: number): T {
  const value = block[offset];
  block[offset] = undefined;
  return value as T;
}
