// Every overload that takes a range, as data, so that one test can try something on all of them.
//
// args      A, B: first and last of a range; Am: with a middle; a, b: its start alone; out, out2: a
//           destination; outEnd: its end; OUT: one with both ends; the rest are in cases.js. A
//           trailing `?` marks a callback that may be left out.
// needs     The weakest category that C++ allows; `!` if the range is written to.
// shows     What of the outcome C++ specifies: see `observe` in cases.js.
// calls     The standard's bound on calls of the callback, for n and m elements and a middle k.
// given     What must hold of the input.

const log = (n) => (n > 0 ? Math.floor(Math.log2(n)) : 0);
const n = (n) => n;
const twice = (n) => 2 * n;
const pairs = (n) => Math.max(n - 1, 0);
const product = (n, m) => n * m;
const sets = (n, m) => Math.max(2 * (n + m) - 1, 0);
const search = (n) => log(n) + 1;
const sorting = (n) => 3 * n * (log(n) + 1);

// prettier-ignore
const table = [
  ['allOf', 'A pred', 'input', 'value', n],
  ['anyOf', 'A pred', 'input', 'value', n],
  ['noneOf', 'A pred', 'input', 'value', n],
  ['forEach', 'A visit', 'input', 'visited', n],
  ['forEachN', 'a n visit', 'input', 'A visited', (n, m, k) => k],
  ['count', 'A value', 'input', 'value'],
  ['countIf', 'A pred', 'input', 'value', n],
  ['contains', 'A value', 'input', 'value'],
  ['containsSubrange', 'A B follows?', 'forward', 'value', product],
  ['startsWith', 'A B follows?', 'input', 'value', Math.min],
  ['endsWith', 'A B follows?', 'forward', 'value', Math.min],
  ['find', 'A value', 'input', 'A'],
  ['findIf', 'A pred', 'input', 'A', n],
  ['findIfNot', 'A pred', 'input', 'A', n],
  ['findLast', 'A value', 'forward', 'A'],
  ['findLastIf', 'A pred', 'forward', 'A', n],
  ['findLastIfNot', 'A pred', 'forward', 'A', n],
  ['findEnd', 'A B follows?', 'forward', 'A', (n, m) => Math.max(m * (n - m + 1), 0)],
  ['findFirstOf', 'A B follows?', 'input', 'A', product],
  ['adjacentFind', 'A follows?', 'forward', 'A', pairs],
  ['search', 'A B follows?', 'forward', 'A', product],
  ['searchN', 'A n value follows?', 'forward', 'A', n],
  ['equal', 'A B eq?', 'input', 'value', Math.min],
  ['equal/open', 'A b follows?', 'input', 'value', n],
  ['mismatch', 'A B follows?', 'input', 'A B', Math.min],
  ['mismatch/open', 'A b eq?', 'input', 'A B', n],
  ['lexicographicalCompare', 'A B comp?', 'input', 'value', (n, m) => 2 * Math.min(n, m)],
  ['lexicographicalCompareThreeWay', 'A B threeWay?', 'input', 'value', Math.min],
  ['isPermutation', 'A B eq?', 'forward', 'value', (n) => n * n + n],
  ['isPermutation/open', 'A b eq?', 'forward', 'value', (n) => n * n + n],
  ['isPartitioned', 'A pred', 'input', 'value', n],
  ['partitionPoint', 'A pred', 'forward', 'A', search, 'partitioned'],
  ['isSorted', 'A comp?', 'forward', 'value', pairs],
  ['isSortedUntil', 'A comp?', 'forward', 'A', pairs],
  ['lowerBound', 'A value comp?', 'forward', 'A', search, 'sorted'],
  ['upperBound', 'A value comp?', 'forward', 'A', search, 'sorted'],
  ['equalRange', 'A value comp?', 'forward', 'A A', (n) => 2 * search(n), 'sorted'],
  ['binarySearch', 'A value comp?', 'forward', 'value', (n) => search(n) + 1, 'sorted'],
  ['includes', 'A B comp?', 'input', 'value', sets, 'sorted'],
  ['isHeap', 'A comp?', 'randomAccess', 'value', pairs],
  ['isHeapUntil', 'A comp?', 'randomAccess', 'A', pairs],
  ['minElement', 'A comp?', 'forward', 'A', pairs],
  ['maxElement', 'A comp?', 'forward', 'A', pairs],
  ['minmaxElement', 'A comp?', 'forward', 'A A', (n) => Math.floor(1.5 * pairs(n))],

  ['copy', 'A out', 'input', 'out'],
  ['move', 'A out', 'input', 'out'],
  ['copyIf', 'A out pred', 'input', 'out', n],
  ['copyN', 'a n out', 'input', 'out'],
  ['copyBackward', 'A outEnd', 'bidi', 'outTail'],
  ['moveBackward', 'A outEnd', 'bidi', 'outTail'],
  ['transform', 'A out fn', 'input', 'out', n],
  ['transform/open', 'A b out op', 'input', 'out', n],
  ['fillN', 'out n newValue', 'input', 'out'],
  ['generateN', 'out n generator', 'input', 'out', (n, m, k) => k],
  ['removeCopy', 'A out value', 'input', 'out'],
  ['removeCopyIf', 'A out pred', 'input', 'out', n],
  ['replaceCopy', 'A out value newValue', 'input', 'out'],
  ['replaceCopyIf', 'A out pred newValue', 'input', 'out', n],
  ['uniqueCopy', 'A out eq?', 'input', 'out', pairs],
  ['reverseCopy', 'A out', 'bidi', 'out'],
  ['rotateCopy', 'Am out', 'forward', 'out'],
  ['partitionCopy', 'A out out2 pred', 'input', 'out out2', n],
  ['partialSortCopy', 'A OUT comp?', 'input', 'outKeys', (n, m, k) => 3 * n * search(k)],
  ['merge', 'A B out comp?', 'input', 'out', (n, m) => pairs(n + m), 'sorted'],
  ['setUnion', 'A B out comp?', 'input', 'out', sets, 'sorted'],
  ['setIntersection', 'A B out comp?', 'input', 'out', sets, 'sorted'],
  ['setDifference', 'A B out comp?', 'input', 'out', sets, 'sorted'],
  ['setSymmetricDifference', 'A B out comp?', 'input', 'out', sets, 'sorted'],

  ['swapRanges', 'A b', 'forward!', 'B a b'],
  ['fill', 'A newValue', 'forward!', 'a'],
  ['generate', 'A generator', 'forward!', 'a', n],
  ['iota', 'A init', 'forward!', 'a'],
  ['remove', 'A value', 'forward!', 'head'],
  ['removeIf', 'A pred', 'forward!', 'head', n],
  ['replace', 'A value newValue', 'forward!', 'a'],
  ['replaceIf', 'A pred newValue', 'forward!', 'a', n],
  ['unique', 'A eq?', 'forward!', 'head', pairs],
  ['reverse', 'A', 'bidi!', 'a'],
  ['rotate', 'Am', 'forward!', 'A a'],
  ['shiftLeft', 'A n', 'forward!', 'head'],
  ['shiftRight', 'A n', 'forward!', 'tail'],
  ['partition', 'A pred', 'forward!', 'partitioned', n],
  ['stablePartition', 'A pred', 'forward!', 'A a', n],
  ['sort', 'A comp?', 'randomAccess!', 'keys', sorting],
  ['stableSort', 'A comp?', 'randomAccess!', 'a', (n) => Math.ceil(n * Math.log2(n || 1))],
  ['partialSort', 'Am comp?', 'randomAccess!', 'leastKeys', (n, m, k) => 3 * n * search(k)],
  ['nthElement', 'Am comp?', 'randomAccess!', 'nthKey', (n) => 12 * n],
  ['inplaceMerge', 'Am comp?', 'bidi!', 'a', pairs, 'halves'],
  ['makeHeap', 'A comp?', 'randomAccess!', 'a', (n) => 3 * n],
  ['pushHeap', 'A comp?', 'randomAccess!', 'a', log, 'heapAndOne'],
  ['popHeap', 'A comp?', 'randomAccess!', 'a', (n) => 2 * log(n), 'heap'],
  ['sortHeap', 'A comp?', 'randomAccess!', 'a', (n) => 2 * n * log(n), 'heap'],
  ['nextPermutation', 'A comp?', 'bidi!', 'value a', twice],
  ['prevPermutation', 'A comp?', 'bidi!', 'value a', twice],

  ['accumulate', 'A init op?', 'input', 'value', n],
  ['reduce/bare', 'A', 'input', 'value'],
  ['reduce', 'A init mix?', 'input', 'value', n],
  ['transformReduce', 'A init mix fn', 'input', 'value', twice],
  ['transformReduce/open', 'A b init', 'input', 'value'],
  ['transformReduce/operations', 'A b init mix op', 'input', 'value', twice],
  ['innerProduct', 'A b init', 'input', 'value'],
  ['innerProduct/operations', 'A b init op op', 'input', 'value', twice],
  ['foldLeft', 'A init op', 'input', 'value', n],
  ['foldLeftFirst', 'A op', 'input', 'value', pairs],
  ['foldLeftWithIter', 'A init op', 'input', 'A value', n],
  ['foldLeftFirstWithIter', 'A op', 'input', 'A value', pairs],
  ['foldRight', 'A init op', 'bidi', 'value', n],
  ['foldRightLast', 'A op', 'bidi', 'value', pairs],
  ['partialSum', 'A out op?', 'input', 'out', pairs],
  ['adjacentDifference', 'A out op?', 'input', 'out', pairs],
  ['inclusiveScan', 'A out op?', 'input', 'out', pairs],
  ['inclusiveScan/init', 'A out op init', 'input', 'out', n],
  ['exclusiveScan', 'A out init op?', 'input', 'out', n],
  ['transformInclusiveScan', 'A out op fn', 'input', 'out', twice],
  ['transformInclusiveScan/init', 'A out op fn init', 'input', 'out', twice],
  ['transformExclusiveScan', 'A out init op fn', 'input', 'out', twice],
];

