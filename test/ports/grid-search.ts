import { equalTo } from 'halfopen';
import { Deque, grid, HashMap, SortedMap } from 'halfopen/containers';
import { printer, scanner } from 'halfopen/node';

type Cell = [number, number];

const [cin, cout] = [scanner(), printer()];
const [rows, columns] = [cin.int(), cin.int()];
const maze = grid([rows], '');
let start: Cell = [0, 0];
let target: Cell = [0, 0];
for (let r = 0; r < rows; r++) {
  maze[r] = cin.word();
  if (maze[r].includes('S')) start = [r, maze[r].indexOf('S')];
  if (maze[r].includes('T')) target = [r, maze[r].indexOf('T')];
}

const dr = [1, 0, -1, 0];
const dc = [0, 1, 0, -1];
const broken = new HashMap([[start, 0]]);
const todo = new Deque([start]);
while (!equalTo(todo.front(), target)) {
  const [r, c] = todo.popFront();
  const here = broken.get([r, c])!;
  for (let d = 0; d < 4; d++) {
    const [nr, nc] = [r + dr[d], c + dc[d]];
    if (nr < 0 || nr >= rows || nc < 0 || nc >= columns || broken.has([nr, nc])) continue;
    const wall = maze[nr][nc] === '#';
    broken.set([nr, nc], here + Number(wall));
    if (wall) todo.pushBack([nr, nc]);
    else todo.pushFront([nr, nc]);
  }
}

cout.print(broken.get(target)!, ' walls, ', broken.size, ' cells seen\n');
const cells = new SortedMap<number, number>();
for (const walls of broken.values()) cells.update(walls, (count) => count + 1, 0);
for (const [walls, count] of cells) cout.printf('%4d%8d\n', walls, count);
