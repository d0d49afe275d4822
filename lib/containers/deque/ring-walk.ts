import { ContainerWalk } from '../walk.js';
import type { Ring } from './ring.js';

/** It meets what is pushed at the back, and passes over what is popped at the front. */
export class RingWalk<T> extends ContainerWalk implements IterableIterator<T> {
  /** Undefined until the first step. */
  private position: number | undefined = undefined;
  private isOver = false;

  constructor(private readonly ring: Ring<T>) {
    super();
  }

  next(): IteratorResult<T> {
    const { ring } = this;
    const position = Math.max(this.position ?? ring.head, ring.head);
    const done = this.isOver === true || position >= ring.tail;
    if (done) this.isOver = true;
    this.position = position + 1;
    return { value: done ? undefined : ring.read(position), done } as IteratorResult<T>;
  }
}
