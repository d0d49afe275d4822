// Prints sprintf.txt: what glibc's snprintf gives for seeded formats and values. `npm run oracle`
// runs it. A line is the format, each value, and the result in brackets, with tabs between. A value
// starts with i for an integer, d for a double, or s for a string.
#include <bit>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <format>
#include <random>
#include <string>
#include <vector>
using namespace std;

mt19937_64 engine(1);
int below(int bound) { return engine() % bound; }
template <class T> T oneOf(initializer_list<T> all) { return all.begin()[below(all.size())]; }

string shown(integral auto value) { return format("i{}", value); }
string shown(double value) { return format("d{}", value); }
string shown(const char* value) { return format("s{}", value); }

void print(const string& pattern, auto... values) {
  static char result[4096];
  snprintf(result, sizeof result, pattern.c_str(), values...);
  string line = pattern;
  ((line += '\t' + shown(values)), ...);
  printf("%s\t[%s]\n", line.c_str(), result);
}

// Prints a value under random flags, width and precision.
void printStyled(const string& ending, auto value) {
  string start = "%";
  for (int n = below(4); n > 0; n--) start += "-+ #0"[below(5)];
  int width = below(41) - 20, precision = below(24) - 4;
  if (below(8) == 0) return print(start + "*.*" + ending, width, precision, value);
  if (width > 0) start += to_string(width);
  if (below(3) > 0) start += precision < 0 ? "." : "." + to_string(precision);
  print(start + ending, value);
}

double anyDouble() {
  switch (below(5)) {
    case 0: return oneOf<double>({0.0, -0.0, INFINITY, -INFINITY, NAN, DBL_MIN, DBL_TRUE_MIN, 1e21});
    case 1: return bit_cast<double>(engine() >> 12);  // subnormal
    case 2: return below(100000) / 1000.0;
    default: double digits = (int64_t)engine(); return ldexp(digits, below(140) - 130);
  }
}

int main() {
  for (int i = 0; i < 600; i++) {
    string letter(1, "diuoxX"[below(6)]);
    long long value = engine();
    value = below(4) ? value >> below(64) : oneOf({0LL, 1LL, -1LL, LLONG_MIN, LLONG_MAX, 1LL << 31});
    if (below(2)) printStyled(oneOf({"", "", "h", "hh"}) + letter, (int)value);
    else if (letter > "i" && below(2)) printStyled("ll" + letter, (unsigned long long)value);
    else printStyled(oneOf({"l", "ll", "z", "j"}) + letter, value);
  }
  for (int i = 0; i < 900; i++) printStyled(oneOf({"f", "lf", "F", "e", "E", "g", "G"}), anyDouble());
  for (int i = 0; i < 60; i++) printStyled("s", oneOf({"", "a", "%d %s", "a longer piece of text"}));
  for (int i = 0; i < 30; i++) printStyled("c", 33 + below(94));

  // Ties, after the point and before it, and the doubles next to them.
  for (int i = 0; i < 120; i++) {
    int places = below(12);
    double odd = 2 * below(2000) + 1;
    double tie = i % 3 ? ldexp(odd, -places - 1) : odd * 5 * pow(10, places);
    int digits = format("{:.0f}", i % 3 ? tie * pow(10, places + 1) : odd * 5).size() - 1;
    for (double x : {tie, -tie, nextafter(tie, i % 2 ? 0 : INFINITY)})
      print("%.*f %.*e %.*g", places, x, max(digits - 1, 0), x, digits, x);
  }
  // Rounding that carries into a new digit, and so may change the style of %g.
  for (double x : {0.5, 9.5, 99.5, 999999.5, 999999.4, 9.9999995e-5, 0.0001, 1e5, 1e6, 1e22, 1e23})
    print("%.0f %.0e %g %.2g %#.0f %#.0e %#g %#.2g", x, x, x, x, x, x, x, x);
  for (double x : {DBL_MAX, DBL_TRUE_MIN, 0.1, 0.0})
    for (const char* pattern : {"%f", "%.101f", "%.1100f", "%.101e", "%.1100e", "%.1100g"}) print(pattern, x);
  print("100%% of %'d|%5s|%-6s|%.3s|%6s", 1234567, "é", "€", "éab", "😀");
}
