// A shop's log: what each customer spent, and how much of each thing was sold.
// Input: n, n visits as "2026-1-31 09:05 [a name] #till in hex", then a basket for each, up to the
// end: a line, perhaps empty, of items such as "tea 2x1.5".
#include <bits/stdc++.h>
using namespace std;

int main() {
  int n;
  scanf("%d", &n);
  vector<string> who;
  map<string, pair<int, unsigned>> last;
  for (int i = 0; i < n; i++) {
    int d, h, m; unsigned till; char name[99];
    scanf("%*d-%*d-%d %d:%d [%[^]]] #%x", &d, &h, &m, name, &till);
    who.push_back(name);
    last[name] = max(last[name], {(d * 24 + h) * 60 + m, till});
  }
  while (getchar() != '\n');

  map<string, double> spent;
  map<string, int> sold;
  string line, thing;
  for (int i = 0; getline(cin, line); i++) {
    istringstream in(line);
    int k; char x; double price;
    while (in >> thing >> k >> x >> price) sold[thing] += k, spent[who[i]] += k * price;
  }
  for (auto [name, at] : last) {
    int t = at.first;
    printf("%-20s day %2d %02d:%02d %#05x %8.2f\n", name.c_str(), t / 1440, t / 60 % 24, t % 60, at.second, spent[name]);
  }
  for (auto [thing, k] : sold) cout << left << setw(6) << thing << right << setfill('.') << setw(9) << k << setfill(' ') << endl;
}
