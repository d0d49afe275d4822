// Follows a name through the source to its declaration, and to all that this uses.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

export const resolveSource = (importer, path) =>
  resolve(dirname(importer), path.replace(/\.js$/, '.ts'));

const modules = new Map();

/** The values that a file declares and imports, by name, and the files that it passes on whole. */
function moduleAt(path) {
  if (modules.has(path)) return modules.get(path);
  const module = { declared: new Map(), imported: new Map(), reexported: [] };
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  for (const node of file.statements) {
    const from = node.moduleSpecifier && resolveSource(path, node.moduleSpecifier.text);
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node))
      module.declared.set(node.name.text, node);
    else if (ts.isVariableStatement(node))
      module.declared.set(node.declarationList.declarations[0].name.text, node);
    else if (ts.isExportDeclaration(node)) module.reexported.push(from);
    else if (ts.isImportDeclaration(node) && !node.importClause.isTypeOnly) {
      const { namedBindings } = node.importClause;
      for (const { name, isTypeOnly } of namedBindings.elements ?? [namedBindings])
        if (!isTypeOnly) module.imported.set(name.text, from);
    }
  }
  modules.set(path, module);
  return module;
}

/** Where a value that the file at `path` knows as `name` is declared, if that is in lib/. */
export function find(path, name) {
  const { declared, imported, reexported } = moduleAt(path);
  if (declared.has(name)) return { name, path, node: declared.get(name) };
  const sources = imported.has(name) ? [imported.get(name)] : reexported;
  return sources.map((source) => find(source, name)).find(Boolean);
}

/** The declaration behind `name` or `namespace.name`. */
export function declarationOf(path, expression) {
  const found = ts.isPropertyAccessExpression(expression)
    ? find(moduleAt(path).imported.get(expression.expression.text), expression.name.text)
    : ts.isIdentifier(expression) && find(path, expression.text);
  if (found) return found;
  throw new Error(`${path}: only a function that is passed by its name can be copied`);
}

function* namesIn(node) {
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
  const { parent } = node;
  if (ts.isIdentifier(node) && (parent.name !== node || ts.isShorthandPropertyAssignment(parent)))
    yield node.text;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* namesIn(child);
}

const ALWAYS_COPIED = /lib.(loops.[\w-]+|functional.bind)\.ts$/;

/**
 * What some declarations use, directly or not. `own` is they, and what they reach in their files,
 * in lib/loops and in bind.ts; `shared` is what they reach elsewhere. Constants that are plain
 * numbers come apart, to be written in: V8 looks up a name in a loop that it compiles as it runs.
 */
export function reach(roots) {
  const found = new Map();
  const own = [];
  const shared = [];
  const numbers = {};
  const visit = (declaration, isOwn) => {
    const { name, path, node } = declaration;
    if (found.get(name) === node) return;
    if (found.has(name)) throw new Error(`${path}: a copy would have two things called ${name}`);
    found.set(name, node);
    const list = node.declarationList;
    const constant = list?.flags & ts.NodeFlags.Const && list.declarations[0].initializer;
    if (constant && ts.isNumericLiteral(constant)) {
      numbers[name] = constant.text;
      return;
    }
    for (const used of isOwn ? namesIn(node) : []) {
      const next = find(path, used);
      if (next) visit(next, next.path === path || ALWAYS_COPIED.test(next.path));
    }
    (isOwn ? own : shared).push(declaration);
  };
  for (const root of roots) visit(root, true);
  return { own, shared, numbers };
}
