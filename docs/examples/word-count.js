// npm start [-- FILE]: the ten most frequent words of a text, by default of the README.
import { begin, by, distance, end, equalRange, greater, partialSort, sort } from 'halfopen';
import { readLinesSync } from 'halfopen/node';

function readText(file) {
  try {
    return readLinesSync(file).join('\n');
  } catch (error) {
    console.error(`Cannot read ${file} (${error.code ?? error.message}). Try: npm start -- FILE`);
    process.exit(1);
  }
}

const text = readText(process.argv[2] ?? 'README.md');
const words = text.toLowerCase().match(/\p{L}[\p{L}\p{M}]*(?:['’]\p{L}+)*/gu) ?? [];

// Sorted, equal words are neighbours, and a binary search finds the end of each run.
sort(begin(words), end(words));
const counts = [];
for (let it = begin(words); !it.equals(end(words));) {
  const [first, last] = equalRange(it, end(words), it.read());
  counts.push({ word: first.read(), count: distance(first, last) });
  it = last;
}

// Only the top ten need to be in order.
const top = Math.min(10, counts.length);
const mostFrequent = by((entry) => entry.count, greater).thenBy((entry) => entry.word);
partialSort(begin(counts), begin(counts).advance(top), end(counts), mostFrequent);

console.log(`${words.length} words, ${counts.length} different`);
for (const { word, count } of counts.slice(0, top)) console.log(String(count).padStart(7), word);
