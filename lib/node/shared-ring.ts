// A bounded queue of byte messages in shared memory, behind one lock.
//
// The memory holds the fields below, then a length for each slot, then the slots.
const LOCK = 0;
/** Goes up at every change, so that a thread can sleep until there is one. */
const VERSION = 1;
const HEAD = 2;
const SIZE = 3;
const CLOSED = 4;
const CAPACITY = 5;
const SLOT_BYTES = 6;
const FIELDS = 7;

/** A wait for the other side took longer than `timeoutMs`. Nothing was sent or received. */
export class ChannelTimeoutError extends Error {
  override readonly name = 'ChannelTimeoutError';

  constructor(timeoutMs: number) {
    super(
      `SharedChannel: nothing happened for ${timeoutMs} ms; the other thread may have died, or needs a longer timeoutMs`,
    );
  }
}

type WaitAsync = (
  array: Int32Array,
  index: number,
  value: number,
  ms: number,
) => { value: unknown };

export class SharedRing {
  readonly capacity: number;
  readonly slotBytes: number;
  private readonly fields: Int32Array;
  private readonly slots: Uint8Array;

  constructor(
    readonly memory: SharedArrayBuffer,
    private readonly timeoutMs: number,
  ) {
    const header = new Int32Array(memory, 0, FIELDS);
    this.capacity = header[CAPACITY];
    this.slotBytes = header[SLOT_BYTES];
    // One slot more than the capacity, for the message of `close`.
    this.fields = new Int32Array(memory, 0, FIELDS + this.capacity + 1);
    this.slots = new Uint8Array(memory, this.fields.byteLength);
  }

  static allocate(capacity: number, slotBytes: number): SharedArrayBuffer {
    const memory = new SharedArrayBuffer(4 * FIELDS + (capacity + 1) * (4 + slotBytes));
    new Int32Array(memory, 0, FIELDS).set([capacity, slotBytes], CAPACITY);
    return memory;
  }

  get size(): number {
    return Atomics.load(this.fields, SIZE);
  }
  get closed(): boolean {
    return Atomics.load(this.fields, CLOSED) === 1;
  }
  get version(): number {
    return Atomics.load(this.fields, VERSION);
  }
  /** The message given to `close`. */
  get farewell(): Uint8Array {
    return this.read(this.capacity);
  }

  put(message: Uint8Array): 'sent' | 'full' | 'closed' {
    return this.locked((fields) => {
      if (fields[CLOSED]) return 'closed';
      if (fields[SIZE] === this.capacity) return 'full';
      this.write((fields[HEAD] + fields[SIZE]) % this.capacity, message);
      fields[SIZE]++;
      this.announce();
      return 'sent';
    });
  }

  take(): Uint8Array | 'empty' | 'closed' {
    return this.locked((fields) => {
      if (fields[SIZE] === 0) return fields[CLOSED] ? 'closed' : 'empty';
      const message = this.read(fields[HEAD]);
      fields[HEAD] = (fields[HEAD] + 1) % this.capacity;
      fields[SIZE]--;
      this.announce();
      return message;
    });
  }

  close(farewell: Uint8Array): void {
    this.locked((fields) => {
      if (fields[CLOSED]) return;
      this.write(this.capacity, farewell);
      fields[CLOSED] = 1;
      this.announce();
    });
  }

  /** Blocks for up to `ms`, unless the ring has changed since `version`. */
  block(version: number, ms: number): void {
    Atomics.wait(this.fields, VERSION, version, ms);
  }

  /** As `block`, and also ends when `signal` aborts. */
  async sleep(version: number, ms: number, signal: AbortSignal | undefined): Promise<void> {
    // `waitAsync` cannot be cancelled, but the others that this wakes just look and sleep again.
    const wake = (): unknown => Atomics.notify(this.fields, VERSION);
    const timer = setTimeout(wake, Math.min(ms, 2 ** 31 - 1)); // which also keeps the thread alive
    signal?.addEventListener('abort', wake);
    await (Atomics as unknown as { waitAsync: WaitAsync }).waitAsync(
      this.fields,
      VERSION,
      version,
      Infinity,
    ).value;
    signal?.removeEventListener('abort', wake);
    clearTimeout(timer);
  }

  /**
   * The lock is held only to copy one message, so even a thread that must not block waits for it.
   */
  private locked<R>(act: (fields: Int32Array) => R): R {
    const { fields, timeoutMs } = this;
    while (Atomics.compareExchange(fields, LOCK, 0, 1) !== 0) {
      // A thread that was terminated while it held the lock never gives it back.
      const patience = Math.max(timeoutMs, 1000);
      if (Atomics.wait(fields, LOCK, 1, patience) === 'timed-out')
        throw new ChannelTimeoutError(patience);
    }
    try {
      return act(fields);
    } finally {
      Atomics.store(fields, LOCK, 0);
      Atomics.notify(fields, LOCK, 1);
    }
  }

  private announce(): void {
    Atomics.add(this.fields, VERSION, 1);
    Atomics.notify(this.fields, VERSION);
  }

  private read(slot: number): Uint8Array {
    const start = slot * this.slotBytes;
    return this.slots.slice(start, start + this.fields[FIELDS + slot]);
  }

  private write(slot: number, message: Uint8Array): void {
    this.slots.set(message, slot * this.slotBytes);
    this.fields[FIELDS + slot] = message.length;
  }
}
