// Iterators that stand in front of others, to hide members or to report their use.
import { distance } from '../algorithm/distance.js';
import {
  abilitiesOf,
  BIDI,
  FORWARD,
  INPUT,
  JUMP,
  RANDOM_ACCESS,
  requireAbilities,
  REVISIT,
  STEP_BACK,
  WRITE,
} from '../iterator/abilities.js';
import { requireFunction, twoContainers } from '../iterator/checks.js';
import type {
  BidiIterator,
  ForwardIterator,
  InputIterator,
  RandomAccessIterator,
  RandomAccessReadWriter,
  Writer,
} from '../iterator/concepts.js';
import { describe } from '../iterator/describe.js';
import { EOF, type Eof } from '../iterator/eof.js';
import { Position } from '../iterator/position.js';
import type { IteratorOf, Source } from '../sources/begin-end.js';
import { reader } from '../sources/reader.js';
import {
  type ElementOf,
  LiveView,
  requireSource,
  type View,
  type ViewLike,
} from '../sources/views/view.js';

/** What {@link trace} reports. A position is a number of steps from the start of the range. */
export type TraceEvent<T> =
  | { readonly type: 'read' | 'write'; readonly index: number; readonly value: T }
  | { readonly type: 'step'; readonly from: number; readonly to: number };

type Base = RandomAccessReadWriter<unknown>;

interface Setup {
  readonly abilities: number;
  readonly report: (event: TraceEvent<unknown>) => void;
}

class Probe extends Position {
  constructor(
    private readonly setup: Setup,
    private readonly base: Base,
    readonly index: number,
  ) {
    super();
  }

  get multiPass(): true | undefined {
    return this.given(REVISIT, true as const);
  }
  get write(): ((value: unknown) => void) | undefined {
    return this.given(WRITE, (value) => {
      this.base.write(value);
      this.setup.report({ type: 'write', index: this.index, value });
    });
  }
  get prev(): (() => Probe) | undefined {
    return this.given(STEP_BACK, () => this.moved(this.base.prev(), -1));
  }
  get advance(): ((n: number) => Probe) | undefined {
    return this.given(JUMP, (n) => this.moved(this.base.advance(n), n));
  }
  get distance(): ((to: unknown) => number) | undefined {
    return this.given(JUMP, (to) => this.base.distance(this.baseOf('distance', to)));
  }
  get less(): ((other: unknown) => boolean) | undefined {
    return this.given(JUMP, (other) => this.distance!(other) > 0);
  }
  read(): unknown {
    const value = this.base.read();
    this.setup.report({ type: 'read', index: this.index, value });
    return value;
  }
  next(): Probe {
    return this.moved(this.base.next(), 1);
  }
  equals(other: unknown): boolean {
    return this.base.equals(other === EOF ? EOF : this.baseOf('equals', other));
  }
  toString(): string {
    return String(this.base);
  }

  protected override rank(): number | undefined {
    return this.given(JUMP, this.index + 0.5);
  }

  /**
   * A member that is only there with an ability, as the concepts are told apart by their members.
   */
  private given<M>(ability: number, member: M): M | undefined {
    return this.setup.abilities & ability ? member : undefined;
  }
  private moved(base: Base, n: number): Probe {
    if (n !== 0) this.setup.report({ type: 'step', from: this.index, to: this.index + n });
    return new Probe(this.setup, base, this.index + n);
  }
  private baseOf(name: string, other: unknown): Base {
    if (other instanceof Probe && other.setup === this.setup) return other.base;
    throw twoContainers(name);
  }
}

function probed(
  name: string,
  source: Source,
  mask: number,
  report: Setup['report'],
): View<Probe, Probe | Eof> {
  const range = requireSource(name, source);
  const setup = { abilities: abilitiesOf(range.begin()) & mask, report };
  return new LiveView(
    () => new Probe(setup, range.begin() as Base, 0),
    () => {
      const last = range.end() as Base | Eof;
      if (last === EOF) return EOF;
      return new Probe(
        setup,
        last,
        setup.abilities & REVISIT ? distance(range.begin(), last) : NaN,
      );
    },
  );
}

/**
 * Shows a range as it is, and reports each read, write and step of its iterators. A jump is one
 * step.
 *
 * @param range An array, a typed array, a string or a range. Nothing is copied.
 * @param onEvent Is called with each event, as it happens.
 * @example
 * const reads: number[] = [];
 * const xs = trace([1, 3, 5, 7], (event) => event.type === 'read' && reads.push(event.index));
 * binarySearch(begin(xs), end(xs), 7);
 * reads; // => [2, 3, 3]
 */
export function trace<S extends Source>(
  range: S,
  onEvent: (event: TraceEvent<ElementOf<S>>) => unknown,
): ViewLike<IteratorOf<S>, ElementOf<S>>;
export function trace(range: Source, onEvent: (event: never) => unknown): unknown {
  return probed(
    'trace',
    range,
    ~0,
    requireFunction('trace', 'onEvent', onEvent) as Setup['report'],
  );
}

const CATEGORIES = { input: INPUT, forward: FORWARD, bidi: BIDI, randomAccess: RANDOM_ACCESS };

/**
 * The view that {@link restrict} gives of a range with iterators `I` and elements `T`, by category.
 */
export interface Restricted<I, T> {
  input: View<InputIterator<T>, Eof>;
  forward: ViewLike<ForwardIterator & (I extends Writer<never> ? Writer<never> : unknown), T>;
  bidi: ViewLike<BidiIterator & (I extends Writer<never> ? Writer<never> : unknown), T>;
  randomAccess: ViewLike<
    RandomAccessIterator & (I extends Writer<never> ? Writer<never> : unknown),
    T
  >;
}

/**
 * The same elements behind an iterator with only the members of a category, to show that an
 * algorithm needs no more. An `'input'` range is truly single-pass, and ends at `EOF`.
 *
 * @param range An array, a typed array, a string or a range. Nothing is copied.
 * @param category The category that the iterators are to have.
 * @example
 * categoryOf(begin(restrict([1, 2], 'forward'))); // => 'forward'
 */
export function restrict<S extends Source, C extends keyof Restricted<unknown, unknown>>(
  range: S,
  category: C,
): Restricted<IteratorOf<S>, ElementOf<S>>[C];
export function restrict(range: Source, category: keyof typeof CATEGORIES): unknown {
  if (!Object.hasOwn(CATEGORIES, category)) {
    throw new RangeError(
      `restrict: category must be one of ${Object.keys(CATEGORIES).join(', ')}, not ${describe(category)}`,
    );
  }
  const view = probed('restrict', range, CATEGORIES[category] | WRITE, () => {});
  requireAbilities('restrict', 'the start of the range', view.begin(), CATEGORIES[category]);
  return category === 'input'
    ? new LiveView(
        () => reader(view),
        () => EOF,
      )
    : view;
}
