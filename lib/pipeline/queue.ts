/** A ring buffer that grows. `Array#shift` is O(n) on a long array. */
export class Queue<T> {
  size = 0;
  private start = 0;
  /** As many as a power of two, so that a mask wraps an index round. */
  private slots = new Array<T | undefined>(4);

  push(value: T): void {
    this.makeRoom();
    this.slots[(this.start + this.size++) & (this.slots.length - 1)] = value;
  }

  unshift(value: T): void {
    this.makeRoom();
    this.start = (this.start - 1) & (this.slots.length - 1);
    this.slots[this.start] = value;
    this.size++;
  }

  /** The queue must not be empty. */
  shift(): T {
    const value = this.slots[this.start] as T;
    this.slots[this.start] = undefined;
    this.start = (this.start + 1) & (this.slots.length - 1);
    this.size--;
    return value;
  }

  private makeRoom(): void {
    const { slots, start, size } = this;
    if (size < slots.length) return;
    this.slots = slots.slice(start).concat(slots.slice(0, start), new Array(size));
    this.start = 0;
  }
}
