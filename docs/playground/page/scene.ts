// Shows what the form and the code ask for: a run, or why there is none.
import { codeFor } from '../scenes/code.js';
import { outrunsPass } from '../scenes/containers.js';
import { refusal } from '../scenes/narration.js';
import { brokenAssumption } from '../scenes/preconditions.js';
import { algorithmOf, InputError, parse } from '../scenes/settings.js';
import type { Fault, Fields, Settings } from '../scenes/types.js';
import { noteResult, noteStep, offerResult } from './carry.js';
import { $ } from './dom.js';
import type { Editor } from './editor.js';
import { filmOf } from './film.js';
import { annotate } from './form.js';
import { showHeading } from './heading.js';
import * as player from './player.js';
import { ask, cancel, Silence } from './runner.js';

export interface Showing {
  fields: Fields;
  editor: Editor;
  /** Without it, the input is only laid out. */
  code?: string;
  /** The textbook is refused a container that is too weak. A student's code may find out. */
  isTextbook: boolean;
  /** Gives the step to start at. */
  startAt(fault?: Fault): number;
  /** What a check found, which a single run may not. */
  fault?: Fault;
  onStep(step: number): void;
}

function say(message: string, hasPicture: boolean): void {
  $('message').textContent = message;
  $('player').hidden = !hasPicture;
  $('scene').ariaBusy = 'false';
}

function warning(settings: Settings): string {
  const assumed = brokenAssumption(settings);
  if (!assumed) return '';
  return `${settings.algorithm.name} assumes ${assumed}. Without that, its result means nothing.`;
}

async function runOf(fields: Fields, code?: string) {
  try {
    return { ...(await ask('run', fields, code)), answered: true };
  } catch (error) {
    if (!(error instanceof Silence) || code === undefined) throw error;
    const { run, thrown } = await ask('run', fields);
    return { run: { ...run, fault: error.fault }, thrown, answered: false };
  }
}

interface Shown {
  /** Whether the worker came back from the code. */
  answered: boolean;
  fault?: Fault;
}

/** Gives nothing if no code ran. It never settles if another scene takes over. */
export async function showScene(showing: Showing): Promise<Shown | undefined> {
  const { fields, editor } = showing;
  const algorithm = algorithmOf(fields);
  cancel();
  player.eject();
  editor.light();
  showHeading(algorithm, fields.container);
  $('scene').ariaBusy = 'true';
  try {
    const settings = parse(fields);
    annotate(settings);
    // What the library says of such a call is not about the algorithm.
    $('code').textContent = outrunsPass(algorithm, fields.container) ? '' : codeFor(settings);
    const refused = showing.isTextbook ? refusal(algorithm, fields.container) : undefined;
    const { run, thrown, answered } = await runOf(fields, refused ? undefined : showing.code);
    $('thrown').textContent = thrown ?? '';
    say(refused ?? warning(settings), !refused);
    if (refused) return undefined;

    run.fault ??= showing.fault;
    noteResult(settings, run);
    const film = filmOf(settings, run, editor, (step) => {
      noteStep(step);
      offerResult(settings, step > run.steps.length);
      showing.onStep(step);
    });
    player.load(film, showing.startAt(run.fault));
    return showing.code === undefined ? undefined : { answered, fault: run.fault };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Silence)) throw error;
    if (error instanceof InputError) annotate(undefined, error.field);
    $('code').textContent = $('thrown').textContent = '';
    say(error.message, false);
    return undefined;
  }
}
