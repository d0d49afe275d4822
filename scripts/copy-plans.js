// Which copies each call of the engine asks for. A plan of a copy has the declarations that are its
// `roots`, the `transformers` for all that those reach, and the text of its `result`.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { declarationOf, find } from './declarations.js';
import { indexArrays, unrollLoops, unwrapCallbacks } from './specialise.js';

export const lib = resolve(import.meta.dirname, '../lib');
const lanesModule = transformSync(readFileSync(`${lib}/engine/lanes.ts`, 'utf8'), { loader: 'ts' });
const lanes = await import(`data:text/javascript,${encodeURIComponent(lanesModule.code)}`);

const FOR_ARRAYS = [indexArrays, unrollLoops];
const times = (count, plan) => Array(count).fill(plan);

const ORDER = { wrapper: 'asBoolean', check: 'precedes', byDefault: 'precedesByDefault' };
/** By binder: what a copy calls in the place of its callback, and of a default order. */
const CHECKS = {
  testing: { wrapper: 'asTest', check: 'passes' },
  ordering: ORDER,
  orderingKeys: ORDER,
  orderingPairs: { ...ORDER, byDefault: 'precedesAsPair' },
};

function forLane(loop, bind, isIndexed) {
  const checks = CHECKS[bind?.name] && {
    ...CHECKS[bind.name],
    type: loop.node.parameters[3].type.typeName.text,
  };
  const callback = bind ? `${bind.name}(recipe, direct)${checks ? ', recipe.name' : ''}` : 'recipe';
  // Subtracting 0 tells V8 that a cursor is an integer, which it then keeps in a register.
  const start = isIndexed ? 'range.container, range.first - 0' : 'range.access, range.first';
  return {
    roots: bind ? [loop, bind] : [loop],
    transformers: [...(checks ? [unwrapCallbacks(checks)] : []), ...(isIndexed ? FOR_ARRAYS : [])],
    result: `(range, recipe, w, x, y, z) => ${loop.name}(${start}, range.last, ${callback}, w, x, y, z)`,
  };
}

/** The copies in the order of the lanes, and then the direct ones. A gap shares the general one. */
function forLanes(loop, bind, stock) {
  const [indexed, plain] = [forLane(loop, bind, true), forLane(loop, bind, false)];
  const length = lanes.DIRECT + (bind && stock.direct ? lanes.DIRECT_LANES : 0);
  return Array.from({ length }, (_, index) => {
    const lane = index % lanes.DIRECT;
    if (stock.lanes.includes(lane)) return lane < lanes.INDEXED_LANES ? indexed : plain;
  });
}

const forSpares = (loop, bind, { spares: [indexed, other] }) => [
  ...times(indexed, forLane(loop, bind, true)),
  ...times(other, forLane(loop, bind, false)),
];

/** It is not unrolled, so that V8 can inline it. */
function forShortcut(loop, bind) {
  const check = CHECKS[bind.name].byDefault;
  return {
    roots: [loop, find(bind.path, check)],
    transformers: [unwrapCallbacks({ type: 'Less', check }), indexArrays],
    result: loop.name,
  };
}

/**
 * By the function that is called: its `lists` of plans, and the function of the engine that stands
 * in its place, as `[file, name, ...arguments after the lists]`.
 */
const REQUESTS = {
  copies: (fn, _, [, count]) => ({
    lists: {
      copies: times(lanes[count.text] ?? Number(count.text), {
        roots: [fn],
        transformers: [unrollLoops],
        result: fn.name,
      }),
    },
    isEager: true,
  }),
  perLane: (loop, bind, _, stock) => ({
    lists: { lanes: forLanes(loop, bind, stock) },
    chooser: ['copies', 'inLanes', bind !== undefined && stock.direct],
  }),
  perCallback: (loop, bind, [, , , ...steps], stock) => ({
    lists: { lanes: forLanes(loop, bind, stock), spares: forSpares(loop, bind, stock) },
    chooser: ['spares', 'withSpares', ...stock.spares, ...steps],
  }),
  shortcut: (loop, bind, [, , ...longest]) => ({
    lists: { copies: times(lanes.DIRECT_LANES, forShortcut(loop, bind)) },
    chooser: ['shortcuts', 'shortcutOf', ...longest],
    isEager: true,
  }),
};

/** What a call in the file at `path` asks for, if anything. */
export function requestOf(path, { expression: { text: callee }, arguments: args }) {
  if (!Object.hasOwn(REQUESTS, callee)) return undefined;
  const [fn, second, third] = args;
  const hasBinder = callee !== 'copies' && second && second.text !== 'undefined';
  const bind = hasBinder ? declarationOf(path, second) : undefined;
  return REQUESTS[callee](declarationOf(path, fn), bind, args, lanes[third?.text ?? 'USUAL']);
}
