// Each fixture is compiled as a user's file would be. `same<A, B>(true)` compiles only if the two
// types are one, and a line that ends in `// error: text` must fail with that text.
import { expect } from 'chai';
import { compile, errorsIn } from '../support/compiler.js';

const prelude = `
  import * as h from 'halfopen';
  import * as ranges from 'halfopen/ranges';
  import * as channels from 'halfopen/async';
  import * as containers from 'halfopen/containers';
  import { readLines } from 'halfopen/node';
  import * as numeric from 'halfopen/numeric';
  import { AvlMap, Vec } from 'halfopen/persistent';
  import { range, seq } from 'halfopen/seq';
  import { begin, end, EOF } from 'halfopen';
  type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
  declare function same<A, B>(proof: Same<A, B>): void;
  declare function typeOf<A>(value: A): { is<B>(proof: Same<A, B>): void };
  type Person = { name: string; age: number };
  declare const xs: number[], fixed: readonly number[], people: Person[], words: string[];
  declare const list: h.List<number>, forward: h.ForwardList<number>;
`;

const fixtures = {
  'the check itself': `
    typeOf(1 as any).is<number>(true); // error: not assignable to parameter of type 'false'`,

  'callbacks infer their elements': `
    h.sort(begin(people), end(people), (a, b) => (typeOf(b).is<Person>(true), a.age - b.age));
    h.findIf(begin(list), end(list), (x) => typeOf(x).is<number>(true));
    h.countIf(begin('ab'), end('ab'), (x) => typeOf(x).is<string>(true));
    h.allOf(h.reader(new Set([1n])), EOF, (x) => typeOf(x).is<bigint>(true));
    h.lowerBound(begin(people), end(people), 30, (p, age) => (typeOf(age).is<number>(true), p.age < age));
    h.upperBound(begin(people), end(people), 30, (age, p) => age < p.age);
    h.transform(begin(people), end(people), begin(xs), h.backInserter(words), (p, n) => p.name.repeat(n));
    h.transform(begin(people), end(people), begin(xs), (p) => p.age);
    channels.transform(begin(people), end(people), begin(xs), async (p) => p.age);
    h.transformInclusiveScan(begin(people), end(people), begin(xs), (a, b) => a + b, (p) => p.age);
    h.adjacentDifference(begin(xs), end(xs), begin(xs), (a, b) => a * b);
    h.transformReduce(begin(xs), end(xs), begin(xs), 0, h.plus, h.multiplies);
    h.innerProduct(begin(xs), end(xs), begin(xs), 0, h.plus, h.multiplies);
    typeOf(h.accumulate(begin(xs), end(xs), 0, h.gcd)).is<number>(true);
    typeOf(h.accumulate(begin([1n]), end([1n]), 0n, h.gcd)).is<bigint>(true);
    h.stableSort(begin(people), end(people), h.by((p) => p.age));
    typeOf(h.accumulate(begin(people), end(people), '', (s, p) => s + p.name)).is<string>(true);
    typeOf(h.foldLeftFirst(begin(xs), end(xs), h.plus)).is<number | undefined>(true);`,

  'nearest keys, key ranges and the members that containers share': `
    const set = new containers.SortedSet([1]), map = new containers.SortedMap([['a', 1]]);
    typeOf(set.floor(1)).is<number | undefined>(true);
    typeOf(new AvlMap([['a', 1]]).higher('a')).is<[string, number] | undefined>(true);
    typeOf([...map.between('a', undefined, { reverse: true })]).is<[string, number][]>(true);
    typeOf(ranges.max(set.between(1, 2))).is<number>(true);
    typeOf(map.between('a').begin().value).is<number>(true);
    set.between('a'); // error: No overload matches
    typeOf(set.union(new Set(['a']))).is<containers.SortedSet<number | string>>(true);
    const table = new containers.HashMap([['a', 1]]);
    typeOf(h.eraseAt(table, table.find('a')).key).is<string>(true);
    typeOf(new containers.PriorityMap([['a', 1]], h.greater).pop()[0]).is<string>(true);
    typeOf(list.clone()).is<h.List<number>>(true);`,

  'a subclass may write its own clone': `
    class Jobs extends containers.Deque<number> { override clone(): Jobs { return new Jobs(this); } }
    class Tasks extends containers.PriorityQueue<number> { override clone(): Tasks { return new Tasks(this); } }
    class Mask extends containers.BitSet { override clone(): containers.BitSet { return super.clone(); } }
    class Names extends containers.SortedSet<string> { shout() { return this.size; } }
    new Names().clone().shout();`,

  'columns infer from their rows and their values': `
    declare const name: keyof Person, columns: Int32Array[], chosen: h.Column<Person>[];
    ranges.sort(people, h.orderBy([{ key: 'age', descending: true }, { key: (p) => p.name.length }]));
    ranges.sort(people, h.orderBy([{ key: 'age', comp: (a, b) => (typeOf(a).is<number>(true), a - b) }]));
    h.sort(begin(people), end(people), h.orderBy([{ key: name, comp: h.collated(), missing: 'first' }]));
    people.sort(h.orderBy(chosen).thenBy((p) => p.age));
    typeOf(h.orderBy([{ key: (p: Person) => p.age }, { key: 'name' }])).is<h.KeyComparator<Person>>(true);
    h.orderBy<Person>([{ key: (p) => p.name, comp: (a: string, b: string) => a < b }]);
    ranges.sort(people, h.orderBy([{ key: 'height' }])); // error: not assignable
    people.sort(h.orderBy([{ key: 'name', comp: (a, b) => a.localeCompare(b) }, { key: (p) => p.age, comp: (a, b) => a - b }]));
    h.orderBy<Person>([{ key: 'height' }]); // error: '"height"' is not assignable
    h.orderBy<Person>([{ key: 'age', missing: 'end' }]); // error: '"end"' is not assignable
    ranges.sort(['a', null], h.collated('de'));
    ranges.sort(people, h.by((p) => p.name, h.collated()));
    ranges.sort(xs, h.collated()); // error: not assignable
    ranges.sortedIndicesOf([{ values: xs, comp: (a, b) => (typeOf(a).is<number>(true), a - b) }, { values: words, comp: h.collated() }]);
    ranges.sortedIndicesOf(columns.map((values) => ({ values, descending: true })));
    const mixed = [{ values: words, comp: h.collated() }, { values: columns[0] }];
    ranges.sortedIndicesOf(mixed);
    ranges.sortedIndicesOf([{ values: 5 }]); // error: No overload
    ranges.applyPermutation(h.zipped(...columns), ranges.sortedIndices(xs));
    typeOf(h.zipped(...columns).begin().read()).is<number[]>(true);
    typeOf(h.zipped(xs, words).begin().read()).is<[number, string]>(true);
    ranges.applyPermutation(fixed, [0]); // error: not assignable`,

  'an algorithm returns the iterator that it was given': `
    typeOf(h.find(begin(xs), end(xs), 1)).is<h.IndexedReadWriter<number>>(true);
    typeOf(h.find(begin(fixed), end(fixed), 1)).is<h.IndexedReader<number>>(true);
    typeOf(h.unique(begin(list), end(list))).is<h.ListIterator<number>>(true);
    typeOf(h.minmaxElement(begin(list), end(list))).is<[h.ListIterator<number>, h.ListIterator<number>]>(true);
    typeOf(h.copy(begin(xs), end(xs), begin(forward))).is<h.ForwardListIterator<number>>(true);
    typeOf(begin(new BigInt64Array(1)).read()).is<bigint>(true);`,

  'a class of the user needs no cast': `
    class Up {
      readonly multiPass = true;
      constructor(readonly n: number) {}
      read() { return this.n; }
      next() { return new Up(this.n + 1); }
      equals(other: Up) { return this.n === other.n; }
    }
    typeOf(h.maxElement(new Up(0), new Up(9), (a, b) => a % 4 < b % 4)).is<Up>(true);
    h.reverse(new Up(0), new Up(9)); // error: prev`,

  'too weak a category names what is missing': `
    h.sort(begin(list), end(list)); // error: missing the following properties from type 'RandomAccessReadWriter<number>': advance, distance
    h.reverse(begin(forward), end(forward)); // error: Property 'prev' is missing
    h.minElement(h.reader(xs), EOF); // error: multiPass
    h.sort(begin(fixed), end(fixed)); // error: Property 'write' is missing
    h.fill(begin('ab'), end('ab'), 'c'); // error: Property 'write' is missing
    h.sort(begin(Vec.of(1)), end(Vec.of(1))); // error: Property 'write' is missing
    h.sort(xs); // error: Expected 2-3 arguments`,

  'values must suit the range': `
    h.find(begin(xs), end(xs), 'a'); // error: not assignable to parameter of type 'number'
    h.transform(begin(xs), end(xs), begin(xs), (x) => String(x)); // error: not assignable
    h.copy(begin(words), end(words), begin(xs)); // error: not assignable
    h.sort(begin(xs), end(xs), (a, b) => String(a - b)); // error: 'string' is not assignable`,

  'ranges infer elements, keys and positions': `
    ranges.sort(people, undefined, (p) => (typeOf(p).is<Person>(true), p.age));
    ranges.sort(people, (a, b) => (typeOf(a).is<string>(true), a < b), (p: Person) => p.name);
    ranges.sort(people, new Intl.Collator().compare, (p) => p.name);
    ranges.sort(people, (a, b) => a - b, (p) => p.age);
    ranges.countIf(people, (age: number) => age > 30, (p) => p.age);
    ranges.equal(people, words, undefined, (p) => p.name);
    ranges.transform(people, begin(xs), (p) => p.age);
    ranges.sort(people, h.by((p) => p.age));
    ranges.countIf(xs, h.and((x) => x > 1, h.not((x) => x > 4)));
    typeOf(ranges.foldLeft(xs, 1, h.lcm)).is<number>(true);
    ranges.transformReduce(xs, xs, 0, h.plus, h.multiplies);
    ranges.countIf(new Set(words), (word) => typeOf(word).is<string>(true));
    typeOf(ranges.lowerBound(people, 30, undefined, (p) => p.age)).is<h.IndexedReadWriter<Person>>(true);
    typeOf(ranges.find(list, 1)).is<h.ListIterator<number>>(true);
    typeOf(ranges.minmax(people, undefined, (p) => p.age)).is<[Person, Person]>(true);
    typeOf(ranges.lowerBound(new AvlMap([[1, 'a']]), [1, '']).read()).is<[number, string]>(true);
    ranges.sort(h.zipped(xs, words), (a, b) => (typeOf(a).is<[number, string]>(true), a[0] - b[0]));`,

  'ranges refuse what the iterators would': `
    ranges.sort(list); // error: not assignable to parameter of type 'MutableRandomAccessRange'
    ranges.sort(list); // error: advance, distance
    ranges.reverse(forward); // error: Property 'prev' is missing
    ranges.sort(fixed); // error: not assignable
    ranges.reverse('ab'); // error: not assignable
    ranges.lowerBound(new Set([1]), 1); // error: not assignable
    ranges.sort(h.mapped(xs, (x) => x)); // error: write
    ranges.find(xs, 'a'); // error: not assignable
    ranges.sort(people, (a: number, b: number) => a - b); // error: not assignable
    ranges.sort(people, new Intl.Collator().compare, (p) => p.age); // error: not assignable
    ranges.transform(people, begin(xs), (p) => p.name); // error: not assignable
    ranges.find(people, 'Ann', (p) => p.age); // error: not assignable`,

  'a bigint mixes with a number': `
    typeOf([h.plus(1n, 2), h.minus(1, 2n), h.gcd(4, 6n), h.lcm(4n, 6)]).is<bigint[]>(true);
    typeOf([h.multiplies(1, 2), h.gcd(4, 6)]).is<number[]>(true);
    typeOf(h.accumulate(begin(xs), end(xs), 0n)).is<bigint>(true);
    typeOf(ranges.foldLeft(xs, 1n, h.multiplies)).is<bigint>(true);
    function twice<T>(x: T): h.Widened<T> { return h.plus(x, x); }`,

  'the edits take each container that can change its size': `
    const [deque, set] = [new containers.Deque(xs), new containers.SortedSet(xs)];
    typeOf(h.insertAt(xs, begin(xs), 1)).is<h.IndexedReadWriter<number>>(true);
    typeOf(h.insertAt(forward, begin(forward), 1)).is<h.ForwardListIterator<number>>(true);
    typeOf(h.erase(deque, ranges.unique(deque)).read()).is<number>(true);
    typeOf(h.insertAt(deque, deque.end(), 1).read()).is<number>(true);
    typeOf(h.eraseAt(set, set.begin())).is<containers.SortedIterator<number>>(true);
    h.eraseIf(set, (x) => typeOf(x).is<number>(true));
    h.eraseIf(list, (x) => typeOf(x).is<number>(true));
    h.eraseIf(new containers.HashMap<string, number>(), ([k]) => typeOf(k).is<string>(true));
    typeOf([h.inserter(set), h.inserter(new Set(xs)), h.inserter(deque, deque.end()), h.inserter(list, list.end())]).is<h.Writer<number>[]>(true);
    typeOf(h.inserter(new containers.SortedMultiMap<string, number>())).is<h.Writer<readonly [string, number]>>(true);
    typeOf(h.inserter(new Map<string, number>())).is<h.Writer<readonly [string, number]>>(true);
    h.insert(xs, begin(xs), 5); // error: 'number' is not assignable to parameter of type 'Iterable<number>'
    h.insertAt(xs, begin(xs), 'a'); // error: not assignable
    ranges.stablePartition(forward, (x) => x > 1);`,

  'containers keep their types': `
    typeOf(containers.grid([2, 3], 0)).is<number[][]>(true);
    typeOf(containers.grid([2], false)).is<boolean[]>(true);
    typeOf(containers.grid([1, 2, 3], (i, j, k) => [i, j, k].join())).is<string[][][]>(true);
    containers.grid([2], {}); // error: not assignable
    const map = new containers.SortedMap<string, number>();
    typeOf(map.insert('a', 1)[0].value).is<number>(true);
    typeOf(ranges.find(map, ['a', 1]).key).is<string>(true);
    typeOf(map.clone().rbegin().read()).is<[string, number]>(true);
    typeOf(new containers.PriorityQueue(people, h.by((p) => p.age, h.descending)).pop()).is<Person>(true);
    typeOf(ranges.largest(new containers.HashSet(words), 2)).is<string[]>(true);
    ranges.sort(new containers.BitSet(3));
    ranges.reverse(map); // error: not assignable
    map.begin().key = 'b'; // error: read-only`,

  'sequences narrow and keep tuples': `
    declare const mixed: (string | number)[];
    const isText = (x: unknown): x is string => typeof x === 'string';
    typeOf(seq(mixed).filter(isText).toArray()).is<string[]>(true);
    typeOf(seq(mixed).partition(isText)[1].toArray()).is<number[]>(true);
    seq(people).mergeSorted(people, h.by((p) => p.age));
    typeOf(seq(mixed).find(isText)).is<string | undefined>(true);
    typeOf(seq(xs).zip(words, range(0n, 2n)).toArray()).is<[number, string, bigint][]>(true);
    typeOf(seq(words).enumerate().toMap()).is<Map<number, string>>(true);
    typeOf(channels.asyncSeq(mixed).filter(isText).zip(xs).toArray()).is<Promise<[string, number][]>>(true);
    typeOf(channels.asyncSeq(xs).map(async (x) => [x]).flatten().toArray()).is<Promise<number[]>>(true);
    typeOf(readLines('f', { encoding: 'bytes' }).toArray()).is<Promise<Buffer[]>>(true);
    seq(xs).concat(channels.asyncSeq(xs)); // error: [Symbol.iterator]`,

  'numeric results are numbers or bigints, as the arguments are': `
    const [g, wide] = [new numeric.Mt19937(1n), new numeric.Mt19937_64(1)];
    typeOf(g.clone().next()).is<number>(true);
    typeOf(numeric.Mt19937_64.from(String(wide)).clone().next()).is<bigint>(true);
    typeOf(numeric.uniformIntDistribution(1, 6)(wide)).is<number>(true);
    typeOf(numeric.uniformIntDistribution(1, 6n)).is<numeric.Distribution<bigint>>(true);
    typeOf(numeric.uniformIntDistribution(1n, 6n)(g)).is<bigint>(true);
    typeOf(numeric.bernoulliDistribution()(g)).is<boolean>(true);
    typeOf(xs.map(numeric.bitCeil)).is<number[]>(true);
    typeOf(numeric.rotl(1n, 2)).is<bigint>(true);
    typeOf(numeric.popcount(1n)).is<number>(true);
    typeOf(numeric.powMod(2, 3n, 7)).is<number>(true);
    typeOf(numeric.mulMod(2, 3, 7n)).is<bigint>(true);
    h.shuffle(begin(xs), end(xs), g);
    ranges.sample(xs, h.backInserter(xs), 2, wide);
    channels.sample(h.reader(xs), EOF, h.backInserter(xs), 2, g satisfies h.RandomEngine);
    typeOf(h.randomGenerator(words, g)()).is<string>(true);
    same<h.RandomSource, () => number>(true);
    ranges.shuffle(xs, { next: () => 1 }); // error: not assignable
    numeric.normalDistribution()(Math.random); // error: not assignable to parameter of type 'RandomEngine'
    numeric.normalDistribution()({ next: () => 1 }); // error: not assignable to parameter of type 'RandomEngine'`,

  'channels keep their types through select': `
    const [a, b] = [new channels.Channel<number>(), new channels.Channel<string>()];
    const chosen = await channels.select([{ receive: a }, { receive: b }]);
    if (chosen.index === 1 && !chosen.done) typeOf(chosen.value).is<string>(true);
    typeOf(channels.accumulate(channels.chanReader(a), EOF, 0)).is<Promise<number>>(true);
    channels.select([{ send: a, value: 'text' }]); // error: not assignable
    channels.copy(channels.chanReader(b), EOF, channels.chanWriter(a)); // error: not assignable`,
};

describe('types', () => {
  const pathOf = (name) => `test/types/${name.replaceAll(' ', '-')}.ts`;
  let program;
  before(() => {
    const files = Object.entries(fixtures).map(([name, code]) => [pathOf(name), prelude + code]);
    program = compile(Object.fromEntries(files));
  });

  for (const [name, code] of Object.entries(fixtures)) {
    it(name, () => {
      const errors = errorsIn(program, pathOf(name));
      for (const [index, line] of (prelude + code).split('\n').entries()) {
        const found = errors.filter((error) => error.startsWith(`line ${index + 1}:`)).join('\n');
        const expected = line.split('// error: ')[1];
        if (expected) expect(found, line).to.include(expected);
        else expect(found, line).to.equal('');
      }
    });
  }
});
