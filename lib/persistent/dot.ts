import { VAULT } from '../containers/container.js';
import { describe } from '../iterator/describe.js';
import { SortedMap } from './sorted-map.js';
import type { BinaryNode, Subtree } from './tree.js';
import { Vec } from './vec.js';

/** What {@link toDot} can draw: any `Vec` or sorted map. */
export type Drawable = Pick<Vec<unknown> | SortedMap<unknown, unknown>, 'size' | 'begin'>;

const show = (value: unknown): string => (typeof value === 'string' ? value : describe(value));

function chunkLabel(chunk: readonly unknown[]): string {
  if (chunk.length <= 8) return chunk.map(show).join(', ');
  return `${chunk.slice(0, 3).map(show).join(', ')}, …, ${show(chunk.at(-1))} (${chunk.length})`;
}

/** Graphviz reads backslash codes and HTML entities in a label. */
function quote(label: string): string {
  return `"${label
    .replace(/["\\]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, '�')}"`;
}

/**
 * Draws trees as Graphviz text. Given several versions, it draws the nodes that they share once.
 *
 * @param structures Vectors and sorted maps, usually versions of one.
 * @example
 * const before = new AvlMap([[1, 'a'], [2, 'b'], [3, 'c']]);
 * toDot(before, before.set(3, 'z')).match(/1: a/g)?.length; // => 1
 */
export function toDot(...structures: Drawable[]): string {
  const lines = ['digraph {', '  node [shape=box, style=rounded];'];
  const names = new Map<BinaryNode<unknown, unknown>, string>();

  const link = (from: string, node: Subtree<unknown, unknown>, keyed: boolean): void => {
    if (!node) return;
    const drawn = names.get(node);
    const name = drawn ?? `n${names.size}`;
    lines.push(`  ${from} -> ${name};`);
    if (drawn) return;
    names.set(node, name);
    const label = keyed
      ? `${show(node.key)}: ${show(node.value)}`
      : chunkLabel(node.value as unknown[]);
    lines.push(`  ${name} [label=${quote(label)}${node.red ? ', color=red' : ''}];`);
    link(`${name}:sw`, node.left, keyed);
    link(`${name}:se`, node.right, keyed);
  };

  structures.forEach((structure, index) => {
    if (!(structure instanceof Vec || structure instanceof SortedMap)) {
      throw new TypeError(`toDot: pass a Vec, an AvlMap or an RbMap, not ${describe(structure)}`);
    }
    lines.push(`  v${index} [label="version ${index + 1}", shape=plaintext];`);
    link(`v${index}`, structure[VAULT].state.root, structure instanceof SortedMap);
  });
  return `${lines.join('\n')}\n}\n`;
}
