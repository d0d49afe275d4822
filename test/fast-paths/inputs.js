// What a fast path can be given. No kind of typed array and no size is listed here, so that a new
// kind or a changed cutoff is tested with no edit.
import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const LIB = new URL('../../lib/', import.meta.url);
const CONSTANT = /^(?:export )?const [A-Z_]+ = (?:2 \*\* (\d+)|([\d_]+));$/gm;

/** The numbers that the algorithms name. The lanes are only labels. */
const constants = ['engine', 'loops', 'sorting', 'algorithm', 'ranges']
  .flatMap((folder) => readdirSync(new URL(folder, LIB)).map((file) => `${folder}/${file}`))
  .filter((path) => path !== 'engine/lanes.ts')
  .flatMap((path) => [...readFileSync(new URL(path, LIB), 'utf8').matchAll(CONSTANT)])
  .map(([, power, digits]) => (power ? 2 ** power : Number(digits.replaceAll('_', ''))));

/** The sizes on both sides of each cutoff in `(low, high]`. */
export function sizesAround(low, high) {
  const cutoffs = constants.filter((n) => n > low && n <= high);
  if (cutoffs.length === 0) throw new Error(`The source has no cutoff from ${low} to ${high}`);
  return [...new Set(cutoffs.flatMap((n) => [n - 1, n, n + 1]))].sort((a, b) => a - b);
}

const TypedArray = Object.getPrototypeOf(Int8Array);
const typedClasses = Object.values(Object.getOwnPropertyDescriptors(globalThis))
  .map(({ value }) => value)
  .filter((value) => typeof value === 'function' && Object.getPrototypeOf(value) === TypedArray);

/** Spreads a number over both halves of a 64-bit integer. */
const toBigint = (x) => (Number.isFinite(x) ? BigInt(Math.trunc(x)) * 0x1_0000_0101n : 0n);

/** `make` gives a container of some elements, and `element` the element for a number. */
function typedKind(Class, make = (values) => Class.from(values)) {
  const cell = new Class(1);
  const convert = typeof cell[0] === 'bigint' ? toBigint : Number;
  // An unstable sort may put -0 on either side of 0.
  return { make, element: (x) => ((cell[0] = convert(x)), cell[0] === 0 ? 0 : cell[0]) };
}

function subclassOf(Class) {
  class Image extends Class {
    constructor({ pixels }) {
      super(pixels);
    }
  }
  return typedKind(Class, (pixels) => new Image({ pixels }));
}

class Row extends Array {
  constructor(cells) {
    super();
    for (const cell of cells) this.push(cell);
  }
}

const plainKind = (make, element = Number) => ({ make, element });

export const kinds = {
  ...Object.fromEntries(typedClasses.map((Class) => [Class.name, typedKind(Class)])),
  Buffer: typedKind(Uint8Array, (values) => Buffer.from(values)),
  'a subclass of Float64Array': subclassOf(Float64Array),
  'a subclass of BigInt64Array': subclassOf(BigInt64Array),
  'an Int32Array of another realm': typedKind(runInNewContext('Int32Array')),
  'a view into a shared buffer': typedKind(Float32Array, (values) => {
    const view = new Float32Array(new SharedArrayBuffer(4 * values.length + 16), 8, values.length);
    return (view.set(values), view);
  }),
  numbers: plainKind((values) => [...values]),
  'numbers with gaps': plainKind(
    (values) => [...values],
    (x) => (Number.isNaN(x) ? null : x),
  ),
  'strings with a long common prefix': plainKind(
    (values) => [...values],
    (x) => `${'ab'.repeat(20)}${x}`,
  ),
  'a subclass of Array': plainKind((values) => new Row(values)),
  'a proxy': plainKind((values) => new Proxy([...values], {})),
};

/** The number at `i` of `n`. */
export const shapes = {
  fractions: (i, n, roll) => roll(8 * n + 1) / 8 - 5,
  wide: (i, n, roll) => roll(2 ** 32) - 2 ** 31,
  'few values': (i, n, roll) => roll(4),
  'all equal': () => 7,
  rising: (i) => i / 4,
  falling: (i, n) => (n - i) >> 1,
  'long runs': (i, n) => i % (1 + Math.floor(n / 3)),
  'rising on the whole': (i, n, roll) => i + roll(8),
  clustered: (i, n, roll) => roll(3) * 2 ** 14 + roll(40) / 64,
  'two in five NaN': (i, n, roll) => (roll(5) < 2 ? NaN : roll(1e9) / 7),
  'NaN but for one': (i, n) => (i === n >> 1 ? 1.5 : NaN),
  'all NaN': () => NaN,
  'NaN and infinities': (i, n, roll) => [NaN, NaN, Infinity, -Infinity, roll(9)][roll(5)],
};
