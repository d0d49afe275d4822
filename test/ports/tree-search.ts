import { max } from 'halfopen';
import { grid } from 'halfopen/containers';
import { printer, scanner, withStack } from 'halfopen/node';

withStack(() => {
  const [cin, cout] = [scanner(), printer()];
  const N = 200005;
  const g = grid([N], () => []);
  const [w, sz, sum] = [new Int32Array(N), new Int32Array(N), grid([N], 0)];
  let [centroid, best] = [0, -1e18];

  function dfs(u: number, p: number, d: number): number {
    sz[u] = 1;
    sum[1] += d;
    let down = 0;
    let big = 0;
    best = max(best, w[u]);
    for (const v of g[u]) {
      if (v === p) continue;
      const x = dfs(v, u, d + 1);
      best = max(best, down + w[u] + x);
      down = max(down, x);
      sz[u] += sz[v];
      big = max(big, sz[v]);
    }
    if (!centroid && max(big, n - sz[u]) <= Math.trunc(n / 2)) centroid = u;
    return down + w[u];
  }

  const [n] = cin.scanf('%d');
  for (let i = 1; i <= n; i++) [w[i]] = cin.scanf('%d');
  for (let i = 2; i <= n; i++) {
    const [a, b] = cin.scanf('%d%d');
    g[a].push(b);
    g[b].push(a);
  }
  dfs(1, 0, 0);
  const reroot = (u: number, p: number): void => {
    for (const v of g[u]) {
      if (v === p) continue;
      sum[v] = sum[u] + n - 2 * sz[v];
      reroot(v, u);
    }
  };
  reroot(1, 0);
  cout.printf('%lld %d\n', best, centroid);
  for (let i = 1; i <= n; i++) cout.printf('%lld%c', sum[i], ' \n'[Number(i === n)]);
});
