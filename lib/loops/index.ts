// The loops, each written once, against `Access`, with no check and no choice of a copy. The build
// copies a loop together with all that it calls in this folder, so nothing here may hold state.
export * from './bisect.js';
export * from './compare.js';
export * from './extremes.js';
export * from './filter.js';
export * from './find.js';
export * from './fold.js';
export * from './heap.js';
export * from './merge-sort.js';
export * from './merge.js';
export * from './partition.js';
export * from './permute.js';
export * from './pivot.js';
export * from './quicksort.js';
export * from './reorder.js';
export * from './runs.js';
export * from './search.js';
export * from './select.js';
export * from './transform.js';
export * from './visit.js';
