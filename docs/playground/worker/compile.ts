// From the text of a module to something that can be run many times, each under its own recorder.
import { transform } from 'sucrase';
import type { Fault } from '../scenes/types.js';
import { instrument, RECORDER } from './instrument.js';
import { libraryFor } from './library.js';
import type { Recorder } from './recorder.js';

/** Runs the module, and gives its function. */
export type Program = (recorder: Recorder) => unknown;

/** The parser says only "Unexpected token" of these. `rest` is the text from there on. */
function adviceOn(rest: string): string {
  if (rest.trim() === '') return ' The code ends too soon: is a closing bracket missing?';
  return rest.startsWith('*') ? ' For *it, write it.read() or it.write(value).' : '';
}

function syntaxFault(error: unknown, source: string): Fault {
  const { message, pos, reasonCode } = error as Error & { pos?: number; reasonCode?: string };
  // Only an error of the parser counts its offset in the text as it was written.
  const site = reasonCode && pos !== undefined ? { start: pos, end: pos } : undefined;
  const advice = site ? adviceOn(source.slice(site.start)) : '';
  return { kind: 'syntax', message: message.replace(/\.? \(\d+:\d+\)$/, '.') + advice, site };
}

/** @param name The function that is wanted, exported or not. */
export async function compile(source: string, name: string): Promise<Program | Fault> {
  try {
    const { code } = transform(instrument(source), {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    });
    const found = `typeof ${name} === 'function' ? ${name} : undefined`;
    const module = `export default (${RECORDER}, require, exports) => {{${code}\nreturn ${found}}}`;
    const { default: run } = await import(`data:text/javascript,${encodeURIComponent(module)}`);
    return (recorder) => run(recorder, (entry: string) => libraryFor(recorder, entry), {});
  } catch (error) {
    return syntaxFault(error, source);
  }
}
