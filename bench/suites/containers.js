// The containers beside their peers. Each side has a loop of its own, as it would in a program.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import FlatQueue from 'flatqueue';
import { by, greater } from 'halfopen';
import {
  Deque,
  HashMap,
  HashSet,
  PriorityMap,
  PriorityQueue,
  SortedMap,
  SortedSet,
} from 'halfopen/containers';
import sdsl from 'js-sdsl';
import sortedBtree from 'sorted-btree';
import TinyQueue from 'tinyqueue';
import tstl from 'tstl';
import wordList from 'word-list';
import { integer, listOf, numbersOf, random, word } from '../inputs.js';
import { median } from '../median.js';
import { shortestPaths } from '../shortest-paths.js';

const BTree = sortedBtree.default;
const SIZE = 200_000;

const integers = (size) => numbersOf(size, () => integer(1e9));
const pairs = (size) => listOf(size, (id) => [integer(size), id]);
const cells = (size, side = Math.sqrt(size) | 0) =>
  listOf(size, () => [integer(side), integer(side)]);

/** As in a text, a few words are common and most are rare. */
function words(size) {
  const all = readFileSync(wordList, 'utf8').split('\n');
  const vocabulary = listOf(size / 4, () => all[integer(all.length)]);
  return listOf(size, () => vocabulary[Math.floor(vocabulary.length ** random()) - 1]);
}

const comparePairs = (a, b) => a[0] - b[0] || a[1] - b[1];
const compareFirsts = (a, b) => a[0] - b[0];
const mixed = (sum, value) => (Math.imul(sum, 31) + value) | 0;
const increment = (n) => n + 1;

/** Every side holds other kinds of value first, in other orders. */
export function warmUp() {
  const ordinary = (a, b) => (a < b ? -1 : +(a > b));
  const kinds = [
    [integers(3000), ordinary],
    [numbersOf(3000, random), (a, b) => b - a],
    [listOf(3000, word), ordinary],
    [listOf(3000, (id) => [random(), id]), (a, b) => a[0] - b[0]],
    [listOf(3000, () => new Date(integer(1e12))), (a, b) => a.getTime() - b.getTime()],
  ];
  for (const [keys, comp] of [...kinds, ...kinds]) {
    const before = (a, b) => comp(a, b) < 0;
    const use = (container, ...steps) =>
      steps.forEach((step) => keys.forEach((key, i) => step(container, key, i)));
    const call = (name) => (container, key) => container[name](key);
    const store = (name) => (container, key) => container[name](key, key);
    const update = (map, key) => map.update(key, () => key, key);

    for (const order of [undefined, comp]) {
      use(new SortedSet([], order), call('add'), call('has'), call('delete'));
      use(new SortedMap([], order), update, call('get'));
    }
    for (const order of [typeof keys[0] === 'object' ? comp : undefined, comp])
      use(new BTree([], order), store('set'), call('has'), call('get'), call('delete'));
    const entries = keys.map((key) => [key, key]);
    for (const map of [new SortedMap(entries), new BTree(entries, comp), new HashMap(entries)])
      for (const walk of [map.keys(), map.values(), map.entries()]) Array.from(walk);
    use(new sdsl.OrderedSet([], comp), call('insert'), call('find'), call('eraseElementByKey'));
    use(new sdsl.OrderedMap([], comp), store('setElement'), call('find'));
    use(new tstl.TreeSet(before), call('insert'), call('has'), call('erase'));
    use(new tstl.TreeMap(before), store('set'), call('find'));

    for (const order of [undefined, comp, by(String)])
      use(new PriorityQueue([], order), call('push'), call('pop'));
    for (const order of [undefined, comp])
      use(new PriorityMap([], order), store('set'), call('get'), call('delete'));
    use(new TinyQueue([], comp), call('push'), call('pop'));
    use(new FlatQueue(), (queue, key, i) => queue.push(key, i % 2 ? i : random()), call('pop'));
    use(new sdsl.PriorityQueue([], comp), call('push'), call('pop'));
    use(new tstl.PriorityQueue(before), call('push'), call('pop'));

    use(new Deque(), call('pushBack'), call('popFront'));
    use(new sdsl.Deque(), call('pushBack'), call('popFront'));
    use(new tstl.Queue(), call('push'), call('pop'));

    use(new HashMap(), update, call('get'));
    use(new sdsl.HashMap(), store('setElement'), call('getElementByKey'));
    use(new tstl.HashMap(), store('set'), call('find'));
  }
}

