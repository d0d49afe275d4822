/**
 * Iterator concepts, sources, outputs, views, ordering and the `[first, last)` algorithms.
 *
 * @module halfopen
 */
export type * from './iterator/concepts.js';
export { type Category, categoryOf } from './iterator/category.js';
export { EOF, type Eof } from './iterator/eof.js';
export { advance, iterSwap, next, prev } from './iterator/stepping.js';
export type { TypedArray } from './iterator/typed-array.js';
export type { IndexedReader, IndexedReadWriter } from './engine/indexed-iterator.js';

export type * from './functional/callbacks.js';
export { minus, multiplies, plus, type Widened } from './functional/arithmetic.js';
export { by, type KeyComparator } from './functional/by.js';
export { collated, type ColumnOrder } from './functional/columns.js';
export { type Column, orderBy } from './functional/order-by.js';
export { asLess } from './functional/comparator.js';
export { descending, missingFirst } from './functional/directions.js';
export { equalTo } from './functional/equality.js';
export { compare, greater, less } from './functional/order.js';
export { and, not, or } from './functional/predicates.js';
export type { RandomEngine } from './functional/random.js';

export { begin, end, type EndOf, type IteratorOf, type Source } from './sources/begin-end.js';
export {
  rbegin,
  rend,
  type ReverseIterator,
  reverseIterator,
  type Reversible,
} from './sources/reverse-iterator.js';
export { counting } from './sources/counting.js';
export { copyOf } from './containers/copy-of.js';
export { erase, eraseAt, insert, insertAt } from './containers/edit.js';
export { eraseIf } from './containers/erase-if.js';
export {
  iotaGenerator,
  iotaReader,
  randomGenerator,
  repeatGenerator,
  repeatReader,
} from './sources/generated.js';
export { backInserter, frontInserter, inserter } from './containers/inserters.js';
export { ForwardList } from './containers/list/forward-list.js';
export type { LinkedList, ListValues } from './containers/list/linked-list.js';
export { List } from './containers/list/list.js';
export type { ForwardListIterator, ListIterator } from './containers/list/node-iterator.js';
export { resize } from './containers/resize.js';
export {
  callbackWriter,
  type StringBuilder,
  stringBuilder,
  textWriter,
} from './sources/outputs.js';
export { type ClosableReader, reader, type SinglePassReader } from './sources/reader.js';
export { mapped, reversed, strided, subrange, zipped } from './sources/views/adaptors.js';
export { indexed } from './sources/views/indexed.js';
export { codePoints, graphemes, type TextIterator } from './sources/views/text.js';
export type { ElementOf, ReadView, ValueOf, View, ViewLike } from './sources/views/view.js';

export { accumulate, innerProduct, reduce, transformReduce } from './algorithm/accumulate.js';
export {
  binarySearch,
  equalRange,
  lowerBound,
  partitionPoint,
  upperBound,
} from './algorithm/binary-search.js';
export { makeString, toArray } from './algorithm/collect.js';
export { copy, copyBackward, copyN, move, moveBackward, swapRanges } from './algorithm/copy.js';
export { distance } from './algorithm/distance.js';
export { fill, fillN, generate, generateN, iota } from './algorithm/fill.js';
export { findLast, findLastIf, findLastIfNot } from './algorithm/find-last.js';
export { adjacentFind, find, findFirstOf, findIf, findIfNot } from './algorithm/find.js';
export {
  foldLeft,
  foldLeftFirst,
  foldLeftFirstWithIter,
  foldLeftWithIter,
  foldRight,
  foldRightLast,
} from './algorithm/fold.js';
export { forEach, forEachN } from './algorithm/for-each.js';
export {
  eraseHeap,
  isHeap,
  isHeapUntil,
  makeHeap,
  popHeap,
  pushHeap,
  sortHeap,
  updateHeap,
} from './algorithm/heap.js';
export { gcd, lcm, midpoint } from './algorithm/integer.js';
export { isPermutation } from './algorithm/is-permutation.js';
export {
  lexicographicalCompare,
  lexicographicalCompareThreeWay,
} from './algorithm/lexicographical.js';
export { inplaceMerge, merge } from './algorithm/merge.js';
export { maxElement, minElement, minmaxElement } from './algorithm/min-max-element.js';
export { clamp, max, min, minmax } from './algorithm/min-max.js';
export { endsWith, equal, mismatch, startsWith } from './algorithm/mismatch.js';
export { isPartitioned, partition, partitionCopy, stablePartition } from './algorithm/partition.js';
export { applyPermutation } from './algorithm/apply-permutation.js';
export { nextCombination, nextPermutation, prevPermutation } from './algorithm/permutation.js';
export { allOf, anyOf, contains, count, countIf, noneOf } from './algorithm/query.js';
export { sample, shuffle } from './algorithm/random.js';
export { copyIf, remove, removeCopy, removeCopyIf, removeIf } from './algorithm/remove.js';
export { replace, replaceCopy, replaceCopyIf, replaceIf } from './algorithm/replace.js';
export { reverse, reverseCopy } from './algorithm/reverse.js';
export { rotate, rotateCopy } from './algorithm/rotate.js';
export {
  adjacentDifference,
  exclusiveScan,
  inclusiveScan,
  partialSum,
  transformExclusiveScan,
  transformInclusiveScan,
} from './algorithm/scan.js';
export { containsSubrange, findEnd, search, searchN } from './algorithm/search.js';
export {
  includes,
  setDifference,
  setIntersection,
  setSymmetricDifference,
  setUnion,
} from './algorithm/set.js';
export { shiftLeft, shiftRight } from './algorithm/shift.js';
export { isSorted, isSortedUntil } from './algorithm/is-sorted.js';
export { nthElement } from './algorithm/nth-element.js';
export { partialSort, partialSortCopy } from './algorithm/partial-sort.js';
export { sort, stableSort } from './algorithm/sort.js';
export { transform } from './algorithm/transform.js';
export { unique, uniqueCopy } from './algorithm/unique.js';
