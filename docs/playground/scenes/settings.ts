// From the text of the form to the settings of a run.
import { algorithms } from '../algorithms.js';
import { predicates } from './predicates.js';
import type { Algorithm, ContainerName, Fields, Settings, Value } from './types.js';

export const MAX_VALUES = 32;
const MAX_LENGTH = 12;

export class InputError extends Error {
  constructor(
    readonly field: keyof Fields,
    message: string,
  ) {
    super(message);
  }
}

export const algorithmOf = (fields: Pick<Fields, 'algorithm'>): Algorithm =>
  algorithms.get(fields.algorithm)!;

/** 1 is a, 2 is b, and so on as far as z, so what was in order stays in order. */
const spell = (numbers: string): string =>
  numbers.replace(/\d+ ?/g, (n) => (9 + Math.min(Number(n), 26)).toString(36));

/** The text of each field of the form, until the user types something else. */
export function sampleFields({ name, sample }: Algorithm, container: ContainerName): Fields {
  const { values, second = '', asText } = sample;
  const rest = { test: 'less', value: '5', middle: '4', room: '4' };
  const fields = { algorithm: name, container, values, second, ...rest };
  if (container !== 'string') return fields;
  const spelled = { values: spell(values), second: spell(second), value: spell(fields.value) };
  return { ...fields, ...spelled, ...asText };
}

/** Which of the optional fields have a use. */
export function usesOf(fields: Fields): Partial<Record<keyof Fields, boolean>> {
  const { call } = algorithmOf(fields);
  return {
    second: call.includes('first2'),
    test: call.includes('pred'),
    value: call.includes('pred') ? !predicates[fields.test].ofNumbers : call.includes('value'),
    middle: call.includes('middle'),
    room: call.includes('outLast'),
  };
}

export function parse(fields: Fields): Settings {
  const uses = usesOf(fields);
  const syntax = fields.container === 'string' ? characters : wordsOrNumbers(fields);
  function list(field: 'values' | 'second'): Value[] {
    const texts = syntax.split(fields[field]);
    if (texts.length <= MAX_VALUES) return texts.map((text) => syntax.convert(field, text));
    throw new InputError(field, `That is ${texts.length} values. Keep to ${MAX_VALUES}.`);
  }
  const values = list('values');
  return meaningful({
    algorithm: algorithmOf(fields),
    container: fields.container,
    values,
    second: uses.second ? list('second') : undefined,
    test: uses.test ? fields.test : undefined,
    value: uses.value ? syntax.convert('value', fields.value) : undefined,
    middle: uses.middle ? wholeNumber('middle', fields.middle, values.length) : undefined,
    room: uses.room ? wholeNumber('room', fields.room, MAX_VALUES) : undefined,
  });
}

/** What to type for a list of values. */
export const typed = (values: Value[], container: ContainerName): string =>
  values.join(container === 'string' ? '' : ' ');

function meaningful(settings: Settings): Settings {
  const { algorithm, container, values, test } = settings;
  const { name } = algorithm;
  if (values.length === 0 && (name === 'pushHeap' || name === 'popHeap'))
    throw new InputError('values', `${name} moves a value, and the range is empty.`);
  if (typeof values[0] !== 'string') return settings;
  const [kind, field] =
    container === 'string' ? (['letters', 'container'] as const) : (['words', 'values'] as const);
  if (name === 'adjacentDifference')
    throw new InputError(field, `${name} subtracts, and ${kind} have no difference. Use numbers.`);
  if (test && predicates[test].ofNumbers)
    throw new InputError('test', `Only numbers are ${test}, not ${kind}. Choose another test.`);
  return settings;
}

interface Syntax {
  split(text: string): string[];
  convert(field: keyof Fields, text: string): Value;
}

/** The elements of a string are its UTF-16 units, spaces and all. */
const characters: Syntax = {
  split: (text) => text.split(''),
  convert(field, text) {
    if (text.length === 1) return text;
    throw new InputError(field, 'Type one character, as that is what a string holds.');
  },
};

/** A minus may be the sign or a dash that came with pasted text. */
const toNumber = (text: string): number => Number(text.replace(/[−–]/g, '-'));
const isNumber = (text: string): boolean => /\d/.test(text) && !Number.isNaN(toNumber(text));

const IN_BRACKETS = /^\s*[[{(]([^[\]{}()]*)[\]})][\s;]*$/;

/** Takes a list as it is written in prose or in a program. Other brackets are parts of words. */
const split = (text: string): string[] =>
  text
    .replace(IN_BRACKETS, '$1')
    .split(/[\s,;]+/)
    .filter(Boolean);

/** Most of the values decide which they all are, so that the odd one out gets the blame. */
function wordsOrNumbers(fields: Fields): Syntax {
  const other = usesOf(fields).second ? fields.second : fields.value;
  const voters = [fields.values, other].map(split).find((texts) => texts.length > 0) ?? [];
  const numeric = 2 * voters.filter(isNumber).length >= voters.length;
  function convert(field: keyof Fields, given: string): Value {
    const text = given.replace(/^\s+|[\s,;]+$/g, '');
    if (text === '') throw new InputError(field, 'Type a value.');
    if (text.length > MAX_LENGTH) {
      const start = text.slice(0, MAX_LENGTH);
      throw new InputError(field, `“${start}…” is longer than ${MAX_LENGTH} characters.`);
    }
    if (isNumber(text) !== numeric) {
      const kind = numeric ? 'a word among numbers' : 'a number among words';
      throw new InputError(field, `“${text}” is ${kind}, and the two have no order. Use one kind.`);
    }
    if (!numeric) return text.replace(/^(["'])(.+)\1$/, '$2');
    if (Number.isFinite(toNumber(text))) return toNumber(text);
    throw new InputError(field, `“${text}” is too large for a number.`);
  }
  return { split, convert };
}

function wholeNumber(field: keyof Fields, text: string, max: number): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= max) return Number(text);
  throw new InputError(field, `${field} must be a whole number from 0 to ${max}.`);
}
