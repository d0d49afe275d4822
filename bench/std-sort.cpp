// Sorts the doubles on standard input with std::sort, and prints the milliseconds that it took.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

int main() {
  std::vector<double> values;
  for (double value; std::fread(&value, sizeof value, 1, stdin) == 1;) values.push_back(value);
  const auto start = std::chrono::steady_clock::now();
  std::sort(values.begin(), values.end());
  const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
  std::printf("%f\n", took.count());
  return std::is_sorted(values.begin(), values.end()) ? 0 : 1;
}
