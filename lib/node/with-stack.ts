// Only a new thread can have a stack of a chosen size, so the entry script is loaded again in one.
import { SHARE_ENV, Worker, workerData } from 'node:worker_threads';
import { requireFunction, requirePositive } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { hasBeenRead } from './descriptors.js';
import { entryScript, startOf } from './entry-script.js';
import { takeStandardStreams } from './standard-streams.js';

/** How large a stack is. */
export interface StackOptions {
  /** 256 by default, which holds over a million small calls. Only what is used takes memory. */
  readonly megabytes?: number;
}

/** What the thread is given. It keeps there how far it has come. */
interface Handover {
  readonly halfopenProgress?: Int32Array;
}

const LOADING = 0;
const RUNNING = 1;
const REPORTED_ERROR = 2;

let hasBeenCalled = false;

/**
 * Runs `main` on a large stack, for a recursion deeper than the few thousand calls that Node allows.
 * Make it the one statement of the entry script, which is loaded a second time in a thread that has
 * the stack. Input, output, arguments, the exit code and an uncaught error are those of a plain run.
 *
 * On Deno and Bun, in a worker, and with no script file, `main` runs on the stack that there is.
 *
 * @param main The whole program. It may be async.
 * @param options The size of the stack. To overflow it is an ordinary `RangeError`.
 * @example
 * const depth = (n: number): number => (n === 0 ? 0 : 1 + depth(n - 1));
 * withStack(() => depth(1_000_000));
 */
export function withStack(main: () => unknown, options: StackOptions = {}): void {
  requireFunction('withStack', 'main', main);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(
      `withStack: options must be an object such as { megabytes }, not ${describe(options)}`,
    );
  }
  const { megabytes = 256 } = options;
  requirePositive('withStack', 'megabytes', megabytes);

  const script = entryScript();
  if (script !== undefined) {
    // The thread makes any further call itself.
    if (!hasBeenCalled) runInThread(script, megabytes);
    hasBeenCalled = true;
    return;
  }
  const progress = (workerData as Handover | undefined)?.halfopenProgress;
  if (progress?.[0] === LOADING) actAsProcess(progress);
  main();
}

function actAsProcess(progress: Int32Array): void {
  progress[0] = RUNNING;
  takeStandardStreams();
  // The main thread gets only a copy of an error, and would show its own line as the source.
  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') > 0) return;
    console.error(error);
    progress[0] = REPORTED_ERROR;
  });
}

function runInThread(script: string, megabytes: number): void {
  if (hasBeenRead(0)) {
    throw new Error('withStack: standard input has been read already; read it inside main');
  }
  const progress = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(startOf(script), {
    argv: process.argv.slice(2),
    env: SHARE_ENV,
    resourceLimits: { stackSizeMb: megabytes },
    workerData: { halfopenProgress: progress } satisfies Handover,
    stdout: true,
    stderr: true,
  });
  // What it prints before it comes to `withStack` has been printed here already.
  thread.stdout.resume();
  thread.stderr.resume();
  let failure: { error: unknown } | undefined;
  thread.on('error', (error) => (failure = { error }));
  thread.on('exit', (code) => {
    if (failure && progress[0] !== REPORTED_ERROR) throw failure.error;
    if (progress[0] !== LOADING) process.exit(code);
    throw new Error(
      `withStack: ${script} did not call it when loaded again; make it that script's one statement`,
    );
  });
}
