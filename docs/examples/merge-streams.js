// Merges a sorted Node stream with a sorted web stream, straight to standard output.
import { Readable } from 'node:stream';
import { EOF, merge, reader, textWriter } from 'halfopen/async';

const squares = Readable.from([1, 4, 9, 16, 25]);
const primes = ReadableStream.from([2, 3, 5, 7, 11]);

await merge(reader(squares), EOF, reader(primes), EOF, textWriter(process.stdout, ' '));
console.log();
