// An array that is only mapped and filtered on its way to a fold takes one loop, with no stages.
import { NUMBERS, perLane, VALUES } from '../engine/lanes.js';

/** Maps with `fn` or, if `keeps` is set, lets through the values for which `fn` answers that. */
export interface Step {
  readonly fn: (value: never) => unknown;
  readonly keeps: boolean | undefined;
}

export interface Fused {
  readonly array: readonly unknown[];
  readonly steps: readonly Step[];
}

/** Each adaptor copies the steps, so a longer chain is left to the stages. */
const MAX_STEPS = 16;

export function fuse(fused: Fused | undefined, step: Step | undefined): Fused | undefined {
  if (!fused || !step || fused.steps.length === MAX_STEPS) return undefined;
  return { array: fused.array, steps: [...fused.steps, step] };
}

const loop = perLane(
  () =>
    <A>({ array, steps }: Fused, total: A, op: (total: A, value: never) => A): A => {
      elements: for (let i = 0; i < array.length; i++) {
        let value = array[i];
        for (let s = 0; s < steps.length; s++) {
          const { fn, keeps } = steps[s];
          const answer = fn(value as never);
          if (keeps === undefined) value = answer;
          else if (!answer === keeps) continue elements;
        }
        total = op(total, value as never);
      }
      return total;
    },
);

export function foldFused<A>(fused: Fused, init: A, op: (total: A, value: never) => A): A {
  return loop[typeof fused.array.at(0) === 'number' ? NUMBERS : VALUES](fused, init, op);
}
