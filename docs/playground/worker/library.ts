// The library, as the code of a run imports it.
import * as halfopen from 'halfopen';
import { Cursor } from './cursor.js';
import { isValue, Item } from './item.js';
import type { Recorder } from './recorder.js';

type Binary = (a: unknown, b: unknown) => unknown;
const ON_TWO_VALUES = ['less', 'greater', 'equalTo', 'compare', 'plus', 'minus'] as const;

/** Lets a boxed value meet a bare one, as in `less(it.read(), 5)`. */
function boxing(recorder: Recorder, operation: Binary): Binary {
  const boxed = (x: unknown, other: unknown) =>
    isValue(x) && other instanceof Item ? new Item(recorder, { value: x }) : x;
  return (a, b) => {
    // The library would name the class, which has lost its name in the bundle.
    if (operation !== halfopen.equalTo && (a instanceof Cursor || b instanceof Cursor))
      recorder.fail('throw', 'This takes values, and got an iterator. Its value is it.read().');
    return operation(boxed(a, b), boxed(b, a));
  };
}

/** Shows the two reads and two writes of a swap as one step, so that no value is out of sight. */
function swapping({ steps }: Recorder): typeof halfopen.iterSwap {
  return (a, b) => {
    const before = steps.length;
    halfopen.iterSwap(a, b);
    const [one, other] = steps.slice(before).filter((step) => step.type === 'write');
    if (!other || !('place' in one && 'place' in other)) return;
    const { site, variables } = one;
    steps.length = before;
    steps.push({ type: 'swap', places: [one.place, other.place], site, variables });
  };
}

export function libraryFor(recorder: Recorder, entry: string): object {
  if (entry !== 'halfopen') throw new Error(`Only 'halfopen' can be imported here, not '${entry}'`);
  const operations = ON_TWO_VALUES.map((name) => [name, boxing(recorder, halfopen[name])]);
  const watched = { ...Object.fromEntries(operations), iterSwap: swapping(recorder) };
  // To copy all the exports would take most of the time of a check.
  return { __proto__: halfopen, __esModule: true, ...watched };
}
