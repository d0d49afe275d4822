// Moves through the steps of a run, by button, key, slider or timer.
import { $ } from './dom.js';

export interface Film {
  length: number;
  /** Before the first `draw`, and when the width changes. */
  layOut(): void;
  draw(step: number): void;
}

const slider = $<HTMLInputElement>('progress');
const controls = $<HTMLFieldSetElement>('controls');

/** Undefined while there is nothing to play. */
let film: Film | undefined;
let step = 0;
let timer: number | undefined;

function show(wanted: number): void {
  const { length, draw } = film!;
  step = Math.max(0, Math.min(wanted, length));
  draw(step);
  Object.assign(slider, { max: length, value: step });
  $('position').textContent = `${step} / ${length}`;
}

export function pause(): void {
  clearTimeout(timer);
  timer = undefined;
  $('play').textContent = 'Play';
  $('narration').ariaLive = 'polite';
}

function seek(wanted: number): void {
  pause();
  show(wanted);
}

function tick(): void {
  show(step + 1);
  if (step === film!.length) pause();
  else timer = setTimeout(tick, Number($<HTMLSelectElement>('pace').value));
}

function togglePlay(): void {
  if (timer) return pause();
  if (step === film!.length) step = 0;
  $('play').textContent = 'Pause';
  $('narration').ariaLive = 'off';
  tick();
}

export function load(next: Film, startAt: number): void {
  film = next;
  film.layOut();
  controls.disabled = film.length === 0;
  seek(startAt);
}

/** Leaves the picture as it is, and the buttons without effect. */
export function eject(): void {
  pause();
  film = undefined;
}

/** By the button's id: its key, and what both do. */
const actions: Record<string, [string, () => void]> = {
  start: ['Home', () => seek(0)],
  back: ['ArrowLeft', () => seek(step - 1)],
  play: [' ', togglePlay],
  forward: ['ArrowRight', () => seek(step + 1)],
  finish: ['End', () => seek(Infinity)],
};

/** Left and right step even from a choice, which keeps up and down for itself. */
function ownersOf(key: string): string {
  const typing = 'input:not([type=radio], [type=range]), [contenteditable=true]';
  if (key === ' ') return `${typing}, select, button, summary, [type=radio]:not(:checked)`;
  return key.startsWith('Arrow') ? typing : `${typing}, select`;
}

for (const [id, [, act]] of Object.entries(actions))
  $(id).addEventListener('click', () => film && act());
slider.addEventListener('input', () => film && seek(slider.valueAsNumber));
let width = innerWidth;
addEventListener('resize', () => {
  // A phone changes only the height, to make room for its keyboard.
  if (film && width !== innerWidth) {
    film.layOut();
    show(step);
  }
  width = innerWidth;
});
document.addEventListener('keydown', (event) => {
  const [, act] = Object.values(actions).find(([key]) => key === event.key) ?? [];
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!act || modified || (event.target as Element).matches(ownersOf(event.key))) return;
  event.preventDefault();
  if (film) act();
});
