// A breadth-first search of the eight puzzle, which passes its states by value.
// Input: how many states to visit, then the nine tiles, with 0 for the hole.
#include <bits/stdc++.h>
using namespace std;
typedef vector<vector<int>> Board;

struct State {
  Board b;
  int r, c;
  vector<char> path;
  int wrong() {
    int k = 0;
    for (int i = 0; i < 8; i++) k += b[i / 3][i % 3] != i + 1;
    return k;
  }
};
int dr[] = {-1, 1, 0, 0}, dc[] = {0, 0, -1, 1};

State go(State s, int d) {
  swap(s.b[s.r][s.c], s.b[s.r + dr[d]][s.c + dc[d]]);
  s.r += dr[d], s.c += dc[d];
  s.path.push_back("UDLR"[d]);
  return s;
}

int main() {
  int limit;
  cin >> limit;
  State s;
  s.b.resize(3, vector<int>(3));
  for (int i : views::iota(0, 9)) {
    cin >> s.b[i / 3][i % 3];
    if (!s.b[i / 3][i % 3]) s.r = i / 3, s.c = i % 3;
  }
  set<Board> seen{s.b};
  queue<State> q;
  q.push(s);
  State best = s;
  vector<int> level;
  while (q.size() && limit--) {
    State u = q.front(); q.pop();
    if (level.size() <= u.path.size()) level.resize(u.path.size() + 1);
    level[u.path.size()]++;
    if (u.wrong() < best.wrong()) best = u;
    for (int d = 0; d < 4; d++) {
      if ((unsigned)(u.r + dr[d]) > 2 || (unsigned)(u.c + dc[d]) > 2) continue;
      State v = go(u, d);
      if (seen.insert(v.b).second) q.push(v);
    }
  }
  cout << best.wrong() << " wrong after " << string(best.path.begin(), best.path.end()) << endl;
  for (int k : level | views::take(20)) cout << k << " ";
  cout << endl << seen.size() << " seen, the least:" << endl;
  for (auto row : *seen.begin()) cout << row[0] << row[1] << row[2] << endl;
}
