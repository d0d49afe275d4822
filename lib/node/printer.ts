/// <reference lib="esnext.disposable" preserve="true" />
import { closeSync, fstatSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import { requireCount } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { formatted } from '../numeric/sprintf.js';
import { isExiting, Output } from './output.js';
import { pathOf } from './paths.js';

/** Writes one value after another, as `cout <<` and `printf` do. Text is written as UTF-8. */
export interface Printer extends Disposable {
  /**
   * Writes the values with nothing between them: a safe integer or a bigint in full, any other
   * number as `%g`, and a boolean as 1 or 0.
   *
   * @param values What to write, in order.
   */
  print(...values: (string | number | bigint | boolean)[]): void;
  /**
   * Writes what `sprintf` of `halfopen/numeric` gives.
   *
   * @param format A C format.
   * @param values One for each conversion and each `*`.
   */
  printf(format: string, ...values: (string | number | bigint | boolean)[]): void;
  /** Blocks until all that was printed has been written. */
  flush(): void;
  /** Flushes, and closes a file that was given by its path. To print after that is an error. */
  close(): void;
}

/**
 * A {@link Printer} that gathers up to 64 KiB, and blocks while that is written. It is flushed before
 * a scanner waits for input, and when the program ends, also by `process.exit` or an uncaught
 * error. If the reader of a pipe has gone, the program ends quietly.
 *
 * @param target A descriptor, standard output by default, or the path of a file to create or empty.
 * @example
 * const out = printer('answer.txt');
 * out.print(2 ** 40, ' ', 1 / 3, ' ', true, '\n');
 * out.printf('%5.2f\n', 0.125);
 * out.close();
 * readLinesSync('answer.txt').toArray(); // => ['1099511627776 0.333333 1', ' 0.12']
 */
export function printer(target: string | URL | number = 1): Printer {
  const fd = descriptorOf(pathOf(target));
  const output = Output.of(fd);
  const isWatched = isatty(fd);
  let isClosed = false;

  const requireOpen = (name: string): void => {
    if (isClosed) throw new Error(`${name}: the printer has been closed`);
  };
  const settle = (): void => {
    if (isWatched || isExiting()) output.drain();
  };
  const flush = (): void => {
    if (!isClosed) output.flush();
  };
  const close = (): void => {
    if (isClosed) return;
    isClosed = true;
    try {
      output.flush();
    } finally {
      if (fd !== target) {
        output.forget();
        closeSync(fd);
      }
    }
  };

  return {
    print(...values) {
      requireOpen('print');
      for (let i = 0; i < values.length; i++) put(output, values[i]);
      settle();
    },
    printf(format, ...values) {
      requireOpen('printf');
      output.text(formatted('printf', format, values));
      settle();
    },
    flush,
    close,
    [Symbol.dispose]: close,
  };
}

function descriptorOf(target: string | number): number {
  if (typeof target === 'string') return openSync(target, 'w');
  if (typeof target === 'number') {
    fstatSync(requireCount('printer', 'a descriptor', target)); // fails now if it is not open
    return target;
  }
  throw new TypeError(
    `printer: target must be a path or a file descriptor, not ${describe(target)}`,
  );
}

function put(output: Output, value: unknown): void {
  if (typeof value === 'string') output.text(value);
  else if (Number.isSafeInteger(value)) output.integer(value as number);
  else if (typeof value === 'number') output.text(formatted('print', '%g', [value]));
  else if (typeof value === 'bigint') output.text(`${value}`);
  else if (typeof value === 'boolean') output.integer(Number(value));
  else
    throw new TypeError(
      `print: each value must be a string, a number, a bigint or a boolean, not ${describe(value)}`,
    );
}
