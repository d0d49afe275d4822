// An ESLint rule: in lib/, imports point down the floors and form no cycle. Types count too.
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { resolveSource } from './copies/declarations.js';

const lib = resolve(import.meta.dirname, '../lib');

/** The lowest first. The root entry stands above them all. */
export const FLOORS = [
  'iterator',
  'functional',
  'engine',
  'loops',
  'sources',
  'sorting',
  'algorithm',
  'numeric',
  'containers',
  'pipeline',
  'ranges',
  'seq',
  'async',
  'persistent',
  'testing',
  'node',
  'index.ts',
];

const floorOf = (path) => FLOORS.indexOf(relative(lib, path).split(sep)[0]);

const imports = new Map();

function importsOf(path) {
  if (!imports.has(path)) {
    const names = ts
      .preProcessFile(readFileSync(path, 'utf8'))
      .importedFiles.map(({ fileName }) => fileName);
    imports.set(
      path,
      names.filter((name) => name.startsWith('.')).map((name) => resolveSource(path, name)),
    );
  }
  return imports.get(path);
}

function leadsTo(path, goal, seen = new Set()) {
  if (seen.has(path)) return false;
  seen.add(path);
  return path === goal || importsOf(path).some((next) => leadsTo(next, goal, seen));
}

export const oneWayImports = {
  create: ({ filename, report }) => ({
    ':matches(ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration)[source.value=/^\\./]'(
      node,
    ) {
      const target = resolveSource(filename, node.source.value);
      const [from, to] = [filename, target].map(floorOf);
      if (to < 0 || to > from)
        report({ node, message: 'This import does not point down the floors.' });
      else if (leadsTo(target, filename)) report({ node, message: 'This import closes a cycle.' });
    },
  }),
};
