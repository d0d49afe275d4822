// A port that prints more than a pipe holds, and then exits at once.
import { printer, scanner, withStack } from 'halfopen/node';

withStack(() => {
  const [cin, cout] = [scanner(), printer()];
  const [n, x] = cin.scanf('%d:%lf');
  for (let i = 0; i < n; i++) cout.print(i, '\n');
  cout.printf('%.2f\n', x);
  process.exit(0);
});
