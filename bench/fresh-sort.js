// Sorts the doubles on standard input in a process that has done nothing else, a few times so that
// V8 has compiled the code, and prints the milliseconds of the last time.
import { readFileSync } from 'node:fs';
import { begin, end, sort } from 'halfopen';

const input = new Float64Array(new Uint8Array(readFileSync(0)).buffer);
let elapsed;
for (let round = 0; round < 5; round++) {
  const values = input.slice();
  const start = performance.now();
  sort(begin(values), end(values));
  elapsed = performance.now() - start;
}
console.log(elapsed);
