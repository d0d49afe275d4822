// The longest piece of a text that occurs twice, and the common starts of pairs of its suffixes.
// Input: the text, q, then q pairs of places, which count from 1.
#include <bits/stdc++.h>
using namespace std;
typedef unsigned long long ull;

const ull B = 0x9E3779B97F4A7C15;
ull h[1000005], pw[1000005];
ull get(int l, int len) { return h[l + len] - h[l] * pw[len]; }

int main() {
  ios::sync_with_stdio(0); cin.tie(0);
  string s; int q;
  cin >> s >> q;
  int n = s.size();
  pw[0] = 1;
  for (int i = 0; i < n; i++) h[i + 1] = h[i] * B + s[i], pw[i + 1] = pw[i] * B;

  int lo = 0, hi = n;
  while (hi - lo > 1) {
    int mid = (lo + hi) / 2;
    vector<ull> v;
    for (int i = 0; i + mid <= n; i++) v.push_back(get(i, mid));
    sort(v.begin(), v.end());
    if (unique(v.begin(), v.end()) != v.end()) lo = mid; else hi = mid;
  }
  cout << lo << " " << h[n] << " " << (long long)h[n] << " " << hex << h[n] << dec << endl;

  unsigned check = -1;
  while (q--) {
    int a, b; cin >> a >> b; a--, b--;
    int l = 0, r = n - max(a, b);
    while (l < r) {
      int m = (l + r + 1) >> 1;
      if (get(a, m) == get(b, m)) l = m; else r = m - 1;
    }
    check = (check * 2654435761u ^ check >> 15) - l;
    cout << l << "\n";
  }
  cout << check << endl;
}
