// Holds the outcome of a run to that of the library, as far as C++ specifies it.
import * as halfopen from 'halfopen';
import { labelsOf, returned } from '../scenes/narration.js';
import { sorted } from '../scenes/preconditions.js';
import { valuesOf } from '../scenes/replay.js';
import type { Fault, Outcome, RowName, Settings, Value } from '../scenes/types.js';
import { perform } from './perform.js';
import { Recorder } from './recorder.js';

/** What all right arrangements have in common. `at` is the position that was returned. */
type Essence = (xs: Value[], at: number, middle: number) => unknown;

const { begin, end, isHeap } = halfopen;
const heap = (xs: Value[]) => [isHeap(begin(xs), end(xs)), sorted(xs)];
const kept: Essence = (xs, at) => xs.slice(0, at);

const essences: Record<string, Essence | undefined> = {
  remove: kept,
  removeIf: kept,
  unique: kept,
  partition: (xs, at) => [xs.slice(0, at), xs.slice(at)].map(sorted),
  partialSort: (xs, _, middle) => [xs.slice(0, middle), sorted(xs.slice(middle))],
  nthElement: (xs, _, middle) => [sorted(xs.slice(0, middle)), xs[middle], sorted(xs)],
  makeHeap: heap,
  pushHeap: heap,
  popHeap: (xs) => [heap(xs.slice(0, -1)), xs.at(-1)],
};

/** These specify which of several equal values goes where. */
const STABLE = /^(stable|set)|^(merge|inplaceMerge)$/;

const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

function expectedOf(settings: Settings): Outcome {
  const theirs = () => halfopen[settings.algorithm.name as keyof typeof halfopen];
  const { outcome, fault } = perform(
    { ...settings, container: 'array' },
    new Recorder(),
    theirs,
    false,
  );
  if (!outcome)
    throw new Error(`The library's ${settings.algorithm.name} failed: ${fault?.message}`);
  return outcome;
}

function complaint(settings: Settings, actual: Outcome): string | undefined {
  const { name } = settings.algorithm;
  const expected = expectedOf(settings);
  const result = ({ positions, plain }: Outcome) => [positions, plain];
  if (returned(expected) !== 'nothing' && differ(result(actual), result(expected)))
    return `It returns ${returned(actual)}, and should return ${returned(expected)}.`;

  const essence = (xs: Value[]) =>
    essences[name]?.(xs, expected.positions[0]?.index, settings.middle!) ?? xs;
  for (const row of Object.keys(expected.rows) as RowName[]) {
    const [ours, theirs] = [actual, expected].map(({ rows }) => valuesOf(rows[row]));
    if (differ(essence(ours), essence(theirs))) {
      const right = essences[name] ? 'one right answer is' : 'it should be';
      return `It leaves ${row} as ${labelsOf(ours)}, and ${right} ${labelsOf(theirs)}.`;
    }
    if (STABLE.test(name) && differ(actual.rows[row], expected.rows[row]))
      return `The values of ${row} look right, but of two equal ones it takes the later first.`;
  }
}

/** The input must meet what the algorithm assumes. */
export function judge(settings: Settings, outcome: Outcome): Fault | undefined {
  const message = complaint(settings, outcome);
  return message ? { kind: 'result', message } : undefined;
}
