// V8 optimises a function literal for the types and the callbacks that it has met. So the build
// repeats the text of a loop, as a C++ compiler instantiates a template, and each copy has a history
// of its own. A copy changes nothing but the speed: where there is none, the written function runs.

/** The copies that the build has of one function. scripts/variants.js says which it makes. */
export interface Stock<F> {
  readonly size: number;
  /** In Node, this loads a file. */
  load(index: number): F;
}

/** Hands out each copy of a stock once, and after that the function as it is written. */
export class Supply<F> {
  private left: number;

  constructor(
    readonly written: F,
    private readonly stock: Stock<F> | undefined,
  ) {
    this.left = stock?.size ?? 0;
  }

  get isSpent(): boolean {
    return this.left === 0;
  }

  take(): F {
    if (this.isSpent) return this.written;
    try {
      return this.stock!.load(--this.left);
    } catch {
      // The process may be out of descriptors, say. That is no reason to fail a call.
      return this.written;
    }
  }
}

/** Copies of any function, of which a bundle holds `count`. */
export function copies<F>(written: F, count: number): Supply<F>;
export function copies<F>(written: F, _count: number, stocks?: { all: Stock<F> }): Supply<F> {
  return new Supply(written, stocks?.all);
}

/** One copy of a function, for a caller whose types must not meet those of the others. */
export function privateCopy<F>(written: F): F;
export function privateCopy<F>(written: F, stocks?: { all: Stock<F> }): F {
  return new Supply(written, stocks?.all).take();
}
