/**
 * Law checkers, category restriction and tracing, for use with any test framework.
 *
 * @module halfopen/testing
 */
export { checkComparator } from './check-comparator.js';
export { checkAsyncIterable, checkIterable, checkPagination } from './check-iterable.js';
export { checkIterator } from './check-iterator.js';
export { counted } from './counted.js';
export { restrict, type Restricted, trace, type TraceEvent } from './probe.js';
