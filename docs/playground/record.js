// Runs the library on traced containers, and keeps all that happens for the page to replay.
import * as halfopen from 'halfopen';
import { trace } from 'halfopen/testing';
import { containers } from './containers.js';
import { Item } from './item.js';

const { begin, callbackWriter, end, EOF, next, plus } = halfopen;

/**
 * Gives the `rows` of items as they start, the `events`, the `result`, and the `positions` in that.
 * A row has the name that the shown code gives it: xs, ys or out. Throws what the library throws.
 */
export function record({ algorithm, container, values, second, value, middle, room }) {
  const rows = {};
  const events = [];
  const report = (event) => events.push(event);
  const itemOf = (value) => new Item(value, report);
  const traced = (row, items, kind) => {
    rows[row] = items;
    return trace(containers[kind].make(items), (event) => report({ ...event, row }));
  };
  const growing = (row) => {
    rows[row] = [];
    let index = 0;
    return callbackWriter((value) => report({ type: 'write', row, index: index++, value }));
  };

  const xs = traced('xs', values.map(itemOf), container);
  const ys = second && traced('ys', second.map(itemOf), container);
  const out = room !== undefined && traced('out', Array.from({ length: room }), 'array');
  const first = begin(xs);
  const wanted = itemOf(value);
  const given = {
    first,
    middle: next(first, middle ?? 0),
    last: end(xs),
    first1: first,
    last1: end(xs),
    ...(ys && { first2: begin(ys), last2: end(ys) }),
    ...(out && { outFirst: begin(out), outLast: end(out) }),
    ...(algorithm.call.includes('out') && { out: growing('out') }),
    value: wanted,
    pred: (item) => item.less(wanted),
    op: (item) => item.add(item),
    plus,
  };
  events.length = 0;
  const result = halfopen[algorithm.name](...algorithm.call.map((name) => given[name]));
  const positions = [result]
    .flat()
    .flatMap((it) => (it === EOF ? values.length : (it?.index ?? [])));
  return { rows, events, result, positions };
}

/** The rows after the first `step` events, how far each was `reached`, and the counts. */
export function replay(run, step) {
  const rows = Object.fromEntries(Object.entries(run.rows).map(([row, all]) => [row, [...all]]));
  const reached = {};
  const counts = { read: 0, write: 0, compare: 0, step: 0 };
  for (const { type, row, index, value, to } of run.events.slice(0, step)) {
    counts[type]++;
    if (type === 'write') rows[row][index] = value;
    if (type === 'step') reached[row] = to;
  }
  return { rows, reached, counts };
}
