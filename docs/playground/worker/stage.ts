// Lays out the containers of a scene, and makes the arguments of its call.
import { EOF } from 'halfopen';
import { type Ability, offeredBy } from '../scenes/containers.js';
import { labelOf } from '../scenes/narration.js';
import { predicates } from '../scenes/predicates.js';
import type { Cell, RowName, Settings, Value } from '../scenes/types.js';
import { Cursor, type Row } from './cursor.js';
import { isValue, Item } from './item.js';
import type { Recorder } from './recorder.js';

/** Gives each argument by its name in `algorithm.call`. */
export function stage(settings: Settings, recorder: Recorder): Record<string, unknown> {
  const { algorithm, container, values, second, test, value, middle, room } = settings;
  let ids = 0;
  const cellOf = (value: Value): Cell => ({ value, id: ids++ });
  function lay(name: RowName, cells: Row['cells'], offers: Ability[], grows = false) {
    recorder.rows[name] = cells;
    const row = { name, cells, offers, grows, reached: 0, recorder };
    const at = (index: number) => new Cursor(row, index);
    return { at, first: at(0), last: offers.includes('a second pass') ? at(cells.length) : EOF };
  }
  function itemOf(x: unknown): Item {
    if (x instanceof Item) return x;
    if (isValue(x)) return new Item(recorder, { value: x });
    throw new TypeError(`This takes a value, not ${String(x)}`);
  }
  function pred(x: unknown): boolean {
    const { words, passes } = predicates[test!];
    const item = itemOf(x);
    const question = `Is ${labelOf(item.cell.value)} ${words(labelOf(value))}?`;
    return recorder.asked(question, [item], passes(item.cell.value, value!));
  }

  const xs = lay('xs', values.map(cellOf), offeredBy(container));
  const ys = second && lay('ys', second.map(cellOf), offeredBy(container));
  const fixed =
    room === undefined ? undefined : lay('out', Array.from({ length: room }), offeredBy('array'));
  const given: Record<string, unknown> = {
    first: xs.first,
    middle: xs.at(middle ?? 0),
    last: xs.last,
    first1: xs.first,
    last1: xs.last,
    first2: ys?.first,
    last2: ys?.last,
    outFirst: fixed?.first,
    outLast: fixed?.last,
    out: algorithm.call.includes('out') && lay('out', [], ['next()', 'write()'], true).first,
    value: value !== undefined && new Item(recorder, cellOf(value)),
    pred,
    op: (x: unknown) => itemOf(x).add(x),
    plus: (a: unknown, b: unknown) => itemOf(a).add(b),
  };
  return Object.fromEntries(algorithm.call.map((name) => [name, given[name]]));
}
