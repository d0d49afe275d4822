import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** From the name of each entry point to its source file. */
export const entries = Object.fromEntries(
  Object.entries(exports)
    .filter(([, entry]) => entry['halfopen-source'])
    .map(([path, entry]) => [`halfopen${path.slice(1)}`, resolve(entry['halfopen-source'])]),
);

/** Whether this run tests `lib/`, and not `dist/`. */
export const onSource = import.meta.resolve('halfopen').endsWith('.ts');

const options = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: ['node'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  customConditions: onSource ? ['halfopen-source'] : [],
  strict: true,
  noEmit: true,
};

/** Parsed once for all programs. */
const parsed = new Map();

/** A program of the library and of `files`, which go from a path to a text and need not exist. */
export function compile(files) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [resolve(path), text]));
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, how) => {
    if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), how);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, how));
    return parsed.get(path);
  };
  return ts.createProgram([...Object.values(entries), ...texts.keys()], options, host);
}

/** The compile errors of one file, as text. */
export function errorsIn(program, path) {
  const file = program.getSourceFile(resolve(path));
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ` +
      ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}
