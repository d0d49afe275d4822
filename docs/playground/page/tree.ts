// Draws a heap as the tree that its indexes stand for. It scrolls rather than shrinks.
import { labelOf } from '../scenes/narration.js';
import type { Cell } from '../scenes/types.js';
import type { EventAt } from './cells.js';
import { html, svg } from './dom.js';

const NODE_HEIGHT = 26;
const LEVEL_HEIGHT = 40;
const INDEX_HEIGHT = 14;
const CHARACTER_WIDTH = 9;
const GAP = 10;

const depthOf = (index: number) => 31 - Math.clz32(index + 1);
const parentOf = (index: number) => (index - 1) >> 1;
/** The side of a node that the edge from its parent leaves free. */
const outwards = (index: number) => (index % 2 === 1 ? -1 : 1);

/** A column for each leaf, with each parent between its children. */
function columnsOf(count: number): number[] {
  const columns: number[] = [];
  let leaves = 0;
  (function place(index): number {
    const children = [2 * index + 1, 2 * index + 2].filter((child) => child < count).map(place);
    const [left, right = left + 0.4] = children;
    return (columns[index] = children.length > 0 ? (left + right) / 2 : leaves++);
  })(0);
  return columns;
}

/** @param size How many of the cells are in the heap. The others keep their room, undrawn. */
export function tree(cells: (Cell | undefined)[], size: number, eventAt: EventAt): HTMLElement {
  const labels = cells.map((cell) => labelOf(cell?.value));
  const nodeWidth = Math.max(2, ...labels.map(({ length }) => length)) * CHARACTER_WIDTH + GAP;
  const columns = columnsOf(cells.length);
  const width = (Math.ceil(cells.length / 2) + 0.4) * (nodeWidth + GAP);
  const height = (depthOf(cells.length - 1) + 1) * LEVEL_HEIGHT + INDEX_HEIGHT;
  const centreOf = (index: number) => [
    (columns[index] + 0.7) * (nodeWidth + GAP),
    (depthOf(index) + 1) * LEVEL_HEIGHT - NODE_HEIGHT / 2 - 2,
  ];

  const edgeTo = (child: number) => {
    const [[x1, y1], [x2, y2]] = [parentOf(child), child].map(centreOf);
    const [above, below] = [cells[parentOf(child)], cells[child]];
    const broken = above && below && above.value < below.value;
    return svg('line', { class: broken ? 'broken' : undefined, x1, y1, x2, y2 });
  };
  const nodeAt = (index: number) => {
    const [x, y] = [-nodeWidth / 2, -NODE_HEIGHT / 2];
    const isLeaf = 2 * index + 1 >= cells.length;
    const beside = isLeaf ? { y: INDEX_HEIGHT / 2 - y } : { x: -outwards(index) * x, y: y - 5 };
    return svg(
      'g',
      { transform: `translate(${centreOf(index)})`, 'data-event': eventAt(index) },
      svg('rect', { x, y, width: nodeWidth, height: NODE_HEIGHT, rx: NODE_HEIGHT / 2 }),
      svg('text', { class: 'label' }, labels[index]),
      svg('text', { class: 'index', ...beside }, String(index)),
    );
  };

  const indexes = [...cells.keys()].slice(0, size);
  const drawing = svg(
    'svg',
    { width, height, role: 'img', 'aria-label': 'The heap as a tree' },
    ...indexes.slice(1).map(edgeTo),
    ...indexes.map(nodeAt),
  );
  const caption = 'The heap ends at the bar. A dashed edge breaks it.';
  return html(
    'figure',
    { class: 'tree' },
    html('div', { class: 'pane' }, drawing),
    html('figcaption', {}, caption),
  );
}
