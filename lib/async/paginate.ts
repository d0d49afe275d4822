import { isIterable, requireCount, requireFunction, requirePositive } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { END } from '../iterator/pull.js';
import { ignore } from '../pipeline/eventually.js';
import { awaiting, type Plan } from '../pipeline/plan.js';
import { Queue } from '../pipeline/queue.js';
import { type Abortable, requireDuration, requireSignal } from '../pipeline/signal.js';
import { AsyncSeq } from './async-seq.js';
import { type Bookmark, fingerprinter, fromToken, isToken, toToken } from './page-token.js';
import { sleepUntil } from './sleep.js';

/**
 * What the source gives for one request. A `next` of `undefined`, `null` or `''` marks the last.
 */
export interface FetchedPage<T, C> {
  /** The items, of which there may be none. */
  readonly items: Iterable<T>;
  /** The cursor of the following page. */
  readonly next?: C | null;
}

/**
 * Fetches one page.
 *
 * @param cursor Where the page starts, or `undefined` for the first.
 * @param signal Aborts if the reader leaves.
 */
export type FetchPage<T, C> = (
  cursor: C | undefined,
  signal: AbortSignal,
) => FetchedPage<T, C> | PromiseLike<FetchedPage<T, C>>;

/** The options of {@link paginate}. */
export interface PaginateOptions<C> extends Abortable {
  /** Where to start: a cursor of the source, or the token of a {@link Page}. */
  readonly cursor?: C | string;
  /** How many pages to fetch ahead of the one being read; `true` is 1. None by default. */
  readonly prefetch?: number | boolean;
  /** The least time from the start of one request to the start of the next. */
  readonly minIntervalMs?: number;
}

/** Some items, and the place after them. */
export interface Page<T> {
  /** At least one. */
  readonly items: T[];
  /**
   * URL-safe text to store. As `cursor`, it resumes after these items, with no gap and no repeat
   * while the source stays as it is.
   */
  readonly token: string;
}

/** The items of a paged source. */
export interface Paginated<T> extends AsyncSeq<T> {
  /**
   * The items as the source pages them, or in pages of exactly `size` but for the last.
   *
   * @param size How many items a page has. By default, as many as the source gave.
   */
  pages(size?: number): AsyncSeq<Page<T>>;
}

interface Loaded<T, C> {
  readonly items: T[];
  /** The place after `count` of the items. */
  after(count: number): Bookmark<C>;
}

/** Gives a function that loads the page at a bookmark, within the rate limit and never twice. */
function loader<T, C>(fetchPage: FetchPage<T, C>, minIntervalMs: number, signal: AbortSignal) {
  const seen = new Set<unknown>();
  const fingerprint = fingerprinter();
  let due = 0;
  return async (at: Bookmark<C>): Promise<Loaded<T, C> | typeof END> => {
    if (!at) return END;
    const { cursor, skip } = at;
    if (seen.size === seen.add(fingerprint(cursor)).size) {
      throw new Error(
        `paginate: the source gave the cursor ${describe(cursor)} twice, and would never end`,
      );
    }
    await sleepUntil(due, signal);
    signal.throwIfAborted();
    const request = fetchPage(cursor, signal);
    due = performance.now() + minIntervalMs;
    const page = await request;
    if (!isIterable(page?.items)) {
      throw new TypeError(
        `paginate: fetchPage must give { items, next }, but items is ${describe(page?.items)}`,
      );
    }
    const items = Array.from(page.items).slice(skip);
    const following =
      page.next == null || page.next === '' ? undefined : { cursor: page.next, skip: 0 };
    return {
      items,
      after: (count) => (count < items.length ? { cursor, skip: skip + count } : following),
    };
  };
}

function loadedPages<T, C>(
  fetchPage: FetchPage<T, C>,
  options: PaginateOptions<C>,
): Plan<Loaded<T, C>> {
  const { cursor, prefetch = 0, minIntervalMs = 0, signal } = options;
  const start = isToken(cursor)
    ? fromToken<C>(cursor)
    : { cursor: (cursor ?? undefined) as C, skip: 0 };
  const ahead = requireCount(
    'paginate',
    'prefetch',
    typeof prefetch === 'boolean' ? +prefetch : prefetch,
  );
  requireDuration('paginate', 'minIntervalMs', minIntervalMs);
  return {
    repeatable: false,
    open(scope) {
      const stopper = new AbortController();
      scope.defer(() => stopper.abort(signal?.reason));
      const load = loader(fetchPage, minIntervalMs, stopper.signal);
      const requests = new Queue<ReturnType<typeof load>>();
      let latest: ReturnType<typeof load> | undefined;
      const pull = awaiting(scope, () => {
        while (requests.size <= ahead) {
          latest =
            latest?.then((page) => (page === END ? END : load(page.after(Infinity)))) ??
            load(start);
          latest.catch(ignore); // it is reported in its turn, if the reader gets that far
          requests.push(latest);
        }
        return requests.shift();
      });
      let ended = false;
      return () => {
        const page = ended ? END : pull();
        ended = page === END;
        return page;
      };
    },
  };
}

/**
 * The items of a source that gives them a page at a time. It goes on past an empty page, and throws
 * if a cursor comes twice.
 *
 * @param fetchPage Fetches the page at a cursor, and gives its items and the next cursor.
 * @param options Where to start, and how fast to fetch. By default, from the first page and on
 * demand.
 * @example
 * const letters = paginate((cursor: number = 0) => ({
 *   items: 'abcde'.slice(cursor, cursor + 2),
 *   next: cursor + 2 < 5 ? cursor + 2 : undefined,
 * }));
 * await letters.pages(3).map((page) => page.items).toArray(); // => [['a', 'b', 'c'], ['d', 'e']]
 */
export function paginate<T, C = string>(
  fetchPage: FetchPage<T, C>,
  options: PaginateOptions<NoInfer<C>> = {},
): Paginated<T> {
  const loaded = new AsyncSeq(
    loadedPages(requireFunction('paginate', 'fetchPage', fetchPage), options),
  );
  const signal = requireSignal('paginate', options.signal);
  const pages = (size?: number): AsyncSeq<Page<T>> => {
    const placed = loaded.map((page) => page.items.map((item, index) => ({ item, page, index })));
    const groups =
      size === undefined
        ? placed.filter((group) => group.length > 0)
        : placed.flatten().chunk(requirePositive('pages', 'size', size));
    return groups.withSignal(signal).map((group) => {
      const { page, index } = group.at(-1)!;
      return { items: group.map(({ item }) => item), token: toToken(page.after(index + 1)) };
    });
  };
  return Object.assign(loaded.flatMap((page) => page.items).withSignal(signal), { pages });
}
