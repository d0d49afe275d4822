/**
 * Random engines and distributions with the values of libstdc++, `<bit>`, modular arithmetic, and
 * `sprintf`.
 *
 * @module halfopen/numeric
 */
export type { RandomEngine } from '../functional/random.js';
export * from './bit.js';
export * from './distributions.js';
export * from './modular.js';
export { Mt19937 } from './mt19937.js';
export { Mt19937_64 } from './mt19937-64.js';
export { sprintf } from './sprintf.js';
