// V8 inlines a callback only where it has seen no other, which makes a pipeline several times
// faster. So the busiest pipelines each get a copy of the loop to themselves, for good: a copy
// cannot be made to forget what it has seen.

/** A fresh copy is slow until V8 has compiled it, so it must be earned with this many requests. */
const PRICE = 256;

/** Closures of one literal share a text, and V8 inlines them as one. */
export const textOf = (fn: unknown): string => Function.prototype.toString.call(fn);

export class Spares<Loop> {
  private readonly owned = new Map<string, Loop>();
  /** From shapes that have no copy. */
  private requests = 0;

  constructor(private readonly free: Loop[]) {}

  /**
   * The copy for pipelines of this shape, if they have one. The next goes to whichever shape asks
   * when the count comes round: as in a sampling profiler, that is most likely the busiest.
   */
  loopFor(shape: string): Loop | undefined {
    if (!this.owned.has(shape) && this.free.length > 0 && ++this.requests % PRICE === 0) {
      this.owned.set(shape, this.free.pop()!);
    }
    return this.owned.get(shape);
  }
}
