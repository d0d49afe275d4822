// The five largest values of a channel, in memory for five.
import { begin, end, greater } from 'halfopen';
import { asyncSeq, chanReader, EOF, partialSortCopy } from 'halfopen/async';
import { range } from 'halfopen/seq';

const scrambled = range(0, 1000).map((n) => (n * 337) % 1000);
const channel = asyncSeq(scrambled).toChannel(16);

const largest = new Array(5);
await partialSortCopy(chanReader(channel), EOF, begin(largest), end(largest), greater);
console.log(largest.join(' '));
