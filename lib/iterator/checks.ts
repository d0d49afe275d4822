// Argument checks. `name` is the public function and `label` its parameter.
import { describe } from './printable.js';

export function requireFunction<F>(name: string, label: string, value: F): F {
  if (typeof value === 'function') return value;
  throw new TypeError(`${name}: ${label} must be a function, not ${describe(value)}`);
}

export function requireInteger(name: string, label: string, value: number): number {
  if (Number.isSafeInteger(value)) return value;
  throw new RangeError(`${name}: ${label} must be an integer, not ${describe(value)}`);
}

export function requireCount(name: string, label: string, value: number): number {
  if (requireInteger(name, label, value) >= 0) return value;
  throw new RangeError(`${name}: ${label} must be 0 or more, not ${value}`);
}

export function twoContainers(name: string, labels = 'the iterators'): RangeError {
  return new RangeError(`${name}: ${labels} belong to two containers; take both from the same one`);
}
