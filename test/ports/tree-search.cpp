// The heaviest path of a tree, its centroid, and the sum of the distances from each node.
// Input: n, the n weights of the nodes, then n - 1 edges.
#include <bits/stdc++.h>
using namespace std;
#define rep(i, a, b) for (int i = a; i <= b; i++)
typedef long long ll;

const int N = 200005;
vector<int> g[N];
int n, w[N], sz[N], centroid;
ll sum[N], best = -1e18;

ll dfs(int u, int p, int d) {
  sz[u] = 1;
  sum[1] += d;
  ll down = 0;
  int big = 0;
  best = max(best, (ll)w[u]);
  for (int v : g[u]) if (v != p) {
    ll x = dfs(v, u, d + 1);
    best = max(best, down + w[u] + x);
    down = max(down, x);
    sz[u] += sz[v];
    big = max(big, sz[v]);
  }
  if (!centroid && max(big, n - sz[u]) <= n / 2) centroid = u;
  return down + w[u];
}

int main() {
  scanf("%d", &n);
  rep(i, 1, n) scanf("%d", w + i);
  rep(i, 2, n) {
    int a, b;
    scanf("%d%d", &a, &b);
    g[a].push_back(b), g[b].push_back(a);
  }
  dfs(1, 0, 0);
  function<void(int, int)> reroot = [&](int u, int p) {
    for (int v : g[u]) if (v != p) sum[v] = sum[u] + n - 2 * sz[v], reroot(v, u);
  };
  reroot(1, 0);
  printf("%lld %d\n", best, centroid);
  rep(i, 1, n) printf("%lld%c", sum[i], " \n"[i == n]);
}
