import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { AsyncSeq } from '../async/async-seq.js';
import { requireString } from '../iterator/checks.js';
import { describe } from '../iterator/describe.js';
import { END, type Pull } from '../iterator/pull.js';
import { ignore } from '../pipeline/eventually.js';
import { planOfAny } from '../pipeline/iterables.js';
import { awaiting } from '../pipeline/plan.js';
import type { Scope } from '../pipeline/scope.js';
import { fromHere, pathOf } from './paths.js';
import { type Line, piecesOf } from './read.js';
import { type ReadOptions, requireReading } from './reading.js';
import { streamText } from './text.js';

/** How a command is run and read. */
export interface CommandOptions<E extends string = string> extends ReadOptions<E> {
  /** Its working directory. */
  readonly cwd?: string | URL;
  /** Its whole environment, in place of this process's. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/**
 * A command ended with a code other than 0, or by a signal.
 *
 * @example
 * const lines = commandLines(process.execPath, ['-e', 'process.exit(3)']);
 * await lines.count().catch((error: CommandError) => error.exitCode); // => 3
 */
export class CommandError extends Error {
  override readonly name = 'CommandError';

  /** @param command The command that failed. */
  constructor(
    command: string,
    /** Null if a signal ended it. */
    readonly exitCode: number | null,
    /** The name of the signal that ended it, if one did. */
    readonly signal: string | null,
    /** The last 2,000 characters of its standard error. */
    readonly stderr: string,
  ) {
    const how = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
    super(`commandLines: ${command} ${how}${stderr.trim() && `: ${stderr.trim()}`}`);
  }
}

const STDERR_KEPT = 2000;
/** How long a child has to act on SIGTERM before it gets SIGKILL. */
const GRACE_MS = 1000;
/** How long to wait for the end of a failed child's standard error, which a grandchild may hold. */
const LAST_WORDS_MS = 200;

/** Starts the command. `exit` gives `END` once it has ended well, and throws otherwise. */
function start(
  scope: Scope,
  command: string,
  args: string[],
  { cwd, env }: CommandOptions,
): { output: Pull<unknown>; exit: Pull<never> } {
  const child = spawn(command, args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  let stderr = '';
  let succeeded = false;
  const exited = new Promise<[code: number | null, signal: string | null]>((resolve, reject) => {
    child.on('exit', (...how) => resolve(how));
    child.on('error', (error) => {
      // Node blames the command for a missing directory too.
      const lost = cwd !== undefined && !existsSync(cwd);
      reject(lost ? new Error(`commandLines: cwd ${cwd} does not exist`, { cause: error }) : error);
    });
  });
  exited.catch(ignore); // the reader may have left
  const exit = awaiting<typeof END>(scope, () => (succeeded ? END : verdict()));
  const verdict = async (): Promise<typeof END> => {
    const [code, signal] = await exited;
    if ((succeeded = code === 0)) return END;
    await finished(child.stderr, { signal: AbortSignal.timeout(LAST_WORDS_MS) }).catch(ignore);
    throw new CommandError(command, code, signal, stderr);
  };
  // It never started. It may have no pipes, and Node would signal some other process.
  if (child.pid === undefined) {
    for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
    return { output: exit, exit };
  }

  child.stderr
    .setEncoding('utf8')
    .on('data', (text) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
  scope.defer(async () => {
    child.stderr.destroy(); // a grandchild may hold the pipes open
    child.kill();
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    await exited.catch(ignore);
    clearTimeout(timer);
  });
  return { output: planOfAny('commandLines', child.stdout).open(scope), exit };
}

/**
 * The lines that a command prints. It starts at the first pull, with no shell, so its arguments
 * stay text. If the reader stops, the command gets SIGTERM, and SIGKILL a second later.
 *
 * @param command The name or the path of a program.
 * @param args Its arguments.
 * @param options Its directory and environment, by default those of this process, and how to read
 * what it prints.
 * @throws CommandError after the last line, if the command fails.
 * @example
 * await commandLines(process.execPath, ['-p', '"$HOME; *"']).toArray(); // => ['$HOME; *']
 */
export function commandLines<E extends string = 'utf-8'>(
  command: string,
  args: readonly string[] = [],
  options: CommandOptions<E> = {},
): AsyncSeq<Line<E>> {
  const name = 'commandLines';
  const subject = `the output of ${requireString(name, 'command', command)}`;
  const reading = requireReading(name, subject, options);
  if (!Array.isArray(args))
    throw new TypeError(`${name}: args must be an array of strings, not ${describe(args)}`);
  const words = args.map((arg) => requireString(name, 'each argument', arg));
  const given = pathOf(options.cwd) || '.';
  const locate = fromHere();
  const cwd = (): string | undefined => (locate(given) === '.' ? undefined : locate(given));
  return new AsyncSeq<Line<E>>({
    repeatable: false,
    open(scope) {
      let running: ReturnType<typeof start> | undefined;
      const output = (): unknown =>
        (running ??= start(scope, command, words, { ...options, cwd: cwd() })).output();
      const text = streamText({ repeatable: false, open: () => output });
      const lines = piecesOf<E>('lines', text, reading).open(scope);
      return () => {
        const line = lines();
        return line === END ? running!.exit() : line;
      };
    },
  }).withSignal(options.signal);
}
