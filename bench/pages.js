import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

/** Replaces what a page has between the comments `NAME` and `end of NAME`. */
export async function rewritePart(page, name, lines) {
  const filepath = join(import.meta.dirname, '..', page);
  const text = readFileSync(filepath, 'utf8').replace(
    RegExp(`(?<=<!-- ${name} -->).*(?=<!-- end of ${name} -->)`, 's'),
    () => `\n\n${lines.join('\n')}\n\n`,
  );
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
