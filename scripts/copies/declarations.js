// Follows a name through the source to its declaration, and to all that this uses.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { COPIED } from '../variants.js';
import { buildError, descendants } from './rewrite.js';

export const LIB = resolve(import.meta.dirname, '../../lib');

export const resolveSource = (importer, path) =>
  resolve(dirname(importer), path.replace(/\.js$/, '.ts'));

const modules = new Map();

/** A parsed `file`, the values that it declares and imports, and the files that it passes on whole. */
export function moduleAt(path) {
  if (modules.has(path)) return modules.get(path);
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const module = { file, declared: new Map(), imported: new Map(), reexported: [] };
  for (const node of file.statements) {
    const specifier = node.moduleSpecifier?.text;
    const from = specifier?.startsWith('.') && resolveSource(path, specifier);
    // Of a function's overloads, the last has the body.
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node))
      module.declared.set(node.name.text, node);
    else if (ts.isVariableStatement(node))
      for (const { name } of node.declarationList.declarations)
        module.declared.set(name.text, node);
    else if (from && ts.isExportDeclaration(node)) module.reexported.push(from);
    else if (from && !node.importClause.isTypeOnly) {
      const { namedBindings } = node.importClause;
      for (const { name, propertyName = name, isTypeOnly } of namedBindings.elements ?? [
        namedBindings,
      ])
        if (!isTypeOnly) module.imported.set(name.text, { from, name: propertyName.text });
    }
  }
  modules.set(path, module);
  return module;
}

/** Where a value that the file at `path` knows as `name` is declared, if that is in lib/. */
export function find(path, name) {
  const { declared, imported, reexported } = moduleAt(path);
  if (declared.has(name)) return { name, path, node: declared.get(name) };
  if (imported.has(name)) return find(imported.get(name).from, imported.get(name).name);
  return reexported.map((source) => find(source, name)).find(Boolean);
}

/** The declaration behind `name` or `namespace.name`, if it is either. */
export function declarationOf(expression) {
  const path = expression.getSourceFile().fileName;
  if (ts.isIdentifier(expression)) return find(path, expression.text);
  const namespace =
    ts.isPropertyAccessExpression(expression) &&
    moduleAt(path).imported.get(expression.expression.text);
  return namespace ? find(namespace.from, expression.name.text) : undefined;
}

/** Whether a node reads a variable, as against declaring one or naming a property. */
export const isReference = (node) =>
  ts.isIdentifier(node) &&
  node.parent.propertyName !== node &&
  (node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent));

/** The text of a constant that is a plain number. */
export function numberOf({ declarationList }) {
  const value =
    declarationList?.flags & ts.NodeFlags.Const && declarationList.declarations[0].initializer;
  return value && ts.isNumericLiteral(value) ? value.text : undefined;
}

const isCopied = (path) =>
  COPIED.some((start) => relative(LIB, path).replaceAll('\\', '/').startsWith(start));

/**
 * What some declarations use, directly or not. `own` is what a copy declares for itself, and `shared`
 * what it is handed. Constants that are plain numbers come apart, to be written in: V8 looks up a
 * name in a loop that it compiles as it runs.
 */
export function reach(roots) {
  const found = new Map();
  const [own, shared, numbers] = [[], [], {}];
  const visit = (declaration, isOwn) => {
    const { name, path, node } = declaration;
    if (found.get(name) === node) return;
    if (found.has(name)) throw buildError(node, `a copy would have two things called ${name}`);
    found.set(name, node);
    if (node.declarationList && !(node.declarationList.flags & ts.NodeFlags.Const))
      throw buildError(node, `a copy would not see ${name} change`);
    if (numberOf(node)) return void (numbers[name] = numberOf(node));
    for (const used of isOwn ? [...descendants(node)].filter(isReference) : []) {
      const next = find(path, used.text);
      if (next && next.name !== used.text)
        throw buildError(used, `a copy cannot rename ${next.name}`);
      if (next) visit(next, next.path === path || isCopied(next.path));
      else if (moduleAt(path).imported.has(used.text))
        throw buildError(used, 'a copy cannot use a namespace');
    }
    (isOwn ? own : shared).push(declaration);
  };
  for (const root of roots) visit(root, true);
  return { own, shared, numbers };
}
