// The fields that choose a scene.
import { algorithms } from '../algorithms.js';
import { containers } from '../scenes/containers.js';
import { counted } from '../scenes/narration.js';
import { predicates } from '../scenes/predicates.js';
import { algorithmOf, sampleFields, usesOf } from '../scenes/settings.js';
import type { Fields, Settings } from '../scenes/types.js';
import { $, html } from './dom.js';

export const form = $<HTMLFormElement>('settings');

const control = (name: string) => form.elements.namedItem(name) as HTMLInputElement;

export const fields = (): Fields => Object.fromEntries(new FormData(form)) as unknown as Fields;

/** What the fields would hold if the user had typed nothing. */
let sample: Fields;
/** What a check has put there, which the user did not type either. */
let lent: Partial<Fields> = {};
/** What that replaced. */
let own: Fields;

export function fill(given: Partial<Fields>): void {
  for (const [name, text] of Object.entries(given))
    if (control(name).value !== text) control(name).value = text;
  const now = fields();
  sample = sampleFields(algorithmOf(now), now.container);
  for (const [name, used] of Object.entries(usesOf(now))) $(`${name}-field`).hidden = !used;
  $('choice').textContent = `${now.algorithm} on ${containers[now.container].title}`;
}

const holdsLent = (): boolean =>
  Object.entries(fields()).every(([name, text]) => lent[name as keyof Fields] === text);

/** Shows an input that a check has failed on. */
export function lend(given: Fields): void {
  if (!holdsLent()) own = fields();
  fill((lent = given));
}

/** Puts back what the form held before that, unless the user has changed it since. */
export function takeBack(): void {
  if (holdsLent()) fill(own);
}

/** What the user typed stays when the scene changes; a sample makes way for the next. */
export function replaceSample(): void {
  const now = fields();
  const next = Object.entries(sampleFields(algorithmOf(now), now.container));
  const untouched = (name: keyof Fields) => [sample[name], lent[name]].includes(now[name]);
  fill(Object.fromEntries(next.filter(([name]) => untouched(name as keyof Fields))));
}

/** Says how the values were taken, or marks the field that is at fault. */
export function annotate(settings?: Settings, faulty?: string): void {
  for (const input of form.elements as Iterable<HTMLInputElement>)
    input.ariaInvalid = input.name === faulty ? 'true' : null;
  const isText = fields().container === 'string';
  const noun = isText ? 'character' : typeof settings?.values[0] === 'string' ? 'word' : 'number';
  $('takes').textContent = isText ? 'any text' : 'numbers, as 3 1 4, or words';
  $('taken').textContent = settings ? ` (${counted(settings.values.length, noun)})` : '';
}

const groups = new Map<string, HTMLElement>();
for (const { name, family } of algorithms.values()) {
  if (!groups.has(family)) groups.set(family, html('optgroup', { label: family }));
  groups.get(family)!.append(new Option(name));
}
control('algorithm').append(...groups.values());
control('test').append(
  ...Object.entries(predicates).map(
    ([name, { words }]) => new Option(`x is ${words('value')}`, name),
  ),
);
form.addEventListener('submit', (event) => event.preventDefault());

// On a narrow screen the form is folded away, so that the page opens on the scene.
const wide = matchMedia('(width >= 48rem)');
const fold = () => ($<HTMLDetailsElement>('setup').open = wide.matches);
wide.addEventListener('change', fold);
fold();
