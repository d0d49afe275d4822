// Offers the result of a run as the values of the next: from `makeHeap` to `popHeap`, say.
import { resultOf } from '../scenes/replay.js';
import { typed } from '../scenes/settings.js';
import type { Run, Settings, Value } from '../scenes/types.js';
import { $ } from './dom.js';

interface Result {
  of: string;
  values: Value[];
  /** Whether the user has stepped through its scene, or changed it. */
  tried: boolean;
}

const button = $<HTMLButtonElement>('carry');
let current: Result | undefined;
/** Of an algorithm that was chosen before this one: the latest that was tried, if any was. */
let previous: Result | undefined;

export function noteResult(settings: Settings, { outcome, fault }: Run): void {
  const { name, writes, call } = settings.algorithm;
  const stays = current?.of === name;
  // The arrow keys choose each algorithm on their way down the list.
  if (current && !stays && (current.tried || !previous?.tried)) previous = current;
  const makesValues = outcome && !fault && (writes || call.some((x) => x.startsWith('out')));
  current = makesValues
    ? { of: name, values: resultOf(settings, outcome), tried: stays }
    : undefined;
}

export function noteStep(step: number): void {
  if (current && step > 0) current.tried = true;
}

/** The button's value is the text for the form. */
export function offerResult({ values, container }: Settings, ended: boolean): void {
  const result = (ended && current) || previous;
  button.value = result ? typed(result.values, container) : '';
  button.hidden = !result || button.value === typed(values, container);
  button.textContent = `Use the result of ${result?.of}`;
}

export function onCarry(use: (values: string) => void): void {
  button.addEventListener('click', () => {
    previous = undefined;
    $('play').focus();
    use(button.value);
  });
}
