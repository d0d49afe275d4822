// Dijkstra's algorithm with decrease-key: a row of the containers' suite.
import { greater } from 'halfopen';
import { PriorityMap, SortedSet } from 'halfopen/containers';
import { integer, listOf } from './inputs.js';

const NODES = 200_000;
const DEGREE = 8;

/** A binary heap of nodes, which knows where each is. `distances` holds their priorities. */
class IndexedHeap {
  size = 0;

  constructor(distances) {
    this.distances = distances;
    this.nodes = new Int32Array(distances.length + 1);
    this.places = new Int32Array(distances.length);
  }

  /** Adds a node, or moves it up after its distance has fallen. */
  raise(node) {
    const { distances, nodes, places } = this;
    let place = places[node] || ++this.size;
    for (; place > 1 && distances[nodes[place >> 1]] > distances[node]; place >>= 1)
      places[(nodes[place] = nodes[place >> 1])] = place;
    places[(nodes[place] = node)] = place;
  }

  pop() {
    const { distances, nodes, places } = this;
    const top = nodes[1];
    const last = nodes[this.size--];
    let place = 1;
    for (let child = 2; child <= this.size; place = child, child *= 2) {
      if (child < this.size && distances[nodes[child + 1]] < distances[nodes[child]]) child++;
      if (distances[nodes[child]] >= distances[last]) break;
      places[(nodes[place] = nodes[child])] = place;
    }
    places[(nodes[place] = last)] = place;
    places[top] = 0;
    return top;
  }
}

function distancesAtStart() {
  const distances = new Float64Array(NODES).fill(Infinity);
  distances[0] = 0;
  return distances;
}

export const shortestPaths = {
  work: 'Dijkstra with decrease-key on a `PriorityMap`, 200k nodes and 1.6M edges',
  rounds: 7,
  input: () => ({
    targets: Int32Array.from(listOf(DEGREE * NODES, () => integer(NODES))),
    weights: Int32Array.from(listOf(DEGREE * NODES, () => 1 + integer(1e6))),
  }),
  ours({ targets, weights }) {
    const distances = distancesAtStart();
    const queue = new PriorityMap([[0, 0]], greater);
    while (!queue.empty()) {
      const [node, distance] = queue.pop();
      for (let edge = DEGREE * node; edge < DEGREE * (node + 1); edge++) {
        const next = targets[edge];
        const through = distance + weights[edge];
        if (through < distances[next]) queue.set(next, (distances[next] = through));
      }
    }
    return distances;
  },
  peers: [
    {
      name: 'a `SortedSet` of `[priority, id]`',
      target: 3,
      run({ targets, weights }) {
        const distances = distancesAtStart();
        const queue = new SortedSet([[0, 0]]);
        while (!queue.empty()) {
          const [distance, node] = queue.popFront();
          for (let edge = DEGREE * node; edge < DEGREE * (node + 1); edge++) {
            const next = targets[edge];
            const through = distance + weights[edge];
            if (through >= distances[next]) continue;
            if (distances[next] < Infinity) queue.delete([distances[next], next]);
            queue.add([(distances[next] = through), next]);
          }
        }
        return distances;
      },
    },
    {
      name: 'an indexed heap by hand',
      run({ targets, weights }) {
        const distances = distancesAtStart();
        const queue = new IndexedHeap(distances);
        queue.raise(0);
        while (queue.size > 0) {
          const node = queue.pop();
          for (let edge = DEGREE * node; edge < DEGREE * (node + 1); edge++) {
            const next = targets[edge];
            const through = distances[node] + weights[edge];
            if (through >= distances[next]) continue;
            distances[next] = through;
            queue.raise(next);
          }
        }
        return distances;
      },
    },
  ],
};
