// A moment, to and from the URL. People share addresses, so a name here is for good.
import { algorithms } from '../algorithms.js';
import { containers } from './containers.js';
import { predicates } from './predicates.js';
import { algorithmOf, sampleFields, usesOf } from './settings.js';
import type { ContainerName, Fields } from './types.js';

/** Which text runs: the textbook's, the student's copy of that, or their go at the exercise. */
export type Version = 'textbook' | 'copy' | 'exercise';

export interface Address {
  fields: Fields;
  step: number;
  version: Version;
  /** It goes after the `#`, which a browser sends to no server. */
  code?: string;
}

/** Takes `?algorithm=sort&step=3`, the same after `#`, or just `#sort`. */
export function fromAddress({ search, hash }: { search: string; hash: string }): Address {
  const fragment = new URLSearchParams(hash.slice(1).replace(/^\w+$/, 'algorithm=$&'));
  const inFragment = algorithms.has(fragment.get('algorithm') ?? '');
  const given = Object.fromEntries(inFragment ? fragment : new URLSearchParams(search));
  const oneOf = (known: string[], name: string, otherwise: string) =>
    known.includes(given[name]) ? given[name] : otherwise;

  const algorithm = oneOf([...algorithms.keys()], 'algorithm', 'lowerBound');
  const container = oneOf(Object.keys(containers), 'container', 'array') as ContainerName;
  const fields = sampleFields(algorithmOf({ algorithm }), container);
  fields.test = oneOf(Object.keys(predicates), 'test', fields.test);
  for (const name of ['values', 'second', 'value', 'middle', 'room'] as const)
    fields[name] = given[name] ?? fields[name];
  const code = fragment.get('code') ?? undefined;
  const version = oneOf(['copy', 'exercise'], 'version', code ? 'copy' : 'textbook') as Version;
  return { fields, step: parseInt(given.step) || 0, version, code };
}

export function toAddress({ fields, step, version, code }: Address): string {
  const uses = usesOf(fields);
  const query = new URLSearchParams(
    Object.entries(fields).filter(([name]) => uses[name as keyof Fields] ?? true),
  );
  if (version !== 'textbook') query.set('version', version);
  query.set('step', String(step));
  return `?${query}${code ? `#${new URLSearchParams({ code })}` : ''}`;
}