/** The peer in C++, where there is a compiler. */
function libstdcxx(work) {
  if (spawnSync('g++', ['--version']).error) return [];
  const cache = join(import.meta.dirname, '../../node_modules/.cache');
  const program = join(cache, 'std-containers');
  let input;
  const run = (values) => {
    if (!input) {
      mkdirSync(cache, { recursive: true });
      execFileSync('g++', [
        '-O2',
        '-o',
        program,
        join(import.meta.dirname, '../std-containers.cpp'),
      ]);
      input = values.flat().join(' ');
    }
    return Number(execFileSync(program, [work], { input }));
  };
  return [{ name: 'libstdc++', run, timesItself: true }];
}

const setRow = (kind, make, comp, target, [title, order] = ['']) => ({
  work: `\`SortedSet\` of ${kind}${title}: add, look up, delete`,
  make,
  ours(keys) {
    const set = new SortedSet([], order);
    let found = 0;
    for (const key of keys) set.add(key);
    for (const key of keys) if (set.has(key)) found++;
    for (const key of keys) set.delete(key);
    return [found, set.size];
  },
  peers: [
    {
      name: comp ? 'sorted-btree with a comparator' : 'sorted-btree',
      target,
      run(keys) {
        const set = new BTree([], comp);
        let found = 0;
        for (const key of keys) set.set(key, undefined);
        for (const key of keys) if (set.has(key)) found++;
        for (const key of keys) set.delete(key);
        return [found, set.size];
      },
    },
    {
      name: 'js-sdsl',
      run(keys) {
        const set = new sdsl.OrderedSet([], comp);
        let found = 0;
        for (const key of keys) set.insert(key);
        for (const key of keys) if (!set.find(key).equals(set.end())) found++;
        for (const key of keys) set.eraseElementByKey(key);
        return [found, set.size()];
      },
    },
    {
      name: 'tstl',
      run(keys) {
        const set = comp ? new tstl.TreeSet((a, b) => comp(a, b) < 0) : new tstl.TreeSet();
        let found = 0;
        for (const key of keys) set.insert(key);
        for (const key of keys) if (set.has(key)) found++;
        for (const key of keys) set.erase(key);
        return [found, set.size()];
      },
    },
    ...libstdcxx(kind),
  ],
});

const wordRow = {
  work: 'word counts with `SortedMap#update`',
  make: words,
  ours(text) {
    const counts = new SortedMap();
    for (const word of text) counts.update(word, increment, 0);
    return [counts.size, counts.get(text[0])];
  },
  peers: [
    {
      name: 'sorted-btree',
      target: 1.2,
      run(text) {
        const counts = new BTree();
        for (const word of text) counts.set(word, counts.get(word, 0) + 1);
        return [counts.size, counts.get(text[0])];
      },
    },
    {
      name: 'js-sdsl',
      run(text) {
        const counts = new sdsl.OrderedMap();
        for (const word of text) counts.setElement(word, (counts.getElementByKey(word) ?? 0) + 1);
        return [counts.size(), counts.getElementByKey(text[0])];
      },
    },
    {
      name: 'tstl',
      run(text) {
        const counts = new tstl.TreeMap();
        for (const word of text) counts.emplace(word, 0).first.second++;
        return [counts.size(), counts.get(text[0])];
      },
    },
    ...libstdcxx('words'),
  ],
};

