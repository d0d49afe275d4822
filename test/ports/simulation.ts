import { accumulate, begin, end, iota, max, shuffle } from 'halfopen';
import { Deque, grid, PriorityQueue } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';
import {
  bernoulliDistribution,
  discreteDistribution,
  Mt19937,
  uniformIntDistribution,
  uniformRealDistribution,
} from 'halfopen/numeric';

class Event {
  time: number;
  counter: number; // -1 for an arrival
  constructor(time: number, counter: number) {
    this.time = time;
    this.counter = counter;
  }
  less(other: Event) {
    return this.time > other.time;
  }
}

const [cin, cout] = [scanner(), printer()];
const seed = cin.int();
let customers = cin.int();
const counters = cin.int();
const meanGap = cin.number();

const g = new Mt19937(seed);
const gap = uniformRealDistribution(0, 2 * meanGap);
const errand = discreteDistribution([6, 3, 1]);
const minutes = uniformIntDistribution(1, 4);
const givesUp = bernoulliDistribution(0.25);

const idle = grid([counters], 0);
const served = grid([counters], 0);
iota(begin(idle), end(idle), 0);
shuffle(begin(idle), end(idle), g);
const events = new PriorityQueue<Event>();
const line = new Deque<number>();
let [waited, longest, left] = [0, 0, 0];
events.push(new Event(gap(g), -1));
while (!events.empty()) {
  const now = events.pop();
  if (now.counter >= 0) idle.push(now.counter);
  else {
    if (line.size >= 3 && givesUp(g)) left++;
    else line.pushBack(now.time);
    if (--customers > 0) events.push(new Event(now.time + gap(g), -1));
  }
  if (line.empty() || idle.length === 0) continue;
  const [i, j] = [g.next() % idle.length, idle.length - 1];
  [idle[i], idle[j]] = [idle[j], idle[i]];
  const counter = idle.pop()!;
  const wait = now.time - line.popFront();
  waited += wait;
  longest = max(longest, wait);
  served[counter]++;
  const steps = 1 + errand(g);
  events.push(new Event(now.time + steps * minutes(g), counter));
}

for (let i = 0; i < counters; i++) cout.printf('counter %02d served %8d\n', i, served[i]);
const mean = waited / accumulate(begin(served), end(served), 0);
cout.printf(
  '%d left; mean wait %.9f, longest %.3f; next draw %08lx\n',
  left,
  mean,
  longest,
  g.next(),
);
