import { accumulate, begin, end } from 'halfopen';
import { BitSet, grid } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

const LIMIT = 1 << 21;
const can = new BitSet(LIMIT);

const [cin, cout] = [scanner(), printer()];
const n = cin.int();
const weights = grid([n], () => cin.int());

can.set(0);
for (const w of weights) can.orWith(can.shiftLeft(w));

const total = accumulate(begin(weights), end(weights), 0);
let half = Math.trunc(total / 2);
while (!can.test(half)) half--;
cout.print(can.count(), ' loads; share as ', half, ' and ', total - half, '\n');
cout.print('below 64: ', can.toString().slice(LIMIT - 64), '\n');
while (!cin.done()) {
  const load = cin.int();
  const above = can.findNext(load);
  cout.print(load, can.test(load) ? ' yes' : ' no', ', next ', above < LIMIT ? above : -1, '\n');
}
