import { shuffle } from '../algorithm/random.js';
import type { RandomSource } from '../functional/callbacks.js';
import { type END, toResult, WAIT } from '../iterator/pull.js';
import { paced } from '../pipeline/pace.js';
import { type Abortable, requireSignal } from '../pipeline/signal.js';
import { begin, end } from '../sources/begin-end.js';
import { type ChannelState, waitInLines, type Wish } from './channel-state.js';
import { Channel, STATE } from './channel.js';

/** One operation that a {@link select} may carry out. */
export type SelectCase<T = unknown> =
  { readonly receive: Channel<T> } | { readonly send: Channel<T>; readonly value: T };

/** The cases as they must be: a send's value has to fit its channel. */
export type CheckedCases<C> = {
  [K in keyof C]: C[K] extends { send: Channel<infer T> } ? SelectCase<T> : C[K];
};

/** The `index` of the case carried out, with what `receive` gives. A send gives its own value. */
export type Selected<C extends readonly unknown[]> = {
  [K in keyof C]: { index: K extends `${infer N extends number}` ? N : number } & (C[K] extends {
    receive: Channel<infer T>;
  }
    ? IteratorResult<T, undefined>
    : { done: false; value: C[K] extends { value: infer T } ? T : never });
}[number];

/** The options of {@link select}. */
export interface SelectOptions extends Abortable {
  /**
   * Chooses among cases that are ready together. Pass a seeded one for a run that can be repeated.
   */
  readonly random?: RandomSource;
}

interface Operation {
  readonly state: ChannelState<unknown>;
  readonly sends: boolean;
  readonly value: unknown;
}

function operationsOf(name: string, cases: readonly SelectCase[]): Operation[] {
  const shape = '{ receive: channel } or { send: channel, value }';
  if (!Array.isArray(cases) || cases.length === 0) {
    throw new TypeError(`${name}: cases must be an array of at least one ${shape}`);
  }
  return cases.map((option, index) => {
    const channel = option?.send ?? option?.receive;
    if (!(channel instanceof Channel))
      throw new TypeError(`${name}: case ${index} must be ${shape}, with a Channel of this thread`);
    return { state: channel[STATE], sends: channel === option.send, value: option.value };
  });
}

const resultOf = (value: unknown | typeof END, index: number): unknown => ({
  index,
  ...toResult(value),
});

function firstReady(operations: Operation[], random: RandomSource | undefined): unknown {
  const order = [...operations.keys()];
  shuffle(begin(order), end(order), random);
  for (const index of order) {
    const { state, sends, value } = operations[index];
    const outcome = sends ? (state.offer(value) ? value : WAIT) : state.poll();
    if (outcome !== WAIT) return resultOf(outcome, index);
  }
  return undefined;
}

/**
 * Waits until one of several sends and receives can go ahead, and carries out that one alone. Of
 * several that are ready, each is as likely as the others, as in Go.
 *
 * @param cases At least one `{ receive: channel }` or `{ send: channel, value }`.
 * @param options A `signal` to stop the wait, and the `random` that chooses: `Math.random` by
 * default.
 * @example
 * const [idle, busy] = [new Channel<number>(), new Channel<string>(1)];
 * busy.trySend('hi');
 * await select([{ receive: idle }, { receive: busy }]); // => { index: 1, value: 'hi', done: false }
 */
export async function select<const C extends readonly SelectCase[]>(
  cases: C & CheckedCases<C>,
  { signal, random }: SelectOptions = {},
): Promise<Selected<C>> {
  const operations = operationsOf('select', cases);
  requireSignal('select', signal)?.throwIfAborted();
  const wishes = operations.map(({ state, sends, value }): Wish<unknown> => [
    sends ? state.senders : state.receivers,
    value,
  ]);
  const ready = firstReady(operations, random);
  if (!ready) return waitInLines(wishes, signal, resultOf) as Promise<Selected<C>>;
  return (signal ? paced(Promise.resolve(ready), signal) : ready) as Selected<C>;
}

/**
 * Carries out one of several sends and receives that can go ahead now. It gives `undefined` where
 * {@link select} would wait: Go's `default` case.
 *
 * @param cases At least one `{ receive: channel }` or `{ send: channel, value }`.
 * @param options The `random` that chooses: `Math.random` by default.
 * @example
 * trySelect([{ send: new Channel<number>(), value: 1 }]); // => undefined
 */
export function trySelect<const C extends readonly SelectCase[]>(
  cases: C & CheckedCases<C>,
  { random }: Pick<SelectOptions, 'random'> = {},
): Selected<C> | undefined {
  return firstReady(operationsOf('trySelect', cases), random) as Selected<C> | undefined;
}
