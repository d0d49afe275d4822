// trim-config.js [FILE]: a config file without its comment lines, blank lines and padding.
import { readLines, writeLines } from 'halfopen/node';

const settings = readLines(process.argv[2] ?? process.stdin)
  .map((line) => line.trim())
  .exclude((line) => line === '' || line.startsWith('#'));

await writeLines(process.stdout, settings);
