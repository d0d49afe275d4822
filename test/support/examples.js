// Finds the code examples of the docs, and runs one. A statement shows what it does in a comment,
// on its own line or the next: `// => value`, or `// throws Kind: the start of the message`.
import { deepStrictEqual, throws } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { examplesIn } from '../../scripts/example-imports.js';
import { bundled } from './bundle.js';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, extension, options) =>
  readdirSync(folder, options)
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));
const lineOf = (text, index) => text.slice(0, index).split('\n').length;

/** The fenced blocks of a page, in order. */
export function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    title: `${page}:${lineOf(text, index)}`,
  }));
}

/** An `output` block shows what the example before it prints, and an `input` block what it reads. */
export const pageExamples = () =>
  ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
    blocksOf(page).flatMap(({ language, code, title }, i, blocks) => {
      if (language !== 'ts' && language !== 'js') return [];
      const input = blocks[i + 1]?.language === 'input' ? blocks[i + 1].code : undefined;
      const after = blocks[input === undefined ? i + 1 : i + 2];
      const output = after?.language === 'output' ? after.code : '';
      return { title, code, input, output, internal: code.includes("from '../") };
    }),
  );

export const commentExamples = () =>
  filesIn('lib', '.ts', { recursive: true }).flatMap((file) => {
    const text = read(file);
    return examplesIn(file, text).map(({ code, index }) => ({
      title: `${file}:${lineOf(text, index)}`,
      code: `${code}\n`,
      output: '',
    }));
  });

/** Where an example stands for the compiler, and for its relative imports. */
export const pathOf = ({ title, internal }) =>
  join(internal ? 'lib/algorithm' : 'docs', `${title.replace(/\W/g, '-')}.ts`);

/** Turns each statement that shows a result into an assertion. */
export function withAssertions(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let checked = code;
  for (const statement of file.statements.filter(ts.isExpressionStatement).reverse()) {
    const claim = code.slice(statement.end).match(/^\s*\/\/ (?:=> (.*)|throws (\w+)(?:: (.*))?)/);
    if (!claim) continue;
    const [comment, value, kind, message = ''] = claim;
    const expression = statement.expression.getText();
    const assertion = kind
      ? `$throws(() => ${expression}, ${kind}, ${JSON.stringify(message)});`
      : `$equal(${expression}, ${value});`;
    checked =
      checked.slice(0, statement.getStart()) +
      assertion +
      checked.slice(statement.end + comment.length);
  }
  if (/\/\/ (=>|throws)/.test(checked)) throw new Error('A shown result follows no statement');
  return checked;
}

/** Whether an example needs a process of its own. */
export const needsScript = ({ code }) => /\b(withStack\(|printer\(\))/.test(code);

/** The script is written to the current folder. */
function runAsScript({ code, input }) {
  const stdin = { contents: code, loader: 'ts', resolveDir: import.meta.dirname };
  if (/\/\/ (=>|throws)/.test(code)) throw new Error('A script shows its results as output');
  writeFileSync('example.cjs', bundled({ stdin }));
  return execFileSync(process.execPath, ['example.cjs'], { input, encoding: 'utf8' });
}

/** Runs an example, and gives what it prints. */
export async function run(example, root) {
  if (needsScript(example)) return runAsScript(example);
  const { outputText } = ts.transpileModule(withAssertions(example.code), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const modules = {};
  for (const [, name] of outputText.matchAll(/require\("(.*?)"\)/g)) {
    const url = name.startsWith('.')
      ? pathToFileURL(join(root, dirname(pathOf(example)), name))
      : name;
    modules[name] = { __esModule: true, ...(await import(url)) };
  }
  let output = '';
  const scope = {
    exports: {},
    require: (name) => modules[name],
    console: { log: (...values) => (output += `${format(...values)}\n`) },
    $equal: deepStrictEqual,
    $throws: (act, kind, start) =>
      throws(act, (error) => error instanceof kind && error.message.startsWith(start)),
  };
  const body = `return (async () => {${outputText}})()`;
  await compileFunction(body, Object.keys(scope))(...Object.values(scope));
  return output;
}
