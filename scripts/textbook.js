// The text that the playground shows of an algorithm: its file in docs/textbook, followed by the
// files that this builds on, so that each step of a run has a line.
import { readFileSync } from 'node:fs';

const IMPORT = /^import (type )?\{([^}]*)\} from '(.*)';\n/gm;
const WIDTH = 72;

export const fileOf = (name) =>
  `docs/textbook/${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}.ts`;

function importOf(keyword, names) {
  const list = [...names].sort().join(', ');
  const line = `${keyword} { ${list} } from 'halfopen';\n`;
  if (line.length <= WIDTH + 1) return list && line;
  return `${keyword} {\n${list.replace(/(.{1,68})(?: |$)/g, '  $1\n')}} from 'halfopen';\n`;
}

export function listingOf(name) {
  const [functions, values, types] = [new Set([name]), new Set(), new Set()];
  const bodies = [];
  for (const wanted of functions) {
    const text = readFileSync(fileOf(wanted), 'utf8');
    for (const [, isType, names, from] of text.matchAll(IMPORT)) {
      const set = from !== 'halfopen' ? functions : isType ? types : values;
      for (const imported of names.match(/\w+/g)) set.add(imported);
    }
    const body = text.replace(IMPORT, '');
    bodies.push(wanted === name ? body : body.replace(/^export /m, ''));
  }
  return importOf('import', values) + importOf('import type', types) + bodies.join('');
}
