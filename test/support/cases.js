// Sets up a row of the catalogue on a case, as test/libstdcxx/expected.cpp does.
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { next } from 'halfopen';
import { containers, toNumber } from './containers.js';

const lines = readFileSync(new URL('../libstdcxx/expected.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' '));

export const expected = new Map(lines.slice(1).map(([id, ...results]) => [id, results]));

export const cases = lines[0].slice(1).map((text) => {
  const [a, b, middle, value] = text.split('/');
  return {
    text,
    a: Array.from(a, Number),
    b: Array.from(b, Number),
    middle: +middle,
    value: +value,
  };
});

export const key = (x) => toNumber(x) % 10;
const byKey = (x, y) => key(x) - key(y);

export const callbacks = {
  pred: (x) => key(x) !== 1,
  comp: (x, y) => key(x) < key(y),
  threeWay: byKey,
  eq: (x, y) => key(x) === key(y),
  follows: (x, y) => (key(x) + 1) % 3 === key(y),
  op: (x, y) => (3 * toNumber(x) + toNumber(y)) % 1009,
  mix: (x, y) => toNumber(x) ^ toNumber(y),
  fn: (x) => 2 * toNumber(x) + 1,
  random: () => 0.5,
};

export const isCallback = (arg) => arg in callbacks || arg === 'visit' || arg === 'generator';

export function inputsFor({ args, given, tagged }, { a, b, middle }) {
  if (args.includes('b')) b = b.concat(a.slice(b.length).fill(0));
  if (given?.startsWith('heap') && a.length === 0) a = [0];
  a = a.map((x, i) => (tagged ? x + 10 * (i + 1) : x));
  b = b.map((x, i) => (tagged ? x + 10 * (i + 1) + 5000 : x));
  const falling = (xs) => xs.sort((x, y) => byKey(y, x));
  if (given === 'sorted') [a, b] = [a.sort(byKey), b.sort(byKey)];
  if (given === 'halves') a = [...a.slice(0, middle).sort(byKey), ...a.slice(middle).sort(byKey)];
  if (given === 'partitioned') a.sort((x, y) => callbacks.pred(y) - callbacks.pred(x));
  if (given === 'heap') falling(a);
  if (given === 'heapAndOne') a = [...falling(a.slice(0, -1)), a.at(-1)];
  return { a, b };
}

const UNWRITTEN = 9998;

/** The arguments of a call, grouped as the row names them, and all that is needed to judge it. */
export function setUp(row, testCase, kind, { outKind, wrap = (fn) => fn } = {}) {
  const { a, b } = inputsFor(row, testCase);
  const { middle } = testCase;
  const anyOutput = kind.writable ? kind : containers.array;
  const room = (holder, size = a.length + b.length) => holder.hold(new Array(size).fill(UNWRITTEN));
  const scene = { row, middle, inputs: { a, b }, visited: [], calls: 0 };
  let generated = 0;
  const own = { visit: (x) => scene.visited.push(toNumber(x)), generator: () => ++generated };
  const second =
    row.name === 'findFirstOf' && kind.category === 'input' ? containers.ForwardList : kind;
  const makers = {
    A: () => [(scene.a = kind.hold(a)).first, scene.a.last],
    Am: () => [(scene.a = kind.hold(a)).first, next(scene.a.first, middle), scene.a.last],
    a: () => [(scene.a = kind.hold(a)).first],
    B: () => [(scene.b = second.hold(b)).first, scene.b.last],
    b: () => [(scene.b = kind.hold(b)).first],
    out: () => [(scene.out = room(outKind ?? anyOutput)).first],
    out2: () => [(scene.out2 = room(outKind ?? anyOutput)).first],
    outEnd: () => [(scene.out = room(anyOutput)).last],
    OUT: () => [
      (scene.out = room(
        anyOutput.category === 'randomAccess' ? anyOutput : containers.array,
        middle,
      )).first,
      scene.out.last,
    ],
    n: () => [middle],
    value: () => [kind.element(testCase.value)],
    indices: () => [a.map((_, i) => a.length - 1 - i)],
    newValue: () => [7],
    init: () => [5],
  };
  scene.groups = row.args.map((arg) => {
    if (!isCallback(arg)) return makers[arg]();
    const callback = callbacks[arg] ?? own[arg];
    return [wrap((...values) => (scene.calls++, callback(...values)), arg)];
  });
  return scene;
}

const sorted = (xs) => xs.toSorted((x, y) => x - y);

/** The contents of a range that was only to be reordered. */
export function reordered({ a, inputs }) {
  deepStrictEqual(sorted(a.contents()), sorted(inputs.a));
  return a.contents();
}

function writtenPart(out, it, from, to) {
  const all = out.contents();
  const written = all.splice(from ?? out.offsetOf(it), to ?? out.offsetOf(it));
  ok(
    all.every((x) => x === UNWRITTEN),
    'it wrote elsewhere too',
  );
  return written;
}

const observers = {
  value: (scene, result) => (result === undefined ? 'none' : +toNumber(result)),
  visited: ({ visited }) => visited,
  A: ({ a }, it) => a.offsetOf(it),
  B: ({ b }, it) => b.offsetOf(it),
  a: ({ a }) => a.contents(),
  b: ({ b }) => b.contents(),
  head: ({ a }, it) => a.contents().slice(0, a.offsetOf(it)),
  tail: ({ a }, it) => a.contents().slice(a.offsetOf(it)),
  out: ({ out }, it) => writtenPart(out, it, 0),
  out2: ({ out2 }, it) => writtenPart(out2, it, 0),
  outKeys: ({ out }, it) => writtenPart(out, it, 0).map(key),
  outTail: ({ out }, it) => writtenPart(out, it, undefined, Infinity),
  keys: (scene) => reordered(scene).map(key),
  leastKeys: (scene) => reordered(scene).slice(0, scene.middle).map(key),
  nthKey(scene) {
    const keys = reordered(scene).map(key);
    const nth = keys.slice(scene.middle, scene.middle + 1);
    ok(nth.length === 0 || keys.every((k, i) => (i < scene.middle ? k <= nth[0] : k >= nth[0])));
    return nth;
  },
  partitioned(scene, it) {
    const point = scene.a.offsetOf(it);
    ok(reordered(scene).every((x, i) => callbacks.pred(x) === i < point));
    return point;
  },
};

export function shorten(text) {
  if (text.length <= 16) return text || '-';
  let hash = 2166136261;
  for (const c of text) hash = Math.imul(hash ^ c.charCodeAt(0), 16777619);
  return `#${(hash >>> 0) % 1000000}`;
}

/** The outcome of a call in the words of expected.txt. It also checks the guards and the bound. */
export function observe(scene, result) {
  const { row, inputs, middle } = scene;
  const parts = row.shows.map((what, i) =>
    observers[what](scene, Array.isArray(result) ? result[i] : result),
  );
  for (const name of ['a', 'b']) {
    const contents = scene[name]?.contents();
    if (contents && !row.writes) deepStrictEqual(contents, inputs[name]);
  }
  const bound = row.calls?.(inputs.a.length, inputs.b.length, middle) ?? 0;
  ok(scene.calls <= bound, `${scene.calls} calls of the callback, where C++ allows ${bound}`);
  return shorten(parts.join(';'));
}

/** Compares a row with libstdc++ on every case, or on every `stride`-th. */
export async function agree(row, label, run, stride = 1) {
  for (let i = cases.length - 1; i >= 0; i -= stride) {
    try {
      const outcome = run(cases[i]);
      deepStrictEqual(outcome.then ? await outcome : outcome, expected.get(row.id)[i]);
    } catch (error) {
      throw new Error(`${label}, case ${cases[i].text}: ${error.message}`, { cause: error });
    }
  }
}
