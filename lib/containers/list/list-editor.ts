import type { Editor } from '../editors.js';
import type { Links } from './links.js';
import type { ListNode } from './nodes.js';

/** The edits of `insert` and `erase`, for both kinds of list. */
export class ListEditor implements Editor {
  constructor(
    private readonly name: string,
    private readonly links: Links<unknown>,
  ) {}

  begin(): unknown {
    return this.links.iteratorAt(this.links.head.next!);
  }
  end(): unknown {
    return this.links.iteratorAt(this.links.tail);
  }

  erase(first: unknown, last: unknown): unknown {
    const { name, links } = this;
    const before = this.nodeBefore('first', first);
    const stop = links.nodeOf(name, 'last', last);
    links.dropBetween(name, before, stop);
    return links.iteratorAt(stop);
  }

  insertRange(pos: unknown, values: Iterable<unknown>): unknown {
    const before = this.nodeBefore('pos', pos);
    this.links.addAll(before, values);
    return this.links.iteratorAt(before.next!);
  }

  private nodeBefore(label: string, it: unknown): ListNode<unknown> {
    const { name, links } = this;
    const node = links.nodeOf(name, label, it);
    if (node !== links.head) return links.before(node);
    throw new RangeError(`${name}: ${label} must lie in the list, not at beforeBegin()`);
  }
}
