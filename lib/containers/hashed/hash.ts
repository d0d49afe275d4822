// Hashes that agree with `equalTo`. They depend on secrets drawn at start-up, so keys cannot be
// chosen beforehand to collide. They are not cryptographic.
import { isDate } from '../../iterator/built-in.js';
import { deeper } from '../../iterator/depth.js';
import { describe } from '../../iterator/describe.js';
import { isAnyArray } from '../../iterator/typed-array.js';

const secret = (): number => (Math.random() * 2 ** 32) | 1;
const [SEED, FIRST_FACTOR, SECOND_FACTOR] = [secret(), secret(), secret()];

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** For the values that equal only themselves. */
const identities = new WeakMap<WeakKey, number>();

// Each kind starts differently, so that `[]`, `''` and `0` differ.
const [ARRAY, STRING, DOUBLE, OTHER] = [1, 2, 3, 4];

function mix(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, FIRST_FACTOR);
  hash = Math.imul(hash ^ (hash >>> 15), SECOND_FACTOR);
  return hash ^ (hash >>> 16);
}

/** @param name The public function, for messages. */
export function hashOf(name: string, key: unknown, hash = SEED, depth = 1): number {
  if (typeof key === 'number' && (key | 0) === key) return mix(hash, key);
  if (!isAnyArray(key)) return hashOfOther(name, key, hash);
  hash = mix(hash + ARRAY, key.length);
  for (let i = 0; i < key.length; i++) {
    const part = key[i];
    if (typeof part === 'number' && (part | 0) === part) hash = mix(hash, part);
    else hash = hashOf(name, part, hash, isAnyArray(part) ? deeper(name, depth) : depth);
  }
  return hash;
}

function hashOfOther(name: string, key: unknown, hash: number): number {
  if (typeof key === 'string') {
    hash = mix(hash + STRING, key.length);
    let i = 1;
    for (; i < key.length; i += 2)
      hash = mix(hash, key.charCodeAt(i - 1) | (key.charCodeAt(i) << 16));
    return i === key.length ? mix(hash, key.charCodeAt(i - 1)) : hash;
  }
  if (typeof key === 'number') {
    double[0] = key === key ? key : Infinity; // `NaN` has many forms
    return mix(mix(hash + DOUBLE, words[0]), words[1]);
  }
  return hashOf(name, standInFor(name, key), mix(hash, OTHER));
}

/** A value that is easier to hash, and the same for keys that are equal. */
function standInFor(name: string, key: unknown): unknown {
  if (typeof key === 'bigint') return key.toString(16);
  if (isDate(key)) return key.getTime();
  const hasIdentity =
    typeof key === 'symbol' ? Symbol.keyFor(key) === undefined : Object(key) === key;
  if (!hasIdentity) return String(key);
  const own = key as { equals?: unknown; hash?(): unknown };
  if (typeof key === 'object' && typeof own.equals === 'function') {
    if (typeof own.hash === 'function') return requireHash(name, own.hash());
    throw new TypeError(
      `${name}: ${describe(key)} has equals(), so it needs hash() too, or pass { hash }`,
    );
  }
  if (!identities.has(key as WeakKey)) identities.set(key as WeakKey, secret());
  return identities.get(key as WeakKey);
}

/** A forgotten `return` would make all keys collide, and an object would make equal ones differ. */
export function requireHash(name: string, hash: unknown): unknown {
  if (['number', 'string', 'bigint', 'boolean'].includes(typeof hash) || isAnyArray(hash))
    return hash;
  throw new TypeError(
    `${name}: hash must give a number, a string or an array, not ${describe(hash)}`,
  );
}
