/**
 * Lazy pipelines over any iterable.
 *
 * @module halfopen/seq
 */
export type { Consumers } from '../pipeline/consumers.js';
export type { Cursor } from '../pipeline/cursor.js';
export type * from '../pipeline/mode.js';
export type { Pipeline, SeqOf } from '../pipeline/pipeline.js';
export { combinations, permutations } from './combinatorics.js';
export { batches, countFrom, range, rangeInclusive } from './numbers.js';
export { type Seq, seq } from './seq.js';
export {
  empty,
  entries,
  fromVisitor,
  generate,
  keys,
  of,
  repeat,
  unfold,
  values,
} from './sources.js';
export {
  bytes,
  lines,
  prefixes,
  runeOffsets,
  runes,
  split,
  substrings,
  suffixes,
  words,
} from './text.js';
