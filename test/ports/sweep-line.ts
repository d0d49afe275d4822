import { begin, end, min, sort } from 'halfopen';
import { grid, SortedSet } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

type Point = [number, number];

const [cin, cout] = [scanner(), printer()];
const [n, r] = [cin.int(), cin.int()];
const stars = grid([n], (): Point => [cin.int(), cin.int()]);
sort(begin(stars), end(stars));

const strip = new SortedSet<Point>(); // [y, x] of the stars at most r behind the line
let pairs = 0;
let best: [number, Point, Point] = [Infinity, [0, 0], [0, 0]];
let oldest = 0;
for (const [x, y] of stars) {
  for (; stars[oldest][0] < x - r; oldest++) strip.delete([stars[oldest][1], stars[oldest][0]]);
  const last = strip.upperBound([y + r, Infinity]);
  for (let it = strip.lowerBound([y - r, -Infinity]); !it.equals(last); it = it.next()) {
    const [v, u] = it.read();
    const square = (x - u) * (x - u) + (y - v) * (y - v);
    if (square > r * r) continue;
    pairs++;
    best = min(best, [square, [u, v], [x, y]]);
  }
  strip.add([y, x]);
}

cout.print(pairs, ' pairs\n');
if (pairs > 0) {
  const [square, a, b] = best;
  cout.print(a[0], ',', a[1], ' and ', b[0], ',', b[1], ' are ');
  cout.printf('%.6f apart\n', Math.sqrt(square));
}
