// Calls a program on a scene, and says what came of it.
import * as halfopen from 'halfopen';
import { categories, containers } from '../scenes/containers.js';
import { copyOf } from '../scenes/replay.js';
import type { ContainerName, Fault, Outcome, Run, Settings } from '../scenes/types.js';
import type { Program } from './compile.js';
import { Cursor } from './cursor.js';
import { isValue, unboxed } from './item.js';
import { MAX_STEPS, type Recorder } from './recorder.js';
import { stage } from './stage.js';
import { variablesIn } from './variables.js';

/** Enough of an endless run to see it go round. */
const STEPS_OF_ENDLESS = 200;

/** How an engine, and how the library, complains of a member that an iterator lacks. */
const LACKS_MEMBER = /\.(prev|advance|distance|write)\b[^.]* is not a function/;
const LACKS_CATEGORY = /must be .*(forward|bidirectional|random-access|writable)/;

/** Advice or a verdict may follow the message of an error. */
const sentence = (message: string) => message.replace(/[^.!?]$/, '$&.');

function adviceOn(message: string, container: ContainerName): string | undefined {
  const unknown = message.match(/^(\w+) is not defined/)?.[1] ?? '';
  if (unknown in halfopen) return "Import it from 'halfopen'.";
  const [, receiver] = message.match(/^(\w+)\.(equals|read|next) is not a function/) ?? [];
  if (!receiver) return undefined;
  if (container === 'reader' && receiver.startsWith('last'))
    return 'A single pass ends at EOF, which has no members: write first.equals(last).';
  return `${receiver} is no iterator here. To step one, write it = it.next(), and not ++ or +=.`;
}

function faultOf(error: unknown, { container }: Settings): Fault {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (/call stack|too much recursion/.test(message))
    return { kind: 'endless', message: 'This calls itself without end.' };
  const member = message.match(LACKS_MEMBER)?.[1];
  if (name === 'TypeError' && (member || LACKS_CATEGORY.test(message))) {
    const { title, category, limit = '' } = containers[container];
    const lack = member ? `, and this one has no ${member}(). ${limit}` : `. ${sentence(message)}`;
    return {
      kind: 'category',
      message: `The iterators of ${title} are ${categories[category]}${lack}`,
    };
  }
  const advice = adviceOn(message, container);
  return { kind: 'throw', message: `${name}: ${sentence(message)}${advice ? ` ${advice}` : ''}` };
}

function outcomeOf(result: unknown, { rows, comparisons }: Recorder): Outcome {
  const positions = [result].flat().flatMap((it) => {
    if (it === halfopen.EOF) return { row: 'xs' as const, index: rows.xs!.length };
    return it instanceof Cursor ? Cursor.placeOf(it) : [];
  });
  const bare = unboxed(result);
  const plain = isValue(bare) || typeof bare === 'boolean' ? bare : undefined;
  return { rows, positions, plain, comparisons };
}

/** Without a program, the run has only its start. */
export function perform(
  settings: Settings,
  recorder: Recorder,
  program?: Program,
  film = true,
): Run {
  const { name, call } = settings.algorithm;
  const given = stage(settings, recorder);
  const getters = Object.fromEntries(call.map((name) => [name, () => given[name]]));
  const start = { variables: variablesIn(() => getters, recorder.rows) };
  const run: Run = { rows: copyOf(recorder.rows), start, steps: [], end: start };
  if (!program) return run;

  try {
    const algorithm = program(recorder);
    if (typeof algorithm !== 'function')
      return {
        ...run,
        fault: {
          kind: 'syntax',
          message: `There is no function ${name}. The scene calls your code by that name.`,
        },
      };
    recorder.filming = film;
    run.outcome = outcomeOf(algorithm(...call.map((name) => given[name])), recorder);
    run.end = recorder.exit?.() ?? recorder.start ?? start;
    if (recorder.steps.length >= MAX_STEPS)
      recorder.fail('endless', `This takes over ${MAX_STEPS} steps, which is too many to show.`);
  } catch (error) {
    recorder.fault ??= { ...faultOf(error, settings), site: recorder.site };
  }

  const { steps, fault } = recorder;
  Object.assign(run, { start: recorder.start ?? start, steps });
  if (!fault) return run;
  if (recorder.comparedObjects)
    fault.message +=
      ' Note that === and !== ask whether two iterators are one object: use equals().';
  if (fault.kind === 'endless') steps.splice(STEPS_OF_ENDLESS);
  const { variables } = fault.kind === 'endless' ? (steps.at(-1) ?? run.start) : recorder.frame();
  return { ...run, end: { variables }, outcome: undefined, fault };
}
