// Runs the library on a traced container, and keeps all that happens for the page to replay.
import * as halfopen from 'halfopen';
import { trace } from 'halfopen/testing';

const { begin, end, ForwardList, List, next } = halfopen;

/** From the weakest iterator to the strongest. */
export const containers = {
  forwardList: {
    title: 'ForwardList',
    concept: 'forward',
    adds: 'next()',
    make: (items) => new ForwardList(items),
  },
  list: {
    title: 'List',
    concept: 'bidirectional',
    adds: 'prev()',
    make: (items) => new List(items),
  },
  array: {
    title: 'Array',
    concept: 'random-access',
    adds: 'advance(n) and distance(to)',
    make: (items) => [...items],
  },
};

/** The default order, equality and sum ask an object's own methods, so these see each use. */
class Item {
  constructor(value, events) {
    this.value = value;
    this.events = events;
  }
  less(other) {
    return this.compared('<', other, this.value < other.value);
  }
  equals(other) {
    return this.compared('=', other, this.value === other.value);
  }
  add(other) {
    return new Item(this.value + other.value, this.events);
  }
  compared(sign, other, answer) {
    this.events.push({ type: 'compare', a: this, sign, b: other, answer });
    return answer;
  }
}

/** Gives the first `items`, the `events` and the `result`. Throws what the library throws. */
export function record({ algorithm, container, values, value, middle }) {
  const events = [];
  const items = values.map((value) => new Item(value, events));
  const range = trace(containers[container].make(items), (event) => events.push(event));
  const wanted = new Item(value, events);
  const given = {
    first: begin(range),
    middle: next(begin(range), middle),
    last: end(range),
    value: wanted,
    pred: (item) => item.less(wanted),
  };
  events.length = 0;
  const result = halfopen[algorithm.name](...algorithm.call.map((name) => given[name]));
  return { items, events, result };
}

/** The container with the weakest iterator that the library accepts for an algorithm. */
export function weakestFor(algorithm) {
  return Object.keys(containers).find((container) => {
    try {
      return record({ algorithm, container, values: [1, 2], value: 1, middle: 1 });
    } catch {
      return false;
    }
  });
}

/** The items and the counts after the first `step` events. */
export function replay({ items, events }, step) {
  const now = [...items];
  const counts = { read: 0, write: 0, compare: 0, step: 0 };
  for (const event of events.slice(0, step)) {
    counts[event.type]++;
    if (event.type === 'write') now[event.index] = event.value;
  }
  return { items: now, counts, event: events[step - 1] };
}
