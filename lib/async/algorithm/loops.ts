// The only three loops of the async algorithms. Each awaits just where it is handed a promise.
import { isPromise } from '../../pipeline/eventually.js';
import type { Inlet } from './ends.js';

/** Steps to the first element for which `test` answers `wanted`, and says whether there is one. */
export async function seek<T>(
  input: Inlet<T>,
  test: (value: T) => unknown,
  wanted: boolean | 'never',
): Promise<boolean> {
  for (; ; input.step()) {
    const arriving = input.ready();
    if (arriving) await arriving;
    if (input.ended()) return false;
    const answer = test(input.read());
    if (Boolean(isPromise(answer) ? await answer : answer) === wanted) return true;
  }
}

export function drain<T>(input: Inlet<T>, visit: (value: T) => unknown): Promise<unknown> {
  return seek(input, visit, 'never');
}

export async function repeat(n: number, act: () => unknown): Promise<void> {
  for (; n > 0; n--) {
    const acting = act();
    if (isPromise(acting)) await acting;
  }
}

export const STOP: unique symbol = Symbol();

/**
 * Calls `act`, which steps the inputs, until it answers `STOP` or one of them ends; says which of
 * the two it was. `leader` is asked first whether it has ended, since asking takes a value.
 */
export async function whileBoth(
  leader: Inlet<unknown>,
  other: Inlet<unknown>,
  act: () => unknown,
): Promise<'stopped' | 'ended'> {
  for (;;) {
    let arriving = leader.ready();
    if (arriving) await arriving;
    if (leader.ended()) return 'ended';
    if ((arriving = other.ready())) await arriving;
    if (other.ended()) return 'ended';
    const answer = act();
    if ((isPromise(answer) ? await answer : answer) === STOP) return 'stopped';
  }
}

/** Two inputs in the order in which to ask them: a multi-pass one loses nothing by being asked. */
export function cheaperFirst(
  one: Inlet<unknown>,
  two: Inlet<unknown>,
): [Inlet<unknown>, Inlet<unknown>] {
  return one.span.isMultiPass() ? [one, two] : [two, one];
}
