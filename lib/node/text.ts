// Files and streams as plans of text.
import { types } from 'node:util';
import { END, type Pull, WAIT } from '../iterator/pull.js';
import { type Eventually, ignore, isPromise, when } from '../pipeline/eventually.js';
import { spentSource } from '../pipeline/iterables.js';
import { awaiting, type Plan } from '../pipeline/plan.js';
import type { Scope } from '../pipeline/scope.js';
import { forget, Input, inputOf } from './descriptors.js';
import type { Opener, OpenFile } from './files.js';
import { flushBeforeReading } from './output.js';
import { fromHere } from './paths.js';
import { TextBuffer, type TextReader } from './text-buffer.js';

/** A plan of text in pieces, of which none is empty. */
export interface TextPlan {
  readonly repeatable: boolean;
  open(scope: Scope, reader: TextReader): Pull<string>;
}

export function streamText(chunks: Plan<unknown>): TextPlan {
  return {
    repeatable: false,
    open(scope, reader) {
      const pull = chunks.open(scope);
      const buffer = new TextBuffer();
      const feed = (): unknown => {
        const chunk = pull();
        // A stream may reuse or transfer a chunk once it has been taken.
        return chunk === WAIT
          ? WAIT
          : buffer.add(types.isUint8Array(chunk) ? Buffer.from(chunk) : chunk);
      };
      return () => buffer.takeFed(reader, feed);
    },
  };
}

/** How long closing waits for a call under way, where that cannot be interrupted. */
const PATIENCE_MS = 100;

export function fileText(source: string | number, open: Opener): TextPlan {
  const isPath = typeof source === 'string';
  const locate = fromHere();
  let used = false;
  return {
    repeatable: isPath,
    open(scope, reader) {
      if (used && !isPath) throw spentSource();
      used = true;
      const stopper = new AbortController();
      let input: Input | undefined;
      let file: OpenFile | undefined;
      let reading: Eventually<unknown>;

      const read = (into: Input): Eventually<unknown> =>
        when(file ?? open(isPath ? locate(source) : source, stopper.signal), (opened) => {
          file = opened;
          if (scope.closed) return undefined;
          // Even if this walk has closed meanwhile, the chunk is there for the next.
          return when(file.read(), (chunk) => into.add(chunk));
        });
      const feed = awaiting(scope, () => {
        if (scope.host.wake && input!.reading) return input!.reading;
        flushBeforeReading();
        reading = read(input!);
        const done = (): void => (input!.reading = undefined);
        if (isPromise(reading)) input!.reading = reading.then(done, done);
        return reading;
      });

      scope.defer(() => {
        stopper.abort();
        if (!isPromise(reading)) return file?.close();
        // Closing a descriptor under a pending read could let that read hit another file.
        const closing = Promise.resolve(reading)
          .catch(ignore)
          .then(() => file?.close());
        return new Promise<void>((done) => {
          const timer = setTimeout(done, PATIENCE_MS);
          const finish = (): void => (clearTimeout(timer), done());
          closing.then(finish, finish);
        });
      });

      return () => {
        input ??= isPath ? new Input() : inputOf(source);
        const text = input.buffer.takeFed(reader, feed);
        if (text === END && !isPath) forget(source, input);
        return text;
      };
    },
  };
}
