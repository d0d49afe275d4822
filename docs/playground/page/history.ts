// Writes the address as often as browsers let a page, and always ends on the latest.

/** Safari allows 100 writes in 30 seconds, and Chromium 200 in 10. */
const GAP = 340;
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

export function remember(entry: Entry): void {
  if (entry.fresh && !pending?.fresh) flush();
  pending = { ...entry, fresh: entry.fresh || Boolean(pending?.fresh) };
  const wait = freeAt - performance.now();
  if (wait <= 0) flush();
  else timer ??= setTimeout(flush, wait);
}

// To copy the address is to leave the page.
addEventListener('blur', flush);
addEventListener('popstate', discard);
