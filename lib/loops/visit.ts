import type { Access } from '../engine/access.js';
import { holds, type Question } from '../functional/bind.js';
import { requireLength } from '../iterator/limits.js';

export function forEach<T, C>(a: Access<T, C>, first: C, last: C, fn: (value: T) => unknown): void {
  // @unroll
  for (; !a.same(first, last); first = a.next(first)) fn(a.read(first));
}

export function countIf<T, C>(a: Access<T, C>, first: C, last: C, test: Question): number {
  let count = 0;
  // @unroll
  for (; !a.same(first, last); first = a.next(first)) count += +holds(test, a.read(first));
  return count;
}

export function toArray<T, C>(a: Access<T, C>, first: C, last: C, name: string): T[] {
  const elements: T[] = [];
  for (; !a.same(first, last); first = a.next(first))
    requireLength(name, elements.push(a.read(first)));
  return elements;
}
