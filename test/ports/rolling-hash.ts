import { begin, end, max, sort, unique } from 'halfopen';
import { printer, scanner } from 'halfopen/node';

const B = 0x9e3779b97f4a7c15n;
const [h, pw] = [new BigUint64Array(1000005), new BigUint64Array(1000005)];
const get = (l: number, len: number) => BigInt.asUintN(64, h[l + len] - h[l] * pw[len]);

const [cin, cout] = [scanner(), printer()];
const s = cin.word();
let q = cin.int();
const n = s.length;
pw[0] = 1n;
for (let i = 0; i < n; i++) {
  h[i + 1] = h[i] * B + BigInt(s.charCodeAt(i));
  pw[i + 1] = pw[i] * B;
}

let [lo, hi] = [0, n];
while (hi - lo > 1) {
  const mid = Math.trunc((lo + hi) / 2);
  const v = new BigUint64Array(n - mid + 1);
  for (let i = 0; i + mid <= n; i++) v[i] = get(i, mid);
  sort(begin(v), end(v));
  if (!unique(begin(v), end(v)).equals(end(v))) lo = mid;
  else hi = mid;
}
cout.print(lo, ' ', h[n], ' ', BigInt.asIntN(64, h[n]), ' ');
cout.printf('%llx\n', h[n]);

let check = -1 >>> 0;
while (q--) {
  const [a, b] = [cin.int() - 1, cin.int() - 1];
  let [l, r] = [0, n - max(a, b)];
  while (l < r) {
    const m = (l + r + 1) >> 1;
    if (get(a, m) === get(b, m)) l = m;
    else r = m - 1;
  }
  check = ((Math.imul(check, 2654435761) ^ (check >>> 15)) - l) >>> 0;
  cout.print(l, '\n');
}
cout.print(check, '\n');