/** Those whose result C++ leaves open, or which it does not have. Their own tests say what is right. */
// prettier-ignore
const beyondTheOracle = [
  ['shuffle', 'A random', 'randomAccess!'],
  ['sample', 'A out n random', 'input'],
  ['updateHeap', 'Am comp', 'randomAccess!', '', undefined, 'heap'],
  ['eraseHeap', 'Am comp', 'randomAccess!', '', undefined, 'heap'],
  ['applyPermutation', 'A indices', 'randomAccess!'],
  ['nextCombination', 'Am comp', 'bidi!', '', undefined, 'halves'],
];

const DEFAULT_ARITHMETIC = ['reduce/bare', 'transformReduce/open', 'innerProduct'];

function toRows([id, argText, needs, shows = '', calls, given]) {
  const args = argText.replace('?', '').split(' ');
  const row = {
    id,
    name: id.split('/')[0],
    args,
    category: needs.replace('!', ''),
    writes: needs.endsWith('!'),
    shows: shows.split(' '),
    calls: calls === Math.min ? (n, m) => Math.min(n, m) : calls,
    given,
    tagged: !args.includes('value') && !DEFAULT_ARITHMETIC.includes(id),
    adds: DEFAULT_ARITHMETIC.includes(id),
  };
  if (!argText.endsWith('?')) return [row];
  const adds = ['op', 'mix'].includes(args.at(-1));
  return [
    { ...row, args: args.slice(0, -1), calls: undefined, tagged: false, adds },
    { ...row, id: `${id}+`, tagged: true },
  ];
}

export const provenRows = table.flatMap(toRows);
export const allRows = [...provenRows, ...beyondTheOracle.flatMap(toRows)];