const heapRow = (title, order, comp, rival, work) => ({
  work: `\`PriorityQueue\` of pairs with \`${title}\`: push all, pop all`,
  make: pairs,
  ours(values) {
    const queue = new PriorityQueue([], order);
    let sum = 0;
    for (const value of values) queue.push(value);
    while (!queue.empty()) sum = mixed(sum, queue.pop()[0]);
    return sum;
  },
  peers: [
    rival,
    {
      name: 'js-sdsl',
      run(values) {
        const queue = new sdsl.PriorityQueue([], comp);
        let sum = 0;
        for (const value of values) queue.push(value);
        while (!queue.empty()) sum = mixed(sum, queue.pop()[0]);
        return sum;
      },
    },
    {
      name: 'tstl',
      run(values) {
        const queue = new tstl.PriorityQueue((a, b) => comp(a, b) > 0);
        let sum = 0;
        for (const value of values) queue.push(value);
        for (; !queue.empty(); queue.pop()) sum = mixed(sum, queue.top()[0]);
        return sum;
      },
    },
    ...libstdcxx(work),
  ],
});

const tinyqueue = (comp, target) => ({
  name: 'tinyqueue',
  target,
  run(values) {
    const queue = new TinyQueue([], comp);
    let sum = 0;
    for (const value of values) queue.push(value);
    while (queue.length > 0) sum = mixed(sum, queue.pop()[0]);
    return sum;
  },
});

const flatqueue = {
  name: 'flatqueue',
  target: 1,
  run(values) {
    const queue = new FlatQueue();
    let sum = 0;
    for (const value of values) queue.push(value, value[0]);
    while (queue.length > 0) sum = mixed(sum, queue.pop()[0]);
    return sum;
  },
};

// The loops count, as a step of `for…of` can cost more than one of these containers.
const dequeRow = {
  work: '`Deque` as a queue: fill, turn over, empty',
  make: integers,
  ours(values) {
    const queue = new Deque();
    let sum = 0;
    for (let i = 0; i < values.length; i++) queue.pushBack(values[i]);
    for (let i = 0; i < values.length; i++) queue.pushBack(queue.popFront() + (values[i] & 1));
    while (!queue.empty()) sum = mixed(sum, queue.popFront());
    return sum;
  },
  peers: [
    {
      name: 'js-sdsl',
      target: 1,
      run(values) {
        const queue = new sdsl.Deque();
        let sum = 0;
        for (let i = 0; i < values.length; i++) queue.pushBack(values[i]);
        for (let i = 0; i < values.length; i++) queue.pushBack(queue.popFront() + (values[i] & 1));
        while (!queue.empty()) sum = mixed(sum, queue.popFront());
        return sum;
      },
    },
    {
      name: 'tstl `Queue`',
      run(values) {
        const queue = new tstl.Queue();
        let sum = 0;
        for (let i = 0; i < values.length; i++) queue.push(values[i]);
        for (let i = 0; i < values.length; i++) {
          queue.push(queue.front() + (values[i] & 1));
          queue.pop();
        }
        for (; !queue.empty(); queue.pop()) sum = mixed(sum, queue.front());
        return sum;
      },
    },
    ...libstdcxx('fifo'),
  ],
};

const cellRow = {
  work: '`HashMap#update` with `[x, y]` keys',
  make: cells,
  ours(visits) {
    const counts = new HashMap();
    for (const [x, y] of visits) counts.update([x, y], increment, 0);
    return [counts.size, counts.get(visits[0])];
  },
  peers: [
    {
      name: 'a `Map` of joined strings',
      target: 1,
      run(visits) {
        const counts = new Map();
        for (const [x, y] of visits) {
          const key = `${x},${y}`;
          counts.set(key, (counts.get(key) ?? 0) + 1);
        }
        return [counts.size, counts.get(visits[0].join())];
      },
    },
    {
      name: 'js-sdsl, with joined strings',
      run(visits) {
        const counts = new sdsl.HashMap();
        for (const [x, y] of visits) {
          const key = `${x},${y}`;
          counts.setElement(key, (counts.getElementByKey(key) ?? 0) + 1);
        }
        return [counts.size(), counts.getElementByKey(visits[0].join())];
      },
    },
    {
      name: 'tstl',
      run(visits) {
        const counts = cellMapOfTstl();
        for (const [x, y] of visits) counts.emplace([x, y], 0).first.second++;
        return [counts.size(), counts.get(visits[0])];
      },
    },
    ...libstdcxx('cells'),
  ],
};

