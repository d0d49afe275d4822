// Shows each step of a run in the picture, in words and in the code.
import { meaningOf } from '../scenes/meanings.js';
import { narrate, returned } from '../scenes/narration.js';
import { brokenAssumption } from '../scenes/preconditions.js';
import { replay } from '../scenes/replay.js';
import type { Fault, Run, Settings } from '../scenes/types.js';
import { $, reveal } from './dom.js';
import type { Editor } from './editor.js';
import { painter } from './picture.js';
import type { Film } from './player.js';

const HEADLINES: Record<Fault['kind'], string> = {
  syntax: 'Cannot run',
  throw: 'Threw',
  endless: 'Did not end',
  category: 'Used more than the category offers',
  range: 'Stepped outside the range',
  result: 'Wrong result',
  comparisons: 'Too many comparisons',
};

export function describe({ kind, message, site }: Fault, editor: Editor): string {
  return `${HEADLINES[kind]}${site ? `, at line ${editor.lineOf(site).number}` : ''}. ${message}`;
}

/** What happened last, and what it means. */
function lastWords(settings: Settings, { outcome, fault }: Run, editor: Editor): string[] {
  if (fault) return ['', describe(fault, editor)];
  const result = returned(outcome!);
  const meaning = brokenAssumption(settings) ? '' : meaningOf(settings, outcome!);
  return [result === 'nothing' ? 'Done.' : `Returns ${result}.`, meaning];
}

/** The step after the run's own is its end. Code that has not run has none. */
export function filmOf(
  settings: Settings,
  run: Run,
  editor: Editor,
  onDraw: (step: number) => void,
): Film {
  const { steps, outcome, fault } = run;
  const length = outcome || fault ? steps.length + 1 : 0;
  const invitation =
    length > 0 ? 'Press Play, or step with ← and →.' : 'Press Run to step through this code.';
  let paint: ReturnType<typeof painter>;
  const namesRow = Object.keys(run.rows).length > 1;

  function draw(at: number): void {
    const moment = replay(run, at);
    const step = steps[at - 1];
    const ended = at > steps.length;
    $('picture').replaceChildren(...paint(moment, step, ended));
    for (const lit of $('picture').querySelectorAll('.row [data-event]'))
      reveal(lit.closest('.pane, #picture')!, lit.getBoundingClientRect());

    const [event, meaning = ''] = ended
      ? lastWords(settings, run, editor)
      : [step ? narrate(step, namesRow) : invitation];
    $('event').textContent = event;
    $('outcome').textContent = meaning;
    $('outcome').classList.toggle('fault', Boolean(fault));
    for (const [type, count] of Object.entries(moment.counts))
      $(`count-${type}`).textContent = String(count);

    const site = ended ? (fault?.site ?? run.end.site) : step?.site;
    editor.light(site, step?.type, fault);
    $('line').textContent = site ? editor.lineOf(site).text.trim() : '';
    $('line').dataset.event = step?.type;
    onDraw(at);
  }
  function layOut(): void {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    paint = painter(settings, run, $('picture').offsetWidth / rem);
  }
  return { length, layOut, draw };
}
