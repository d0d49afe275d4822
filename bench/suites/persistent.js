import createTree from 'functional-red-black-tree';
import { AvlMap, RbMap, Vec } from 'halfopen/persistent';
import { List } from 'immutable';
import { integer, listOf, numbersOf, random, word } from '../inputs.js';

export function warmUp() {
  for (const keys of [numbersOf(3000, random), listOf(3000, word), listOf(3000, (i) => [i])]) {
    const vec = Vec.from(keys);
    keys.forEach((key, i) => vec.set(i, key).splitAt(i)[1].concat(vec).get(i));
    Array.from(vec);
    for (const Kind of [AvlMap, RbMap]) {
      for (const comp of [undefined, (a, b) => a > b]) {
        const map = keys.reduce((map, key) => map.set(key, key), new Kind([], comp));
        keys.forEach((key) => map.get(key));
      }
    }
  }
}

function vecRows(size, label) {
  const input = () => {
    const values = Array.from({ length: size }, (_, i) => i);
    return { vec: Vec.from(values), list: List(values), at: values.map(() => integer(size)) };
  };
  const row = (work, target, ours, run) => ({
    work: `\`Vec\` ${work}, ${label}`,
    input,
    ours,
    peers: [{ name: 'Immutable.js `List`', target, run }],
    rounds: 5,
  });
  return [
    row(
      'split and concat, 5 times',
      20,
      ({ vec, at }) =>
        at
          .slice(0, 5)
          .reduce((v, i) => v.drop(i).concat(v.take(i)), vec)
          .get(0),
      ({ list, at }) =>
        at
          .slice(0, 5)
          .reduce((l, i) => l.slice(i).concat(l.slice(0, i)), list)
          .get(0),
    ),
    row(
      '`get`',
      0.5,
      ({ vec, at }) => at.reduce((sum, i) => sum + vec.get(i), 0),
      ({ list, at }) => at.reduce((sum, i) => sum + list.get(i), 0),
    ),
    row(
      'iteration',
      0.5,
      ({ vec }) => {
        let sum = 0;
        for (const value of vec) sum += value;
        return sum;
      },
      ({ list }) => {
        let sum = 0;
        for (const value of list) sum += value;
        return sum;
      },
    ),
  ];
}

/** The same number of operations at each size, on a map that has `size` entries. */
function mapRows(Kind, size, label) {
  const input = () => {
    const keys = Array.from({ length: size }, (_, i) => 2 * i);
    for (let i = size - 1; i > 0; i--) {
      const j = integer(i + 1);
      [keys[i], keys[j]] = [keys[j], keys[i]];
    }
    return {
      map: keys.reduce((map, key) => map.set(key, key), new Kind()),
      tree: keys.reduce((tree, key) => tree.insert(key, key), createTree()),
      some: keys.slice(-50_000),
    };
  };
  const row = (work, ours, run) => ({
    work: `\`${Kind.name}\` \`${work}\`, 50k times in ${label}`,
    input,
    ours,
    peers: [{ name: 'functional-red-black-tree', target: 1, run }],
    rounds: 21,
  });
  return [
    row(
      'set',
      ({ map, some }) => some.reduce((map, key) => map.set(key + 1, key), map).size,
      ({ tree, some }) => some.reduce((tree, key) => tree.insert(key + 1, key), tree).length,
    ),
    row(
      'get',
      ({ map, some }) => some.reduce((sum, key) => sum + map.get(key), 0),
      ({ tree, some }) => some.reduce((sum, key) => sum + tree.get(key), 0),
    ),
  ];
}

export const rows = [
  [1e5, '100k'],
  [1e6, '1M'],
].flatMap((size) => [...vecRows(...size), ...mapRows(AvlMap, ...size), ...mapRows(RbMap, ...size)]);