const cellMapOfTstl = () =>
  new tstl.HashMap(
    (cell) => cell[0] * 1_000_003 + cell[1],
    (a, b) => a[0] === b[0] && a[1] === b[1],
  );

const timed = [
  setRow('integers', integers, undefined, 1.5),
  setRow('pairs', pairs, comparePairs, 1),
  setRow('pairs', pairs, comparePairs, undefined, [
    ' with `by(…).thenBy(…)`',
    by((p) => p[0]).thenBy((p) => p[1]),
  ]),
  wordRow,
  heapRow('greater', greater, comparePairs, tinyqueue(comparePairs, 1.5), 'heap'),
  heapRow(
    '(a, b) => a[0] > b[0]',
    (a, b) => a[0] > b[0],
    compareFirsts,
    tinyqueue(compareFirsts),
    'keyed',
  ),
  heapRow(
    'by((p) => p[0], greater)',
    by((p) => p[0], greater),
    compareFirsts,
    flatqueue,
    'keyed',
  ),
  dequeRow,
  cellRow,
];

const walks = [
  {
    work: '`for…of` over a `SortedSet` of integers, 200k',
    input() {
      const keys = integers(SIZE);
      return { set: new SortedSet(keys), tree: new BTree(keys.map((key) => [key])) };
    },
    ours({ set }) {
      let sum = 0;
      for (const key of set) sum = mixed(sum, key);
      return sum;
    },
    peers: [
      {
        name: 'sorted-btree',
        run({ tree }) {
          let sum = 0;
          for (const key of tree.keys()) sum = mixed(sum, key);
          return sum;
        },
      },
    ],
  },
  {
    work: '`between` on a `SortedMap` of 200k integers: 10k ranges of about 20',
    input() {
      const entries = integers(SIZE).map((key, i) => [key, i]);
      return {
        map: new SortedMap(entries),
        tree: new BTree(entries.toReversed()),
        starts: integers(10_000),
      };
    },
    ours({ map, starts }) {
      let sum = 0;
      for (const lo of starts)
        for (const [key, value] of map.between(lo, lo + 1e5)) sum = mixed(sum, key ^ value);
      return sum;
    },
    peers: [
      {
        name: 'sorted-btree `entries`',
        run({ tree, starts }) {
          let sum = 0;
          for (const lo of starts) {
            for (const [key, value] of tree.entries(lo)) {
              if (key >= lo + 1e5) break;
              sum = mixed(sum, key ^ value);
            }
          }
          return sum;
        },
      },
      {
        name: 'sorted-btree `forRange`, with a callback',
        run({ tree, starts }) {
          let sum = 0;
          const add = (key, value) => void (sum = mixed(sum, key ^ value));
          for (const lo of starts) tree.forRange(lo, lo + 1e5, false, add);
          return sum;
        },
      },
    ],
  },
  {
    work: '`for…of` over a `HashMap` of integers, 200k',
    input() {
      const entries = integers(SIZE).map((key, i) => [key, i]);
      return { table: new HashMap(entries), map: new Map(entries) };
    },
    ours({ table }) {
      let sum = 0;
      for (const [key, value] of table) sum = mixed(sum, key ^ value);
      return sum;
    },
    peers: [
      {
        name: '`Map`',
        run({ map }) {
          let sum = 0;
          for (const [key, value] of map) sum = mixed(sum, key ^ value);
          return sum;
        },
      },
    ],
  },
].map((row) => ({ ...row, rounds: 41 }));

const emptyRow = {
  work: 'an empty `HashSet` for each of 200k nodes',
  input: () => SIZE,
  ours: (size) => listOf(size, () => new HashSet()).length,
  peers: [{ name: '`Set`', run: (size) => listOf(size, () => new Set()).length }],
};

