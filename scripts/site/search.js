// Puts the names of C++ into the search index. search-box.js prepares the query for them.
import { IndexEvent, ReflectionKind } from 'typedoc';

/** The names of C++ that are not ours in snake case. */
const IN_CPP = {
  SortedSet: ['set'],
  SortedMultiSet: ['multiset'],
  SortedMap: ['map'],
  SortedMultiMap: ['multimap'],
  HashSet: ['unordered_set'],
  HashMap: ['unordered_map'],
  BitSet: ['bitset'],
  Deque: ['queue', 'stack'],
  has: ['contains'],
  delete: ['erase'],
  rank: ['order_of_key'],
  pushBack: ['emplace_back'],
  pushFront: ['emplace_front'],
  reverseIterator: ['make_reverse_iterator'],
  reader: ['istream_iterator'],
  textWriter: ['ostream_iterator'],
  scanner: ['cin', 'ifstream'],
  line: ['getline'],
  stringScanner: ['istringstream'],
  printer: ['cout', 'ofstream'],
  stringBuilder: ['ostringstream'],
  sprintf: ['snprintf'],
  popcount: ['builtin_popcount', 'builtin_popcountll'],
};

const snakeCase = (name) => name.replace(/\B[A-Z]/g, '_$&').toLowerCase();

const cppNamesOf = ({ name }) => (Object.hasOwn(IN_CPP, name) ? IN_CPP[name] : []);

function spellingsOf(reflection) {
  const own = reflection.name.replace('halfopen/', '');
  return [...new Set([own.toLowerCase(), snakeCase(own), ...cppNamesOf(reflection)])];
}

const isExport = (reflection) => reflection.parent.kindOf(ReflectionKind.Module);
const lengthOf = (reflection) => Math.min(...spellingsOf(reflection).map(({ length }) => length));

/**
 * A query finds every name that holds it, so the shortest is the nearest. A class or a function goes
 * before the function's other forms, and those before types and members.
 */
function weightOf(reflection) {
  const { parent } = reflection;
  if (reflection.isDocument()) return 0.01;
  if (parent.isProject()) return 1;
  if (!isExport(reflection)) return 1 / (lengthOf(reflection) + lengthOf(parent)) ** 2;
  const isValue = reflection.kindOf(ReflectionKind.Class | ReflectionKind.Function);
  const standing = !isValue ? 1 : /ranges|async/.test(parent.name) ? 3 : 4;
  return standing / lengthOf(reflection) ** 2;
}

function addSpellings({ searchResults, searchFields, searchFieldWeights }, logger) {
  // `std::set` has to outweigh every method that is called `set`.
  const taken = new Set(searchResults.map(({ name }) => name));
  Object.assign(searchFieldWeights, { name: 10, spellings: 10, contested: 100_000 });
  searchResults.forEach((reflection, i) => {
    reflection.relevanceBoost = weightOf(reflection);
    if (reflection.isDocument()) return;
    if (isExport(reflection))
      searchFields[i].contested = cppNamesOf(reflection).filter((name) => taken.has(name));
    searchFields[i].spellings = spellingsOf(reflection.parent).flatMap((owner) =>
      spellingsOf(reflection).map((name) => `${owner}.${name}`),
    );
  });
  for (const name of Object.keys(IN_CPP)) {
    if (!searchResults.some((reflection) => reflection.name === name))
      logger.warn(`scripts/site/search.js gives a name of C++ to ${name}, which does not exist`);
  }
}

/** `vector::size` has no page, so each member of C++ finds the porting page, after all else. */
function addLastResort({ searchResults, searchFields, searchFieldWeights }) {
  const porting = searchResults.findIndex(({ name }) => name === 'Porting from C++');
  searchFields[porting].lastResort = 'cpp_member';
  searchFieldWeights.lastResort = 0.01;
}

/** A whole program would be found by every word. */
function leaveOutPrograms(index) {
  for (let i = index.searchResults.length - 1; i >= 0; i--)
    if (index.searchResults[i].parent.isDocument()) index.removeResult(i);
}

export function load({ renderer, logger }) {
  renderer.on(IndexEvent.PREPARE_INDEX, leaveOutPrograms);
  renderer.on(IndexEvent.PREPARE_INDEX, (index) => addSpellings(index, logger));
  renderer.on(IndexEvent.PREPARE_INDEX, addLastResort);
}
