import { requireFunction, requireString } from '../iterator/checks.js';
import type { Writer } from '../iterator/concepts.js';
import { NAME } from '../iterator/describe.js';
import { Printable } from '../iterator/printable.js';

/** An output with no position: it does something with each value. */
export class Output<T> extends Printable implements Writer<T> {
  constructor(
    readonly write: (value: T) => unknown,
    readonly toString: () => string,
  ) {
    super();
  }

  get [NAME](): string {
    return 'Output';
  }
}

export const output = <T>(name: string, write: (value: T) => unknown): Writer<T> =>
  new Output(write, () => `${name}()`);

/**
 * An output that calls `fn` with each value. The algorithms of `halfopen/async` wait for a promise
 * that it returns.
 *
 * @param fn Is called with each value that is written.
 * @example
 * let sum = 0;
 * copy(counting(1), counting(4), callbackWriter((n: number) => (sum += n)));
 * sum; // => 6
 */
export function callbackWriter<T>(fn: (value: T) => unknown): Writer<T> {
  requireFunction('callbackWriter', 'fn', fn);
  return output('callbackWriter', (value) => fn(value));
}

/** Turns each value that it is given into text, with `delimiter` before all but the first. */
export function delimited(name: string, delimiter: string): (value: unknown) => string {
  requireString(name, 'delimiter', delimiter);
  let separator = '';
  return (value) => {
    const text = separator + String(value);
    separator = delimiter;
    return text;
  };
}

/**
 * An output that writes each value as text, with `delimiter` between values. Unlike
 * `std::ostream_iterator`, it puts none after the last.
 *
 * @param sink Anything with `write(text)`, such as `process.stdout`.
 * @param delimiter What goes between two values.
 * @example
 * const chunks: string[] = [];
 * copy(counting(1), counting(4), textWriter({ write: (text) => chunks.push(text) }, ', '));
 * chunks.join(''); // => '1, 2, 3'
 */
export function textWriter(
  sink: { write(text: string): unknown },
  delimiter = '',
): Writer<unknown> {
  requireFunction('textWriter', 'sink.write', sink?.write);
  const format = delimited('textWriter', delimiter);
  return output('textWriter', (value) => sink.write(format(value)));
}

/** An output that collects text. */
export interface StringBuilder extends Writer<unknown> {
  /** All that has been written. */
  toString(): string;
}

/**
 * An output that joins the values into a string, with `delimiter` between them.
 *
 * @param delimiter What goes between two values.
 * @example
 * copy(counting(1), counting(4), stringBuilder('-')).toString(); // => '1-2-3'
 */
export function stringBuilder(delimiter = ''): StringBuilder {
  const format = delimited('stringBuilder', delimiter);
  let text = '';
  return new Output(
    (value) => (text += format(value)),
    () => text,
  );
}
