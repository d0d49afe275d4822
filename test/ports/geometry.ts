import { begin, end, erase, less, reverse, sort, unique } from 'halfopen';
import { grid } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

class P {
  x: number;
  y: number;
  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
  minus(o: P) {
    return new P(this.x - o.x, this.y - o.y);
  }
  less(o: P) {
    return less([this.x, this.y], [o.x, o.y]);
  }
  equals(o: P) {
    return this.x === o.x && this.y === o.y;
  }
}
const cross = (a: P, b: P) => a.x * b.y - a.y * b.x;
const len = (a: P) => Math.sqrt(a.x * a.x + a.y * a.y);

const [cin, cout] = [scanner(), printer()];
const n = cin.int();
const p = grid([n], () => new P(cin.number(), cin.number()));
sort(begin(p), end(p));
erase(p, unique(begin(p), end(p)));
const h: P[] = [];
for (let t = 0; t < 2; t++) {
  const s = h.length;
  for (const a of p) {
    while (h.length >= s + 2 && cross(h.at(-1)!.minus(h.at(-2)!), a.minus(h.at(-1)!)) <= 0) h.pop();
    h.push(a);
  }
  h.pop();
  reverse(begin(p), end(p));
}
let [area, per] = [0, 0];
for (let i = 0; i < h.length; i++) {
  const [a, b] = [h[i], h[(i + 1) % h.length]];
  area += cross(a, b) / 2;
  per += len(a.minus(b));
  cout.print('(', a.x, ', ', a.y, ') ', Math.atan2(b.y - a.y, b.x - a.x), '\n');
}
cout.printf('%g %g\n', area, 1 / (area + 1));
cout.printf('%.10f %.3e\n', per, area);
for (const a of p) cout.printf('%.2f %+9.1f %.6lf\n', -a.x, -a.y, len(a.minus(h[0])));
