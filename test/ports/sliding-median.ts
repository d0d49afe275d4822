import { begin, next, subrange } from 'halfopen';
import { grid, SortedMultiSet } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

const [cin, cout] = [scanner(), printer()];
const [n, k] = [cin.int(), cin.int()];
const a = grid([n], () => cin.int());

const window = new SortedMultiSet(subrange(begin(a), begin(a).advance(k)));
let mid = next(window.begin(), Math.trunc((k - 1) / 2));
cout.print(mid.read(), '\n');
for (let i = k; i < n; i++) {
  window.insert(a[i]);
  if (a[i] < mid.read()) mid = mid.prev();
  if (a[i - k] <= mid.read()) mid = mid.next();
  window.erase(window.lowerBound(a[i - k]));
  cout.print(mid.read(), '\n');
}
