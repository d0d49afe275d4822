// Keeps the form, the code, the address and the scene in step.
import { fromAddress, toAddress, type Version } from './scenes/address.js';
import { categories, containers, weakestFor } from './scenes/containers.js';
import { exercises } from './scenes/exercises.js';
import { counted } from './scenes/narration.js';
import { algorithmOf, sampleFields } from './scenes/settings.js';
import type { Fault, Verdict } from './scenes/types.js';
import { onCarry } from './page/carry.js';
import { $ } from './page/dom.js';
import { describe } from './page/film.js';
import { fields, fill, form, lend, replaceSample, takeBack } from './page/form.js';
import { remember, stateAtLoad } from './page/history.js';
import { pause } from './page/player.js';
import { ask, Silence } from './page/runner.js';
import { showScene } from './page/scene.js';
import { hasPassed, type Origin, Workbench } from './page/workbench.js';

const bench = new Workbench({ edit, run });
const { editor } = bench;
const exerciseList = $<HTMLSelectElement>('exercises');

/** Whether the scene shows nothing of the code, so that an edit leaves it true. */
let isStill = false;
/** The step of an address whose code waits for a click. */
let sharedStep = 0;

/** @param fresh Whether Back is to return to the scene before. */
function rememberStep(step: number, fresh = false): void {
  step ||= sharedStep;
  const url = toAddress({ fields: fields(), step, version: bench.version, code: bench.carried });
  remember({ url, state: bench.origin, fresh });
}

function report(text: string, passed = false): void {
  $('verdict').textContent = text;
  $('verdict').classList.toggle('passed', passed);
  // On a narrow screen the verdict pushes the buttons down.
  if (text) $('tools').scrollIntoView({ block: 'nearest' });
}

interface Options {
  step?: number;
  fresh?: boolean;
  /** Whether the user has asked for the code to run. */
  clicked?: boolean;
  /** What a check has found. */
  checked?: Verdict;
}

async function show({ step = 0, fresh, clicked, checked }: Options = {}): Promise<void> {
  const fault = checked?.fault;
  const code = clicked ? editor.text : bench.runnable;
  const isTextbook = bench.version === 'textbook';
  isStill = code === undefined && !fault;
  if (!isStill) sharedStep = 0;
  report('');
  rememberStep(step, fresh);
  const startAt = (found?: Fault) => (fault || (clicked && found) ? Infinity : step);
  const onStep = rememberStep;
  const shown = await showScene({
    fields: fields(),
    editor,
    code,
    isTextbook,
    startAt,
    fault,
    onStep,
  });
  if (!shown || isTextbook) return;
  bench.note({ ran: shown.answered });
  // On a narrow screen the picture is above the code. A fault with a line is told in the code.
  if (clicked && !checked && !shown.fault?.site) $('scene').scrollIntoView({ block: 'nearest' });
}

function edit(): void {
  if (isStill) rememberStep(0);
  // The editor cannot be redrawn while it reports a change.
  else queueMicrotask(show);
}

function run(): void {
  void show({ clicked: true, step: sharedStep });
}

async function check(): Promise<void> {
  const algorithm = algorithmOf(fields());
  isStill = false;
  pause();
  report('Checking…');
  const verdict = await ask('check', algorithm.name, editor.text).catch(
    (error: Silence): Verdict => ({ passed: 0, fault: error.fault }),
  );
  const { passed, fault, fields: failing } = verdict;
  if (failing) lend(failing);
  if (!fault) takeBack();
  // Code that hung is not run again.
  const clicked = !fault || fault.kind !== 'endless' || failing !== undefined;
  if (!clicked) bench.note({ ran: false });
  await show({ clicked, checked: verdict, fresh: Boolean(failing) });
  if (fault) {
    const where = failing ? ' The smallest input that shows it is in the picture.' : '';
    return report(describe(fault, editor) + where);
  }
  const category = categories[containers[weakestFor(algorithm)].category];
  report(
    `Right on all ${counted(passed, 'input')}, with ${category} iterators, and within its comparisons.`,
    true,
  );
  bench.note({ passed: true });
  listExercises();
}

function listExercises(): void {
  const options = [...exercises.keys()].map(
    (name, i) => new Option(`${i + 1}. ${name}${hasPassed(name) ? ' ✓' : ''}`, name),
  );
  exerciseList.replaceChildren(new Option('Exercises…', ''), ...options);
  exerciseList.value = bench.version === 'exercise' ? fields().algorithm : '';
}

function open(version: Version): void {
  bench.open(fields().algorithm, version);
  sharedStep = 0;
  listExercises();
}

function openAddress(origin: Origin | null): void {
  const address = fromAddress(location);
  fill(address.fields);
  bench.openAddress(address, origin);
  sharedStep = bench.runnable === undefined ? address.step : 0;
  listExercises();
  void show({ step: address.step });
}

form.addEventListener('input', ({ target }) => {
  const { name } = target as HTMLInputElement;
  const fresh = name === 'algorithm' || name === 'container';
  if (fresh) replaceSample();
  else fill({});
  if (name === 'algorithm') open('textbook');
  void show({ fresh });
});
$('versions').addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  open(target.value as Version);
  void show({ fresh: true });
});
exerciseList.addEventListener('change', () => {
  if (!exerciseList.value) return;
  const algorithm = algorithmOf({ algorithm: exerciseList.value });
  fill(sampleFields(algorithm, weakestFor(algorithm)));
  open('exercise');
  $('workbench').scrollIntoView({ block: 'nearest' });
  void show({ fresh: true });
});
onCarry((values) => {
  fill({ values });
  void show({ fresh: true });
});
$('run').addEventListener('click', run);
$('check').addEventListener('click', check);
addEventListener('popstate', ({ state }) => openAddress(state));
openAddress(stateAtLoad());
