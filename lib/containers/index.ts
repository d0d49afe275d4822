/**
 * The containers that C++ programs are written with.
 *
 * @module halfopen/containers
 */
export { BitSet } from './bits/bit-set.js';
export { Deque } from './deque/deque.js';
export { type Grid, grid } from './grid.js';
export { HashMap } from './hashed/hash-map.js';
export { HashSet } from './hashed/hash-set.js';
export type { HashIterator, HashMapIterator } from './hashed/table-iterator.js';
export type { HashOptions } from './hashed/hash-table.js';
export type { BetweenOptions } from './key-range.js';
export { ForwardList } from './list/forward-list.js';
export { List } from './list/list.js';
export { PriorityMap } from './queue/priority-map.js';
export { PriorityQueue } from './queue/priority-queue.js';
export type { SetLike } from './set-methods.js';
export { SortedMap, SortedMultiMap } from './sorted/maps.js';
export { SortedMultiSet } from './sorted/sorted-multi-set.js';
export { SortedSet } from './sorted/sorted-set.js';
export type { SortedIterator, SortedMapIterator } from './sorted/tree-iterator.js';
