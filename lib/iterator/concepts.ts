// The concepts are structural: any object with the right members models one.

/** A position whose element can be read. */
export interface Reader<T> {
  /** The element here: `*it` in C++. */
  read(): T;
}

/** A position whose element can be replaced. */
export interface Writer<T> {
  /** Stores an element here: `*it = value` in C++. */
  // A property, as TypeScript checks the parameter of a method only loosely.
  write: (value: T) => void;
}

/** A position whose element can be read and replaced. */
export interface ReadWriter<T> extends Reader<T>, Writer<T> {}

/** Reads a sequence once: a position may be spent as soon as `next()` has left it. */
export interface InputIterator<T> extends Reader<T> {
  /** The following position. */
  next(): InputIterator<T>;
  /** Whether `other` is the same position or, if `other` is `EOF`, whether the input has ended. */
  equals(other: unknown): boolean;
}

/** Takes a sequence of values. It is stepped after each write if it has `next()`. */
export interface OutputIterator<T> extends Writer<T> {
  /** The following position. */
  next?(): OutputIterator<T>;
}

/** An immutable position that can be kept and visited again. */
export interface ForwardIterator {
  /** The promise that `next()` leaves this position usable. */
  readonly multiPass: true;
  /** The following position. */
  next(): ForwardIterator;
  /** Whether `other` is the same position. */
  equals(other: unknown): boolean;
}

/** A position that also steps backwards. */
export interface BidiIterator extends ForwardIterator {
  next(): BidiIterator;
  /** The preceding position. */
  prev(): BidiIterator;
}

/** A position that jumps and measures without visiting the elements in between. */
export interface RandomAccessIterator extends BidiIterator {
  next(): RandomAccessIterator;
  prev(): RandomAccessIterator;
  /** The position `n` steps on, or back if `n` is negative: `it + n` in C++. */
  advance(n: number): RandomAccessIterator;
  /** The number of steps from here to `to`: `to - it` in C++. */
  distance(to: RandomAccessIterator): number;
}

/** A forward iterator that reads. */
export interface ForwardReader<T> extends ForwardIterator, Reader<T> {
  next(): ForwardReader<T>;
}

/** A forward iterator that writes. */
export interface ForwardWriter<T> extends ForwardIterator, Writer<T> {
  next(): ForwardWriter<T>;
}

/** A forward iterator that reads and writes. */
export interface ForwardReadWriter<T> extends ForwardIterator, ReadWriter<T> {
  next(): ForwardReadWriter<T>;
}

/** A bidirectional iterator that reads. */
export interface BidiReader<T> extends BidiIterator, Reader<T> {
  next(): BidiReader<T>;
  prev(): BidiReader<T>;
}

/** A bidirectional iterator that writes. */
export interface BidiWriter<T> extends BidiIterator, Writer<T> {
  next(): BidiWriter<T>;
  prev(): BidiWriter<T>;
}

/** A bidirectional iterator that reads and writes. */
export interface BidiReadWriter<T> extends BidiIterator, ReadWriter<T> {
  next(): BidiReadWriter<T>;
  prev(): BidiReadWriter<T>;
}

/** A random-access iterator that reads. */
export interface RandomAccessReader<T> extends RandomAccessIterator, Reader<T> {
  next(): RandomAccessReader<T>;
  prev(): RandomAccessReader<T>;
  advance(n: number): RandomAccessReader<T>;
}

/** A random-access iterator that writes. */
export interface RandomAccessWriter<T> extends RandomAccessIterator, Writer<T> {
  next(): RandomAccessWriter<T>;
  prev(): RandomAccessWriter<T>;
  advance(n: number): RandomAccessWriter<T>;
}

/** A random-access iterator that reads and writes. */
export interface RandomAccessReadWriter<T> extends RandomAccessIterator, ReadWriter<T> {
  next(): RandomAccessReadWriter<T>;
  prev(): RandomAccessReadWriter<T>;
  advance(n: number): RandomAccessReadWriter<T>;
}

/** Anything that knows its own `[begin(), end())`. A single-pass range has `EOF` as its end `E`. */
export interface Range<I, E = I> {
  /** The position of the first element. */
  begin(): I;
  /** The position after the last element. */
  end(): E;
}
