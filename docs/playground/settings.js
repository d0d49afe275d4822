// From the text of the form, which is also that of the URL, to a run.
import { algorithms } from './algorithms.js';
import { containers } from './record.js';

const MAX_VALUES = 32;
const MAX_LENGTH = 12;

export const DEFAULTS = {
  algorithm: 'lowerBound',
  container: 'array',
  values: algorithms.get('lowerBound').sample.values,
  value: '5',
  middle: '4',
};

export class InputError extends Error {
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

const isNumber = (text) => /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text);

/** Which of the optional fields an algorithm has a use for. */
export const usesOf = ({ call }) => ({
  value: call.includes('value') || call.includes('pred'),
  middle: call.includes('middle'),
});

export function fromUrl(query) {
  const given = Object.fromEntries(new URLSearchParams(query));
  if (!algorithms.has(given.algorithm)) given.algorithm = DEFAULTS.algorithm;
  if (!Object.hasOwn(containers, given.container)) delete given.container;
  return { ...DEFAULTS, values: algorithms.get(given.algorithm).sample.values, ...given };
}

export function parse(fields) {
  const algorithm = algorithms.get(fields.algorithm);
  const uses = usesOf(algorithm);
  const texts = fields.values.split(/[\s,]+/).filter(Boolean);
  if (texts.length > MAX_VALUES) {
    throw new InputError('values', `That is ${texts.length} values. Keep to ${MAX_VALUES}.`);
  }
  const sought = fields.value.trim();
  if (uses.value && sought === '') throw new InputError('value', 'Type a value.');

  const numeric = isNumber(texts[0] ?? sought);
  const convert = (field, text) => {
    if (text.length > MAX_LENGTH) {
      throw new InputError(
        field,
        `“${text.slice(0, MAX_LENGTH)}…” is longer than ${MAX_LENGTH} characters.`,
      );
    }
    if (isNumber(text) === numeric) return numeric ? Number(text) : text;
    const kind = numeric ? 'a word among numbers' : 'a number among words';
    throw new InputError(field, `“${text}” is ${kind}, and the two have no order. Use one kind.`);
  };
  const values = texts.map((text) => convert('values', text));
  const value = uses.value ? convert('value', sought) : undefined;

  const middle = uses.middle ? Number(fields.middle) : 0;
  if (uses.middle && !(/^\d+$/.test(fields.middle.trim()) && middle <= values.length)) {
    throw new InputError('middle', `middle must be a whole number from 0 to ${values.length}.`);
  }
  return { algorithm, container: fields.container, values, value, middle };
}
