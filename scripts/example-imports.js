// The example in a doc comment leaves out its imports. The site shows it, and the tests run it, with
// those that this works out.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '..');

/** From each entry to its exports, each as an import names it: `sort`, or `type Range`. */
const exported = new Map();
const list = readFileSync(join(root, 'test/exports.txt'), 'utf8');
for (const [, entry, specifier, name] of list.matchAll(/^(\S+) ((?:type )?(\w+))$/gm)) {
  if (!exported.has(entry)) exported.set(entry, new Map());
  exported.get(entry).set(name, specifier);
}

/** Its names are also those of the root entry, so it is imported whole. */
export const RANGES = "import * as ranges from 'halfopen/ranges';";
exported.delete('halfopen/ranges');

/** The names that `code` uses and does not declare, with the errors that it says it throws. */
function freeNamesIn(code) {
  const used = new Set(code.match(/(?<=\/\/ throws )\w+/g));
  const declared = new Set();
  const visit = (node) => {
    const { parent, text } = node;
    if (!ts.isIdentifier(node)) ts.forEachChild(node, visit);
    else if (ts.isShorthandPropertyAssignment(parent)) used.add(text);
    else if (parent.name !== node && parent.propertyName !== node) used.add(text);
    else if (declaresName(parent)) declared.add(text);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));
  return new Set([...used].filter((name) => !declared.has(name)));
}

const declaresName = (node) =>
  !ts.isPropertyAccessExpression(node) &&
  !ts.isObjectLiteralElement(node) &&
  !ts.isClassElement(node) &&
  !ts.isTypeElement(node);

/** A name is sought first in the entry of the file's own folder, and then from the root entry on. */
function importsFor(file, code) {
  const [folder] = relative(join(root, 'lib'), file).split(sep);
  const wanted = freeNamesIn(code);
  const lines = new Map();
  for (const entry of new Set([`halfopen/${folder}`, ...exported.keys()])) {
    const found = [...(exported.get(entry) ?? [])].filter(([name]) => wanted.delete(name));
    const specifiers = found.map(([, specifier]) => specifier).join(', ');
    if (specifiers) lines.set(entry, `import { ${specifiers} } from '${entry}';`);
  }
  if (wanted.has('ranges')) lines.set('halfopen/ranges', RANGES);
  return [...lines.keys()].sort().map((entry) => lines.get(entry));
}

const EXAMPLE = /(?<=@example\n).*?(?=\n *\*(?:\/| @))/gs;

function whole(file, body) {
  const code = body.replace(/^ *\* ?/gm, '');
  return `${importsFor(file, code).join('\n')}\n\n${code}`.trim();
}

/** The examples in the text of a file of lib/, each with its imports and its offset. */
export const examplesIn = (file, text) =>
  [...text.matchAll(EXAMPLE)].map(({ 0: body, index }) => ({ code: whole(file, body), index }));

/** The text of a file of lib/, with the imports written into its examples. */
export const withImports = (file, text) =>
  text.replace(EXAMPLE, (body) => whole(file, body).replace(/^/gm, ' * '));
