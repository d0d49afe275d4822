// Each container in a real `ref`: it is a range, takes edits, and wakes what was computed from it.
import { deepStrictEqual } from 'node:assert';
import { backInserter, by, eraseIf, ForwardList, List } from 'halfopen';
import * as containers from 'halfopen/containers';
import { AvlMap, Vec } from 'halfopen/persistent';
import * as ranges from 'halfopen/ranges';
import { computed, ref } from 'vue';

const numbers = Array.from({ length: 200 }, (_, i) => i);
const entries = numbers.map((n) => [n, n]);

for (const made of [Vec.from(numbers), new AvlMap(entries)]) {
  const held = ref(made);
  const last = computed(() => ranges.max(held.value));
  deepStrictEqual(
    [last.value, ranges.lowerBound(held.value, last.value).read()],
    [[...made].at(-1), [...made].at(-1)],
  );
  held.value = held.value.set(199, 500);
  deepStrictEqual([last.value].flat().at(-1), 500);
}

const adders = [
  [[...numbers], (c, n) => backInserter(c).write(n)],
  [new List(numbers), (c, n) => c.pushBack(n)],
  [new ForwardList(numbers), (c, n) => c.insertAfter(ranges.maxElement(c), n)],
  [new containers.Deque(numbers), (c, n) => c.pushBack(n)],
  [new containers.SortedSet(numbers), (c, n) => c.add(n)],
  [new containers.SortedMultiSet(numbers), (c, n) => c.insert(n)],
  [new containers.HashSet(numbers), (c, n) => c.add(n)],
  [new containers.SortedMap(entries), (c, n) => c.update(n, () => n, 0)],
  [new containers.SortedMultiMap(entries), (c, n) => c.insert(n, n)],
  [new containers.HashMap(entries), (c, n) => c.set(n, n)],
];
const keyOf = (element) => (typeof element === 'number' ? element : element[0]);
for (const [made, add] of adders) {
  const held = ref(made);
  const sum = computed(() => ranges.transformReduce(held.value, 0, (a, b) => a + b, keyOf));
  deepStrictEqual(sum.value, 19_900);
  add(held.value, 1000);
  deepStrictEqual(sum.value, 20_900);
  deepStrictEqual(
    eraseIf(held.value, (element) => keyOf(element) < 199),
    199,
  );
  deepStrictEqual([sum.value, [...held.value].map(keyOf)], [1199, [199, 1000]]);
  if (made.clone) deepStrictEqual(held.value.clone(), held.value);
}

const rows = ref(numbers.map((n) => ({ n: (n * 7) % 200 })));
const least = computed(() => rows.value[1].n);
deepStrictEqual(least.value, 7);
ranges.sort(
  rows.value,
  by((row) => row.n),
);
deepStrictEqual(least.value, 1);

const queue = ref(new containers.PriorityQueue(numbers));
const bits = ref(new containers.BitSet(40));
const state = computed(() => [queue.value.top(), bits.value.count()]);
deepStrictEqual(state.value, [199, 0]);
queue.value.pop();
deepStrictEqual(state.value, [198, 0]);
bits.value.set(35);
deepStrictEqual(state.value, [198, 1]);

const due = ref(new containers.PriorityMap(entries));
const prices = ref(new containers.SortedSet(numbers));
const band = prices.value.between(197);
const shown = computed(() => [due.value.top(), prices.value.floor(500), [...band]]);
deepStrictEqual(shown.value, [[199, 199], 199, [197, 198, 199]]);
due.value.set(3, 500);
deepStrictEqual(shown.value[0], [3, 500]);
prices.value.delete(199);
deepStrictEqual(shown.value, [[3, 500], 198, [197, 198]]);

const set = new containers.SortedSet(numbers);
const position = ref(set.find(5));
deepStrictEqual(set.erase(position.value).read(), 6);
console.log('ok');
