/**
 * An immutable vector and immutable sorted maps, whose versions share their structure.
 *
 * @module halfopen/persistent
 */
export { type Drawable, toDot } from './dot.js';
export type { EntryReader } from './map-iterator.js';
export { AvlMap, RbMap, type SortedMap } from './sorted-map.js';
export { Vec } from './vec.js';
