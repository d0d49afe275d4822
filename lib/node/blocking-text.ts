// The text under a scanner. It never waits for a promise and feeds no stages, so it needs no plan.
import { END } from '../iterator/pull.js';
import { ignore } from '../pipeline/eventually.js';
import { onAbort } from '../pipeline/signal.js';
import { forget, Input, inputOf } from './descriptors.js';
import { type BlockingFile, openBlocking } from './files.js';
import { flushBeforeReading } from './output.js';
import { fromHere } from './paths.js';
import type { TextReader } from './text-buffer.js';

/** Text in pieces, of which none is empty. */
export interface BlockingText {
  take(reader: TextReader): string | typeof END;
  close(): void;
}

export function textOfString(text: string): BlockingText {
  const pieces = text === '' ? [] : [text];
  return { take: () => pieces.pop() ?? END, close: ignore };
}

/** Opens the file at the first `take`, and closes it as soon as `signal` aborts. */
export function textOfFile(source: string | number, signal: AbortSignal | undefined): BlockingText {
  const isPath = typeof source === 'string';
  const locate = fromHere();
  let input: Input | undefined;
  let file: BlockingFile | undefined;

  const feed = (): void => {
    flushBeforeReading();
    file ??= openBlocking(isPath ? locate(source) : source);
    input!.add(file.read());
  };
  const closeFile = (): void => {
    file?.close();
    file = undefined;
  };
  const stopListening = onAbort(signal, closeFile);

  return {
    take(reader) {
      signal?.throwIfAborted();
      input ??= isPath ? new Input() : inputOf(source);
      const text = input.buffer.takeFed(reader, feed) as string | typeof END;
      if (text === END && !isPath) forget(source, input);
      return text;
    },
    close() {
      stopListening();
      closeFile();
    },
  };
}
