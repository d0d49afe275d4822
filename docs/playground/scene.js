// Shows what the fields of the form ask for: a run, or why there is none.
import { abilities, allows, demandsOf } from './abilities.js';
import { toAddress } from './address.js';
import { algorithms } from './algorithms.js';
import { codeFor } from './code.js';
import { $, html } from './dom.js';
import { narrate, outcome, refusal } from './narration.js';
import { painter } from './picture.js';
import * as player from './player.js';
import { record, replay } from './record.js';
import { InputError, parse } from './settings.js';

const INVITATION = 'Press Play, or step with the arrow keys.';

function showHeading(algorithm, container, { category, needs }) {
  $('name').textContent = algorithm.name;
  $('needs').textContent = `this call needs ${category} iterators`;
  $('summary').textContent = algorithm.summary;
  const line = (title, has) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, title),
      ...abilities.map((ability) => {
        const lacking = needs.includes(ability) && !allows(container, ability);
        return html('td', { class: lacking ? 'lacking' : undefined }, has(ability) ? 'yes' : 'no');
      }),
    );
  $('abilities').replaceChildren(
    html('tr', {}, html('td', {}), ...abilities.map((name) => html('th', { scope: 'col' }, name))),
    line('offered', (ability) => allows(container, ability)),
    line('needed', (ability) => needs.includes(ability)),
  );
}

function play(settings, run, startAt, onRest) {
  const { events } = run;
  const paint = painter(settings, run);
  const namesRow = Object.keys(run.rows).length > 1;
  function draw(step) {
    const moment = replay(run, step);
    const done = step === events.length;
    const event = events[step - 1];
    $('picture').replaceChildren(...paint(moment, done ? undefined : event, done));
    $('event').textContent = event ? narrate(event, namesRow) : done ? '' : INVITATION;
    $('outcome').textContent = done ? outcome(run) : '';
    for (const type in moment.counts) $(`count-${type}`).textContent = moment.counts[type];
  }
  player.load({ length: events.length, draw, onRest }, startAt);
}

/** Gives the name of the field that is at fault, if one is. */
export function showScene(fields, startAt) {
  const algorithm = algorithms.get(fields.algorithm);
  const demands = demandsOf(algorithm);
  const remember = (step) => history.replaceState(null, '', toAddress(fields, step));
  showHeading(algorithm, fields.container, demands);
  $('message').textContent = $('thrown').textContent = $('code').textContent = '';

  let settings, run;
  try {
    settings = parse(fields);
    $('code').textContent = codeFor(settings);
    run = record(settings);
  } catch (error) {
    const missing = demands.needs.filter((ability) => !allows(fields.container, ability));
    if (error instanceof InputError) {
      $('message').textContent = error.message;
    } else {
      if (missing.length > 0) $('message').textContent = refusal(fields.container, missing);
      $('thrown').textContent = error;
    }
    player.eject();
    remember(0);
    return error.field;
  }

  const { holds, assumes } = algorithm.sample;
  if (holds?.(settings) === false) {
    $('message').textContent =
      `${algorithm.name} assumes ${assumes}. Without that, its result means nothing.`;
  }
  play(settings, run, startAt, remember);
}
