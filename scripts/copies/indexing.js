// Makes a loop's access the array itself. It follows the value, from the loop's first parameter
// and from each call of `accessTo`, through every function that is handed it. No type has a say.
import ts from 'typescript';
import { find, isReference, LIB } from './declarations.js';
import { buildError, descendants } from './rewrite.js';

/** Each method of lib/engine/array-access.ts, for an array `a`. */
const METHODS = {
  read: (a, i) => `${a}[${i}]`,
  write: (a, i, value) => `void (${a}[${i}] = ${value})`,
  put: (a, i, value) => `${a}[${i}] = ${value}, ${i} + 1`,
  next: (a, i) => `${i} + 1`,
  prev: (a, i) => `${i} - 1`,
  same: (a, i, j) => `${i} === ${j}`,
  skip: (a, i, n) => `${i} + ${n}`,
  count: (a, first, last) => `${last} - ${first}`,
};
/** These use a cursor twice, or out of turn. */
const NEEDS_NAMES = { put: 1, count: 2 };

const calleeOf = (node) =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression)
    ? find(node.getSourceFile().fileName, node.expression.text)
    : undefined;

const isAccessTo = (node) =>
  calleeOf(node)?.node === find(`${LIB}/engine/array-access.ts`, 'accessTo').node;

/** The uses of a parameter or a variable, which must be the only one of its name in its function. */
function usesOf(declaration) {
  const { name } = declaration;
  if (!ts.isIdentifier(name)) throw buildError(name, 'an access cannot be taken apart');
  const owner = ts.findAncestor(declaration.parent, ts.isFunctionLike);
  const namesakes = [...descendants(owner)].filter(
    (node) => ts.isIdentifier(node) && node.text === name.text,
  );
  const twin = namesakes.find(
    (node) =>
      node !== name &&
      node.parent.name === node &&
      !ts.isPropertyAccessExpression(node.parent) &&
      !isReference(node),
  );
  if (twin) throw buildError(twin, `${name.text} is an access here, and must name nothing else`);
  return namesakes.filter(isReference);
}

/**
 * The rule that rewrites the uses of an array in `functions`, which are all that a copy declares.
 *
 * @param loop The one among them whose first parameter is the array.
 */
export function indexing(loop, functions) {
  const nodes = functions.flatMap((node) => [...descendants(node)]);
  const arrays = new Set([loop.parameters[0]]);
  const uses = new Set();
  const methodCalls = new Set();
  const escaped = (node) =>
    buildError(node, 'an access may only be called, or passed to a function of the copy');

  for (const node of nodes.filter(isAccessTo)) {
    if (!ts.isVariableDeclaration(node.parent)) throw escaped(node);
    arrays.add(node.parent);
  }
  for (const declaration of arrays) {
    for (const use of usesOf(declaration)) {
      const { parent } = use;
      const callee = calleeOf(parent)?.node;
      uses.add(use);
      if (functions.includes(callee)) arrays.add(callee.parameters[parent.arguments.indexOf(use)]);
      else if (
        Object.hasOwn(METHODS, parent.name?.text) &&
        parent.parent.expression === parent &&
        ts.isCallExpression(parent.parent)
      )
        methodCalls.add(parent.parent);
      else throw escaped(use);
    }
  }
  // A function has one text in a copy, so all who name it must hand it an array.
  for (const node of nodes.filter(isReference)) {
    const { parameters = [] } = find(node.getSourceFile().fileName, node.text)?.node ?? {};
    if (
      parameters.some(
        (parameter, i) => arrays.has(parameter) && !uses.has(node.parent.arguments?.[i]),
      )
    )
      throw buildError(node, `${node.text} takes an array in this copy, but not here`);
  }

  return (node, again) => {
    if (isAccessTo(node)) return `(${again(node.arguments[0])})`;
    if (!methodCalls.has(node)) return undefined;
    const { expression: array, name } = node.expression;
    const unnamed = node.arguments
      .slice(0, NEEDS_NAMES[name.text] ?? 0)
      .find((cursor) => !ts.isIdentifier(cursor));
    if (unnamed) throw buildError(unnamed, `${name.text} must be given this cursor by name`);
    return `(${METHODS[name.text](array.text, ...node.arguments.map((each) => `(${again(each)})`))})`;
  };
}
