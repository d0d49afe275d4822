import { begin, distance, end, greater, maxElement, replace, reverse } from 'halfopen';
import { grid, PriorityQueue } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

const [cin, cout] = [scanner(), printer()];
const n = cin.int();
let m = cin.int();
const roads = grid<[number, number]>([n + 1], () => []);
while (m--) {
  const [a, b, length] = [cin.int(), cin.int(), cin.int()];
  roads[a].push([b, length]);
  roads[b].push([a, length]);
}

const INF = Infinity;
const dist = grid([n + 1], INF);
const parent = grid([n + 1], 0);
const pq = new PriorityQueue<[number, number]>([], greater);
dist[1] = 0;
pq.push([0, 1]);
while (!pq.empty()) {
  const [d, u] = pq.pop();
  if (d > dist[u]) continue;
  for (const [v, length] of roads[u]) {
    if (d + length >= dist[v]) continue;
    dist[v] = d + length;
    parent[v] = u;
    pq.push([dist[v], v]);
  }
}

replace(begin(dist), end(dist), INF, -1);
for (let u = 1; u <= n; u++) cout.print(dist[u], u === n ? '\n' : ' ');
const route: number[] = [];
for (let u = distance(begin(dist), maxElement(begin(dist), end(dist))); u; u = parent[u])
  route.push(u);
reverse(begin(route), end(route));
for (const u of route) cout.print(u, '\n');
