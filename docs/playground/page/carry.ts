// Offers the result of a run as the values of the next: from `makeHeap` to `popHeap`, say.
import { resultOf } from '../scenes/replay.js';
import { typed } from '../scenes/settings.js';
import type { Run, Settings, Value } from '../scenes/types.js';
import { $ } from './dom.js';

interface Result {
  of: string;
  values: Value[];
}

const button = $<HTMLButtonElement>('carry');
let current: Result | undefined;
/** Of the algorithm that was chosen before this one. */
let previous: Result | undefined;

export function noteResult(settings: Settings, { outcome, fault }: Run): void {
  const { name, writes, call } = settings.algorithm;
  if (current?.of !== name) previous = current ?? previous;
  const makesValues = outcome && !fault && (writes || call.some((x) => x.startsWith('out')));
  current = makesValues ? { of: name, values: resultOf(settings, outcome) } : undefined;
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
