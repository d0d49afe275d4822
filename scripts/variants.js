// Which copies the build makes. lib/engine/copies.ts says why there are any.

/**
 * The forms that a copy can take.
 *
 * - `entry`: the function of lib/engine/entries.ts that leads into a loop.
 * - `indexes`: whether the loop's access is the array itself, so that `a.read(i)` becomes `a[i]`.
 * - `unrolls`: whether the body of a `for` under the comment `// @unroll` is repeated.
 */
export const VARIANTS = {
  array: { entry: 'onCells', indexes: true, unrolls: true },
  access: { entry: 'throughAccess', indexes: false, unrolls: false },
  // It stays small, so that V8 can inline it.
  short: { entry: 'inDefaultOrder', indexes: true, unrolls: false },
  whole: { entry: undefined, indexes: false, unrolls: true },
};

const LANES = {
  indexedLanes: { variant: 'array', bundled: 5 },
  otherLanes: { variant: 'access', bundled: 1 },
};

/**
 * The functions of lib/engine whose calls get copies, with the stocks that the build passes as their
 * last argument. `bundled` is how many copies a bundler's build holds; without it, the call says.
 */
export const REQUESTS = {
  'per-lane.ts': { perLane: LANES },
  'per-callback.ts': {
    perCallback: {
      ...LANES,
      indexedSpares: { variant: 'array', bundled: 4 },
      otherSpares: { variant: 'access', bundled: 1 },
    },
  },
  'shortcuts.ts': { shortcut: { lanes: { variant: 'short', bundled: 4 } } },
  'copies.ts': {
    copies: { all: { variant: 'whole' } },
    privateCopy: { all: { variant: 'whole', bundled: 1 } },
  },
};

/** Node has one text for a stock, and loads it anew for each copy, up to this many times. */
export const MAX_LOADS = 256;

/** A copy has its own text of what it uses from its own file, and from these. The rest is shared. */
export const COPIED = ['loops/', 'functional/bind.ts'];
