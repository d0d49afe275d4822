// The convex hull of some points, its measures, and each point's mirror image and reach.
// Input: n, then n points as "x y".
#include <bits/stdc++.h>
using namespace std;
#define all(v) v.begin(), v.end()

struct P {
  double x, y;
  P operator-(P o) const { return {x - o.x, y - o.y}; }
  bool operator<(P o) const { return tie(x, y) < tie(o.x, o.y); }
  bool operator==(P o) const { return x == o.x && y == o.y; }
};
double cross(P a, P b) { return a.x * b.y - a.y * b.x; }
double len(P a) { return sqrt(a.x * a.x + a.y * a.y); }

int main() {
  int n;
  cin >> n;
  vector<P> p(n);
  for (auto& a : p) cin >> a.x >> a.y;
  sort(all(p));
  p.erase(unique(all(p)), p.end());
  vector<P> h;
  for (int t = 0; t < 2; t++) {
    int s = h.size();
    for (P a : p) {
      while ((int)h.size() >= s + 2 && cross(h.back() - h[h.size() - 2], a - h.back()) <= 0) h.pop_back();
      h.push_back(a);
    }
    h.pop_back();
    reverse(all(p));
  }
  double area = 0, per = 0;
  for (int i = 0; i < h.size(); i++) {
    P a = h[i], b = h[(i + 1) % h.size()];
    area += cross(a, b) / 2, per += len(a - b);
    cout << "(" << a.x << ", " << a.y << ") " << atan2(b.y - a.y, b.x - a.x) << endl;
  }
  cout << area << " " << 1 / (area + 1) << endl;
  cout << fixed << setprecision(10) << per << " " << scientific << setprecision(3) << area << endl;
  for (P a : p) printf("%.2f %+9.1f %.6lf\n", -a.x, -a.y, len(a - h[0]));
}
