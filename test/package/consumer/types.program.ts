// Compiled by the oldest TypeScript that is supported, for a project whose `lib` is ES2020.
import { begin, by, end, List, lowerBound, sort } from 'halfopen';
import { Channel } from 'halfopen/async';
import { grid, HashMap, HashSet, PriorityMap, SortedMap, SortedSet } from 'halfopen/containers';
import { Mt19937 } from 'halfopen/numeric';
import { AvlMap, RbMap, Vec } from 'halfopen/persistent';
import * as ranges from 'halfopen/ranges';
import { seq } from 'halfopen/seq';
import { counted } from 'halfopen/testing';

const words = ['pear', 'fig'];
sort(
  begin(words),
  end(words),
  by((word) => word.length),
);
export const results: number[] = [
  lowerBound(begin(words), end(words), 'fig').index,
  ranges.max(new List(words), undefined, (word) => word.length).length,
  seq(Vec.of(1)).sum(),
  grid([2, 2], 0)[0][0],
  new SortedMap([['a', 1]]).begin().value,
  new Mt19937().next(),
  counted(String).calls,
  new Channel<number>(1).capacity,
];

export const sets: ReadonlySet<number>[] = [new SortedSet([1]), new HashSet([1])];
export const maps: ReadonlyMap<string, number>[] = [
  new SortedMap([['a', 1]]),
  new HashMap([['a', 1]]),
  new PriorityMap([['a', 1]]),
  new AvlMap([['a', 1]]),
  new RbMap([['a', 1]]),
];
