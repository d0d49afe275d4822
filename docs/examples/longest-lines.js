// longest-lines.js [FILE]: the ten longest lines of a file or of standard input, in memory for ten.
import { by, greater } from 'halfopen';
import { readLinesSync } from 'halfopen/node';
import * as ranges from 'halfopen/ranges';

const numbered = readLinesSync(process.argv[2] ?? 0).enumerate(1);
const longestFirst = by(([, line]) => line.length, greater).thenBy(([number]) => number);

const longest = new Array(10);
const last = ranges.partialSortCopy(numbered, longest, longestFirst);
for (const [number, line] of longest.slice(0, last.index)) console.log(`${number}: ${line}`);
