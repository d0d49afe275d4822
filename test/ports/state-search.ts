import { begin, copyOf, counting, min, next, resize, subrange } from 'halfopen';
import { Deque, grid, SortedSet } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

class State {
  b: number[][] = [];
  r = 0;
  c = 0;
  path: string[] = [];
  wrong() {
    let k = 0;
    for (let i = 0; i < 8; i++) k += Number(this.b[Math.trunc(i / 3)][i % 3] !== i + 1);
    return k;
  }
}
const dr = [-1, 1, 0, 0];
const dc = [0, 0, -1, 1];

function go(s: State, d: number) {
  s = copyOf(s);
  const [r, c] = [s.r + dr[d], s.c + dc[d]];
  [s.b[s.r][s.c], s.b[r][c]] = [s.b[r][c], s.b[s.r][s.c]];
  [s.r, s.c] = [r, c];
  s.path.push('UDLR'[d]);
  return s;
}

const [cin, cout] = [scanner(), printer()];
let limit = cin.int();
const s = new State();
resize(s.b, 3, () => grid([3], 0));
for (const i of subrange(counting(0), counting(9))) {
  const [r, c] = [Math.trunc(i / 3), i % 3];
  s.b[r][c] = cin.int();
  if (!s.b[r][c]) [s.r, s.c] = [r, c];
}
const seen = new SortedSet([s.b]);
const q = new Deque<State>();
q.pushBack(s);
let best = s;
const level: number[] = [];
while (q.size && limit--) {
  const u = q.popFront();
  if (level.length <= u.path.length) resize(level, u.path.length + 1, 0);
  level[u.path.length]++;
  if (u.wrong() < best.wrong()) best = u;
  for (let d = 0; d < 4; d++) {
    if ((u.r + dr[d]) >>> 0 > 2 || (u.c + dc[d]) >>> 0 > 2) continue;
    const v = go(u, d);
    if (seen.insert(v.b)[1]) q.pushBack(v);
  }
}
cout.print(best.wrong(), ' wrong after ', best.path.join(''), '\n');
for (const k of subrange(begin(level), next(begin(level), min(20, level.length))))
  cout.print(k, ' ');
cout.print('\n', seen.size, ' seen, the least:\n');
for (const row of seen.front()) cout.print(row[0], row[1], row[2], '\n');
