// Joins the form, the URL and the player.
import { algorithms } from './algorithms.js';
import { element, slots } from './cells.js';
import { containers, record, replay, weakestFor } from './record.js';
import { fromUrl, InputError, parse, usesOf } from './settings.js';
import { codeFor, missingConcept, narrate, outcome, positionsIn } from './text.js';

const $ = (id) => document.getElementById(id);
const form = $('settings');
const fields = () => Object.fromEntries(new FormData(form));

let settings;
/** Undefined while the form has a fault. */
let run;
let step = 0;
let timer;

function load(startAt = 0) {
  const algorithm = algorithms.get(fields().algorithm);
  const weakest = weakestFor(algorithm);
  for (const [name, used] of Object.entries(usesOf(algorithm))) $(`${name}-field`).hidden = !used;
  for (const input of form.elements) input.removeAttribute('aria-invalid');
  $('name').textContent = algorithm.name;
  $('needs').textContent = `needs ${containers[weakest].concept} iterators`;
  $('summary').textContent = algorithm.summary;

  settings = run = undefined;
  let message = '';
  try {
    settings = parse(fields());
    run = record(settings);
    const { holds, assumes } = algorithm.sample;
    if (holds?.(settings) === false) {
      message = `${algorithm.name} assumes ${assumes}. Without that, its result means nothing.`;
    }
  } catch (error) {
    if (error instanceof InputError) form.elements[error.field].setAttribute('aria-invalid', true);
    const tooWeak = error instanceof TypeError;
    message = tooWeak ? missingConcept(algorithm.name, settings.container, weakest) : error.message;
  }
  $('message').textContent = message;
  $('code').textContent = settings ? codeFor(settings) : '';
  $('code-panel').hidden = !settings;
  $('player').hidden = !run;
  seek(startAt);
}

function show(wanted) {
  const total = run?.events.length ?? 0;
  step = Math.max(0, Math.min(wanted, total));
  if (!run) return;
  const { items, counts, event } = replay(run, step);
  const done = step === total;
  const marks = {
    first: [0],
    middle: usesOf(settings.algorithm).middle ? [settings.middle] : [],
    last: [items.length],
    result: done ? positionsIn(run.result) : [],
  };
  $('cells').style.setProperty('--slots', items.length + 1);
  $('cells').dataset.container = settings.container;
  $('cells').replaceChildren(...slots(items, done ? undefined : event, marks));
  $('event').textContent = done && !event ? '' : narrate(event);
  $('outcome').textContent = done ? outcome(run.result) : '';
  for (const type in counts) $(`count-${type}`).textContent = counts[type];
  Object.assign($('progress'), { max: total, value: step });
  $('position').textContent = `${step} / ${total}`;
}

/** Stops the player at a step, and puts that in the URL. */
function seek(wanted) {
  clearTimeout(timer);
  timer = undefined;
  $('play').textContent = 'Play';
  $('narration').ariaLive = 'polite';
  show(wanted);
  history.replaceState(null, '', `?${new URLSearchParams({ ...fields(), step })}`);
}

function togglePlay() {
  if (timer) return seek(step);
  if (step === run.events.length) show(0);
  $('play').textContent = 'Pause';
  $('narration').ariaLive = 'off';
  (function tick() {
    show(step + 1);
    if (step === run.events.length) seek(step);
    else timer = setTimeout(tick, Number($('pace').value));
  })();
}

const actions = {
  start: () => seek(0),
  back: () => seek(step - 1),
  play: togglePlay,
  forward: () => seek(step + 1),
  finish: () => seek(Infinity),
};
const keys = {
  Home: 'start',
  ArrowLeft: 'back',
  ' ': 'play',
  ArrowRight: 'forward',
  End: 'finish',
};

for (const id in actions) $(id).addEventListener('click', actions[id]);
$('progress').addEventListener('input', ({ target }) => seek(Number(target.value)));
document.addEventListener('keydown', (event) => {
  const owners = event.key === ' ' ? 'input, select, button' : 'input, select';
  const taken = event.target.matches(owners) || event.altKey || event.ctrlKey || event.metaKey;
  if (taken || !run || !keys[event.key]) return;
  event.preventDefault();
  actions[keys[event.key]]();
});

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  // Values that the user typed stay when the algorithm changes; a sample makes way for the next.
  const isSample = [...algorithms.values()].some(({ sample }) => sample.values === fields().values);
  if (target.name === 'algorithm' && isSample) {
    form.elements.values.value = algorithms.get(target.value).sample.values;
  }
  load();
});

const groups = new Map();
for (const { name, family } of algorithms.values()) {
  if (!groups.has(family))
    groups.set(family, Object.assign(element('optgroup', ''), { label: family }));
  groups.get(family).append(new Option(name));
}
form.elements.algorithm.append(...groups.values());

const start = fromUrl(location.search);
for (const name in fields()) form.elements[name].value = start[name];
load(parseInt(start.step) || 0);
