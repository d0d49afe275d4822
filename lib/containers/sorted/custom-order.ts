// The search of a node in an order of the user's, in a copy where V8 can inline that order.
import { copies } from '../../engine/copies.js';
import { ranking } from '../../functional/bind.js';
import { keysOf, orderOf } from '../../functional/comparator.js';
import { Lease, perOrder } from '../lease.js';
import { type Search, searchInOrder } from './slot.js';

const searchFor = perOrder(copies(searchInOrder, 5));

export function leaseSearch(name: string, comp: unknown): Lease<Search> {
  const byKeys = keysOf(comp)?.map((each) => orderOf(name, each.comp, each.key));
  const [first, ...others] = byKeys ?? [orderOf(name, comp)];
  // These stay out of the copy, which inlines a key only if it meets no other.
  const tieBreaks = others.map((order) => ranking(order));
  return new Lease(() => searchFor(first)(first, tieBreaks));
}
