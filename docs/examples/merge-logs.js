// merge-logs.js FILE…: merges logs whose lines start with an ISO time, holding one line of each.
import { by } from 'halfopen';
import { asyncSeq } from 'halfopen/async';
import { readLines, writeLines } from 'halfopen/node';

const logs = process.argv.slice(2).map((file) => readLines(file));
const byTime = by((line) => line.split(' ', 1)[0]);

await writeLines(process.stdout, asyncSeq([]).mergeSorted(...logs, byTime));
