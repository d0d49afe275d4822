import { type FetchPage, paginate } from '../async/paginate.js';
import { requireFunction, requireIterable } from '../iterator/checks.js';
import { Court } from './law.js';

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

/** Yields each call on an iterator, so that the sync and the async checker run the same laws. */
type Trial = Generator<() => unknown, void, () => unknown>;

function* iterationLaws(name: string, open: () => AnyIterator, expected: Iterable<unknown>): Trial {
  const court = new Court(name);
  const values = Array.from(requireIterable(name, 'expected', expected));
  function* expectNext(law: string, it: AnyIterator, index: number, done: boolean): Trial {
    const outcome = yield () => it.next();
    const observe = (): unknown => {
      const result = outcome() as IteratorResult<unknown>;
      return result.done ? { done: true } : { value: result.value };
    };
    court.expect(law, `position ${index}`, observe, done ? { done } : { value: values[index] });
  }

  const whole = open();
  for (let i = 0; i <= values.length; i++)
    yield* expectNext('order', whole, i, i === values.length);
  yield* expectNext('staying done', whole, values.length + 1, true);

  for (const stop of new Set([0, Math.min(1, values.length), values.length >> 1, values.length])) {
    const it = open();
    if (!it.return) return;
    for (let i = 0; i < stop; i++) yield* expectNext('order', it, i, false);
    for (let round = 0; round < 2; round++) {
      const outcome = yield () => it.return!();
      court.expect(
        'closing',
        `position ${stop}`,
        () => Boolean((outcome() as IteratorResult<unknown>).done),
        true,
      );
      yield* expectNext('closing', it, stop, true);
    }
  }
}

const rethrow = (error: unknown) => (): never => {
  throw error;
};

/**
 * Checks that an iterable gives `expected` in order, stays done, and is done after `return()`.
 *
 * @param makeIterable Is called anew for each walk.
 * @param expected The elements that it should give, in order.
 * @throws Error that names the first broken law and the position.
 * @example
 * checkIterable(() => new Set('aab'), ['a', 'b']); // => undefined
 */
export function checkIterable(
  makeIterable: () => Iterable<unknown>,
  expected: Iterable<unknown>,
): void {
  requireFunction('checkIterable', 'makeIterable', makeIterable);
  const trial = iterationLaws('checkIterable', () => makeIterable()[Symbol.iterator](), expected);
  for (let step = trial.next(); !step.done;) {
    let outcome: () => unknown;
    try {
      const result = step.value();
      outcome = () => result;
    } catch (error) {
      outcome = rethrow(error);
    }
    step = trial.next(outcome);
  }
}

/** A function that gives what `act` came to, or throws what it failed with. */
function outcomeOf(act: () => unknown): Promise<() => unknown> {
  return Promise.resolve()
    .then(act)
    .then((result) => () => result, rethrow);
}

/**
 * Checks that an async iterable gives `expected` in order, stays done, and is done after
 * `return()`. It rejects with an error that names the first broken law and the position.
 *
 * @param makeIterable Is called anew for each walk.
 * @param expected The elements that it should give, in order.
 * @example
 * await checkAsyncIterable(() => asyncSeq('ab'), ['a', 'b']); // => undefined
 */
export async function checkAsyncIterable(
  makeIterable: () => AsyncIterable<unknown>,
  expected: Iterable<unknown>,
): Promise<void> {
  requireFunction('checkAsyncIterable', 'makeIterable', makeIterable);
  const trial = iterationLaws(
    'checkAsyncIterable',
    () => makeIterable()[Symbol.asyncIterator](),
    expected,
  );
  for (let step = trial.next(); !step.done;) step = trial.next(await outcomeOf(step.value));
}

/**
 * Checks a function for `paginate`: that its pages give `expected` in order and then end, and that
 * a new walk from after any item gives just the rest. That takes O(n²) items, so keep the source
 * small.
 *
 * @param fetchPage The function to check.
 * @param expected The items of all pages, in order.
 * @throws Error that names the first broken law and the position.
 * @example
 * await checkPagination((cursor?: string) => (cursor ? { items: [2] } : { items: [1], next: 'b' }), [1, 2]); // => undefined
 */
export async function checkPagination<T, C>(
  fetchPage: FetchPage<T, C>,
  expected: Iterable<T>,
): Promise<void> {
  const court = new Court('checkPagination');
  const values = Array.from(requireIterable('checkPagination', 'expected', expected));
  const pages = paginate(requireFunction('checkPagination', 'fetchPage', fetchPage))
    .pages(1)
    .pull();
  const tokens = [];
  try {
    for (let i = 0; i <= values.length; i++) {
      const outcome = (await outcomeOf(() => pages.next())) as () => Awaited<
        ReturnType<typeof pages.next>
      >;
      const law = i < values.length ? 'order' : 'ending';
      court.expect(
        law,
        `position ${i}`,
        () => outcome().value?.items ?? [],
        values.slice(i, i + 1),
      );
      if (i < values.length) tokens.push(outcome().value!.token);
    }
  } finally {
    await pages.close();
  }
  for (const [i, cursor] of tokens.entries()) {
    const rest = await outcomeOf(() =>
      paginate(fetchPage, { cursor })
        .take(values.length - i)
        .toArray(),
    );
    court.expect('resuming', `position ${i + 1}`, rest, values.slice(i + 1));
  }
}
