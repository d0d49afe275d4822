// The texts of the parameters that many functions share. A `@param` in a doc comment overrules one.
// A text may be a function of the parameter's type.
const link = (name) => `{@link halfopen!${name} | ${name}}`;

const start = (range) => `The position of the first element${range}.`;
const finish = (range) => (type) =>
  `The position after the last element${range}${/EOF/.test(type) ? `, or ${link('EOF')}` : ''}.`;
const isBinary = (type) => type.startsWith('BinaryPredicate');

const CATEGORIES = { Forward: 'forward', Bidi: 'bidirectional', RandomAccess: 'random-access' };

function range(role) {
  return (type) => {
    if (/InputRange.*InputIterator/.test(type))
      return `${role}: any iterable, or an iterator to its first element.`;
    if (/InputRange|Iterable/.test(type)) return `${role}: any iterable.`;
    const string = /Mutable/.test(type) ? '' : ' a string,';
    const category = CATEGORIES[type.match(/Bidi|RandomAccess/)?.[0] ?? 'Forward'];
    return `${role}: an array, a typed array,${string} or a container or view with ${category} iterators.`;
  };
}

const ANYWHERE = {
  comp: 'A comparator: it says that its first argument goes before its second by `true`, or by a negative number.',
  pred: (type) =>
    isBinary(type) ? 'Says whether two elements match.' : 'Says whether an element passes.',
  init: 'The total before any element is taken in.',
  op: 'Gives the next total, from the total so far and an element.',
  thisArg: 'What `this` is in `fn`. By default, `undefined`.',
  this: 'Not an argument: the type that the object must have, for this call to compile.',
  options: (type) =>
    type === 'Abortable' && 'Its `signal` stops the wait, which then fails with the reason.',
};

const ALGORITHMS = {
  first: start(''),
  last: finish(''),
  first1: start(' of the first range'),
  last1: finish(' of the first range'),
  first2: start(' of the second range'),
  last2: finish(' of the second range'),
  range: range('The elements'),
  range1: range('The first range'),
  range2: range('The second range'),
  iterable: range('The elements'),
  out: `Where the results go: a position with enough room from it on, or an output such as ${link('backInserter')}.`,
  value: 'The value that the elements are compared with.',
  oldValue: 'The value to look for.',
  newValue: 'The value to write instead.',
  fn: 'Is called with each element.',
  transform: 'Gives what is added to the total, in place of the elements themselves.',
};

const CONTAINERS = {
  key: 'The key to look for or to store.',
  keys: 'The keys to start with. By default, none.',
  entries: 'The `[key, value]` pairs to start with. By default, none.',
  value: 'The value to store.',
  values: 'The values to store, in order.',
  index: 'Which element: the first is 0.',
  pos: 'A position in this container.',
  first: 'The position of the first element to erase.',
  last: 'The position after the last to erase. Without it, one is erased.',
  lo: 'The least key. Without it, the range starts at the first element.',
  hi: 'The key at which the range ends. Without it, it goes on to the last element.',
  other: (type) =>
    ({
      SetLike: 'Anything with `size`, `has` and `keys`, such as a `Set`.',
      BitSet: 'A bit set of the same size.',
    })[type.match(/\w*/)],
  fn: (type) =>
    /key/.test(type)
      ? 'Is called with each value, its key and the container.'
      : 'Gives the new value from the old.',
  make: 'Gives the value for a key that is not there.',
  initial: 'What `fn` is given if the key is not there.',
  options: (type) =>
    type.startsWith('HashOptions') &&
    'A `hash` and an `equals` for the keys. Without them, the default equality.',
};

const SEQUENCES = {
  fn: 'Is called with each element, when that is pulled.',
  key: 'Gives the part of an element that is compared. By default, that is all of it.',
  other: 'A further input: any iterable, which for an async sequence may be async.',
  others: 'Further inputs: any iterables, which for an async sequence may be async.',
  n: 'How many elements.',
  size: 'How many elements each array has.',
  text: 'Any string.',
};

const READING = {
  source: (type) =>
    type === 'StreamSource'
      ? 'A path, a file URL, a descriptor, or a stream of bytes or text.'
      : 'A path, a file URL or a descriptor.',
  options: 'The encoding, and other settings, each of which has a default.',
};

const CHANNELS = {
  value: 'The value to send.',
  error: 'What receivers fail with, once the channel is empty. Without it, they reach the end.',
};

/** For the functions of some files, from a parameter's name to its text. The first that has one wins. */
export const COMMON = [
  [/^lib\/(algorithm|ranges|async\/algorithm)\//, ALGORITHMS],
  [/^lib\/(containers|persistent)\//, CONTAINERS],
  [/^lib\/(pipeline\/|seq\/|async\/async-seq)/, SEQUENCES],
  [/^lib\/node\/(read|scanner)\./, READING],
  [/^lib\/(async\/(channel|writers)|node\/shared-)/, CHANNELS],
  [
    /^lib\/functional\/(order|directions|equality|arithmetic|by)\./,
    {
      a: 'The left operand.',
      b: 'The right operand.',
    },
  ],
  [
    /^lib\/numeric\/bit\./,
    {
      x: 'A safe integer or a bigint.',
      width: 'How many bits the C++ type has. By default, 32 for a number and 64 for a bigint.',
    },
  ],
  [
    /^lib\/(iterator|engine|sources)\/|iterator\.ts$/,
    {
      it: 'An iterator, which is left as it is.',
      n: 'How many steps.',
      other: 'Another position in the same range.',
      to: 'Another position in the same range.',
    },
  ],
  [/^lib\//, ANYWHERE],
];

/** What follows the text of an optional parameter, unless that tells of its default. */
export const DEFAULTS = {
  comp: 'Without it, the default order.',
  pred: (type) => (isBinary(type) ? 'Without it, the default equality.' : 'Without it, all do.'),
  op: `By default, ${link('plus')}.`,
  options: 'By default, none is set.',
  random: 'By default, `Math.random`.',
};