/** For each kind of element, how each side makes a container and adds the integer `n` to it. */
const holders = {
  '`SortedSet` of integers': {
    halfopen: [() => new SortedSet(), (set, n) => set.add(n)],
    'sorted-btree': [() => new BTree(), (set, n) => set.set(n, undefined)],
    'js-sdsl': [() => new sdsl.OrderedSet(), (set, n) => set.insert(n)],
    tstl: [() => new tstl.TreeSet(), (set, n) => set.insert(n)],
  },
  '`SortedMap` of integers': {
    halfopen: [() => new SortedMap(), (map, n) => map.set(n, n)],
    'sorted-btree': [() => new BTree(), (map, n) => map.set(n, n)],
    'js-sdsl': [() => new sdsl.OrderedMap(), (map, n) => map.setElement(n, n)],
    tstl: [() => new tstl.TreeMap(), (map, n) => map.set(n, n)],
  },
  '`PriorityQueue` of integers': {
    halfopen: [() => new PriorityQueue(), (queue, n) => queue.push(n)],
    tinyqueue: [() => new TinyQueue(), (queue, n) => queue.push(n)],
    flatqueue: [() => new FlatQueue(), (queue, n) => queue.push(n, n)],
    'js-sdsl': [() => new sdsl.PriorityQueue(), (queue, n) => queue.push(n)],
    tstl: [() => new tstl.PriorityQueue(), (queue, n) => queue.push(n)],
  },
  '`Deque` of integers': {
    halfopen: [() => new Deque(), (queue, n) => queue.pushBack(n)],
    'js-sdsl': [() => new sdsl.Deque(), (queue, n) => queue.pushBack(n)],
    tstl: [() => new tstl.Deque(), (queue, n) => queue.push_back(n)],
  },
  '`HashMap` with `[x, y]` keys': {
    halfopen: [() => new HashMap(), (map, n) => map.set([n >> 15, n & 32767], n)],
    '`Map`': [() => new Map(), (map, n) => map.set(`${n >> 15},${n & 32767}`, n)],
    'js-sdsl': [() => new sdsl.HashMap(), (map, n) => map.setElement(`${n >> 15},${n & 32767}`, n)],
    tstl: [cellMapOfTstl, (map, n) => map.set([n >> 15, n & 32767], n)],
  },
};

function memoryInUse() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Nothing that is measured may be collected, as that would count in favour of the next. */
const kept = [];

function bytesEach([create, add], size) {
  const before = memoryInUse();
  const container = create();
  kept.push(container);
  // An odd multiplier scatters the integers, and repeats none.
  for (let i = 0; i < size; i++) add(container, Math.imul(i, 0x2c1b3c6d) & (2 ** 30 - 1));
  return ((memoryInUse() - before) / size).toFixed(0);
}

function nanosecondsEach({ make, ours }, size) {
  const data = make(size);
  const times = listOf(5, () => {
    const start = performance.now();
    ours(data);
    return performance.now() - start;
  });
  return ((1e6 * median(times)) / size).toFixed(0);
}

export const rows = [
  ...timed.map((row) => ({ ...row, work: `${row.work}, 200k`, input: () => row.make(SIZE) })),
  ...walks,
  shortestPaths,
  emptyRow,
  ...Object.entries(holders).map(([title, sides]) => ({
    work: `bytes per element: ${title}, 200k`,
    report: () =>
      Object.entries(sides)
        .map(([name, holder]) => `${name} ${bytesEach(holder, SIZE)}`)
        .join(', '),
  })),
  ...Object.entries(holders).map(([title, { halfopen }]) => ({
    work: `growth of memory: ${title}, 200k and 2M`,
    report: () => `${bytesEach(halfopen, SIZE)} and ${bytesEach(halfopen, 10 * SIZE)} bytes each`,
  })),
  ...timed.map((row) => ({
    work: `growth of time: ${row.work}, 200k and 2M`,
    report() {
      warmUp();
      return `${nanosecondsEach(row, SIZE)} and ${nanosecondsEach(row, 10 * SIZE)} ns each`;
    },
  })),
];
