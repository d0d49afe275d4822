import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { compile, errorsIn } from '../support/compiler.js';
import { names, pathOf, sourceOf } from './programs.js';

/** The rows of the tables under each heading of the porting page, as lists of cells. */
const tables = Object.fromEntries(
  readFileSync('docs/porting-cpp.md', 'utf8')
    .split(/^#+ /m)
    .map((section) => [
      section.split('\n', 1)[0],
      (section.match(/^\|.*/gm) ?? []).map((row) => row.split(/\s*\|\s*/).slice(1, -1)),
    ]),
);

const codeIn = (cell) => Array.from(cell.matchAll(/`(.*?)`/g), (match) => match[1]);

/** A name is known only if the page says where it comes from. */
const imports = tables['Where names come from'].slice(2).map((row) => {
  const [[entry], listed] = row.map(codeIn);
  return `import ${listed[0].startsWith('*') ? listed : `{ ${listed} }`} from '${entry}';`;
});

/** What the letters stand for, in every table and then in some. */
const VARIABLES = `
  let [i, k, n, x, y, z, big] = [0, 0, 0, 0, 0, 0, 0n];
  let [a, b, v, g, h] = [[0], [0], [0], [[0]], new BigUint64Array()];
  let [first, last, it] = [begin(v), end(v), begin(v)];
  let p: [number, number] = [0, 0];
  let [s, t] = ['', ''];
  const [cin, cout, rng, pred] = [scanner(), printer(), new Mt19937(), (x: number) => x > 0];
  const [d, m, bits] = [new Deque([0]), new SortedMap([[0, 0]]), new BitSet(1)];`;
const OWN_VARIABLES = {
  Expressions: `
    interface T { k: number; less(u: T): boolean; equals(u: T): boolean; add(u: T): T }
    const ts: T[] = [];
    const [t, u] = ts;`,
  Containers: `
    const [s, t, bag] = [new SortedSet([0]), new SortedSet([0]), new SortedMultiSet([0])];
    const [q, due] = [new PriorityQueue([p]), new PriorityMap([[0, 0]])];
    const [it, entry, lists] = [s.begin(), m.begin(), new HashMap<number, number[]>()];`,
};

/** All the code that a table advises, a line for each piece. */
function programOf(heading) {
  const pieces = tables[heading].slice(2).flatMap((row) => codeIn(row.at(-1)));
  const lines = pieces.map((piece) => `{ ${piece} }`).join('\n');
  return `${imports.join('')}${VARIABLES}{${OWN_VARIABLES[heading] ?? ''}\n${lines}}`;
}

describe('under strict', () => {
  const advising = Object.keys(tables).filter((heading) => tables[heading][0]?.[0] === 'C++');
  const files = Object.fromEntries([
    ...names.map((name) => [pathOf(`${name}.ts`), sourceOf(name)]),
    ...advising.map((heading) => [pathOf(`table of ${heading}.ts`), programOf(heading)]),
  ]);

  it('the ports compile, and so does what the tables of the porting page advise', () => {
    expect(advising).to.include.members(['Vectors', ...Object.keys(OWN_VARIABLES)]);
    const program = compile(files);
    const errors = Object.entries(files).flatMap(([path, text]) =>
      errorsIn(program, path).map(
        (error) => `${error} ${text.split('\n')[error.match(/\d+/) - 1]}`,
      ),
    );
    expect(errors).to.eql([]);
  });
});
