import { builtInName, isDate, isMap, isSet } from '../iterator/built-in.js';
import { describe, NAME } from '../iterator/describe.js';
import { isTypedArray } from '../iterator/typed-array.js';
import { type Copier, COPY } from './copier.js';

/** Far within any call stack. */
const MAX_DEPTH = 500;

type Properties = Record<PropertyKey, unknown>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/**
 * A copy as C++ makes one: deep through arrays, typed arrays, dates, `Map`, `Set`, this library's
 * containers, and the enumerable fields of objects. Each keeps its class, and no constructor is
 * called, so a `#private` field is not copied. Functions, iterators and views are shared, as
 * pointers are. An object that occurs twice is copied twice.
 *
 * @param value What to copy.
 * @throws TypeError if `value` contains itself, or a built-in such as a promise that has no copy.
 * @throws RangeError if it is nested more than 500 deep.
 * @example
 * const board = [[0, 0], [0, 0]];
 * const next = copyOf(board);
 * next[0][1] = 7;
 * board[0]; // => [0, 0]
 */
export function copyOf<T>(value: T): T {
  const above: object[] = [];
  const copy: Copier = (part) => {
    if (!isObject(part)) return part;
    if (above.includes(part))
      throw new TypeError(`copyOf: ${describe(part)} contains itself; link by index instead`);
    if (above.push(part) > MAX_DEPTH)
      throw new RangeError(`copyOf: value is nested more than ${MAX_DEPTH} deep`);
    const result = Array.isArray(part) ? copyArray(part, copy) : copyObject(part, copy);
    above.pop();
    return result as typeof part;
  };
  return copy(value);
}

function copyArray(array: unknown[], copy: Copier): object {
  const isPlain = array.constructor === Array;
  // `slice` would call the constructor of a subclass.
  const result = isPlain ? array.slice() : ([] as unknown[]).concat(array);
  // Asked first, as V8 boxes the numbers of an array that meets the store below.
  if (result.some(isObject)) result.forEach((element, i) => (result[i] = copy(element)));
  return isPlain ? result : inClassOf(array, result, copy);
}

function copyObject(source: object, copy: Copier): object {
  const prototype = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) return deepened({ ...source }, copy);
  if (isTypedArray(source))
    return Object.setPrototypeOf(new globalThis[source[Symbol.toStringTag]](source), prototype);
  if (COPY in source) return (source[COPY] as (copy: Copier) => object)(copy);
  if (NAME in source) return source;
  const builtIn = copyBuiltIn(source, copy);
  if (builtIn) return inClassOf(source, builtIn, copy);
  return deepened(Object.assign(Object.create(prototype), source), copy);
}

/** Undefined for an object that is no more than its fields. */
function copyBuiltIn(source: object, copy: Copier): object | undefined {
  const type = builtInName(source);
  if (type === 'Object') return undefined;
  if (isDate(source)) return new Date(source.getTime());
  if (isSet(source)) return new Set(Array.from(source, copy));
  if (isMap(source)) return new Map(Array.from(source, ([key, value]) => [copy(key), copy(value)]));
  if (!(type in globalThis)) return undefined;
  throw new TypeError(`copyOf: ${describe(source)} cannot be copied; keep it outside the value`);
}

/** Replaces each field with a copy. */
function deepened(target: Properties, copy: Copier): object {
  for (const key of Object.keys(target)) if (isObject(target[key])) target[key] = copy(target[key]);
  for (const key of Object.getOwnPropertySymbols(target)) target[key] = copy(target[key]);
  return target;
}

/** Gives the copy of a built-in the fields and the class of its original. */
function inClassOf(source: object, target: object, copy: Copier): object {
  for (const [key, field] of Object.entries(source))
    if (!Object.hasOwn(target, key)) (target as Properties)[key] = copy(field);
  return Object.setPrototypeOf(target, Object.getPrototypeOf(source));
}
