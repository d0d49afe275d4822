import { max } from 'halfopen';
import { SortedMap } from 'halfopen/containers';
import { printer, scanner, stringScanner } from 'halfopen/node';

const [cin, cout] = [scanner(), printer()];
const [n] = cin.scanf('%d');
const who: string[] = [];
const last = new SortedMap<string, [number, number]>();
for (let i = 0; i < n; i++) {
  const [d, h, m, name, till] = cin.scanf('%*d-%*d-%d %d:%d [%[^]]] #%x');
  who.push(name);
  last.set(name, max(last.getOrInsert(name, [0, 0]), [(d * 24 + h) * 60 + m, till]));
}
while (cin.get() !== '\n');

const spent = new SortedMap<string, number>();
const sold = new SortedMap<string, number>();
for (let i = 0; !cin.eof(); i++) {
  const input = stringScanner(cin.line());
  while (!input.done()) {
    const [thing, k, , price] = input.scanf('%s%d %c%lf');
    sold.update(thing, (count) => count + k, 0);
    spent.update(who[i], (sum) => sum + k * price, 0);
  }
}
for (const [name, [t, till]] of last) {
  cout.printf(
    '%-20s day %2d %02d:%02d',
    name,
    Math.trunc(t / 1440),
    Math.trunc(t / 60) % 24,
    t % 60,
  );
  cout.printf(' %#05x %8.2f\n', till, spent.getOrInsert(name, 0));
}
for (const [thing, k] of sold) cout.printf('%-6s%s\n', thing, `${k}`.padStart(9, '.'));
