// Writes the address as often as browsers let a page, and always ends on the latest.
import { load, save } from './storage.js';

/** Safari allows 100 writes in 30 seconds, and Chromium 200 in 10. */
const GAP = 400;
/** How many writes may come at once. A new entry gets as many again, as Back depends on it. */
const BURST = 10;

interface Entry {
  url: string;
  state: unknown;
  /** Whether Back is to return to the entry before it. */
  fresh: boolean;
}

let pending: Entry | undefined;
let timer: number | undefined;
let freeAt = -Infinity;

function discard(): void {
  clearTimeout(timer);
  pending = timer = undefined;
}

function flush(): void {
  if (!pending) return;
  const { url, state, fresh } = pending;
  discard();
  freeAt = Math.max(freeAt, performance.now() - BURST * GAP) + GAP;
  history[fresh ? 'pushState' : 'replaceState'](state, '', url);
}

/** A write that crosses a reload costs the entry its state, so the tab keeps the latest as well. */
const LATEST = 'state';

/** The state of the entry at which the page has loaded. */
export function stateAtLoad<State>(): State | null {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (history.state || navigation?.type !== 'reload') return history.state;
  return load('sessionStorage', LATEST) ?? null;
}

export function remember(entry: Entry): void {
  save('sessionStorage', LATEST, entry.state);
  if (entry.fresh && !pending?.fresh) flush();
  pending = { ...entry, fresh: entry.fresh || Boolean(pending?.fresh) };
  const wait = freeAt - performance.now() - (pending.fresh ? BURST * GAP : 0);
  if (wait <= 0) flush();
  else timer ??= setTimeout(flush, wait);
}

// To copy the address is to leave the page.
addEventListener('blur', flush);
addEventListener('popstate', discard);
