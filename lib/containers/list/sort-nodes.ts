// A list's own merge sort, so that a list bundles none of the library's sorts.
import type { Less } from '../../functional/operations.js';
import type { ListNode } from './nodes.js';

/** Merges `[first, middle)` and `[middle, last)` of `from` into the same places of `to`, stably. */
export function mergeNodes<T>(
  from: ListNode<T>[],
  to: ListNode<T>[],
  first: number,
  middle: number,
  last: number,
  less: Less<T>,
): void {
  for (let out = first, left = first, right = middle; out < last; out++) {
    const takesRight =
      left === middle || (right < last && less(from[right].value, from[left].value));
    to[out] = from[takesRight ? right++ : left++];
  }
}

/** Sorts `[first, last)` of `nodes` stably. `spare` holds the same nodes there. */
export function sortNodes<T>(
  nodes: ListNode<T>[],
  less: Less<T>,
  spare = nodes.slice(),
  first = 0,
  last = nodes.length,
): void {
  if (last - first < 2) return;
  const middle = (first + last) >>> 1;
  sortNodes(spare, less, nodes, first, middle);
  sortNodes(spare, less, nodes, middle, last);
  mergeNodes(spare, nodes, first, middle, last, less);
}
