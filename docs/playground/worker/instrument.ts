// Makes TypeScript say where it is and what it holds, by calls of a Recorder.
import { parse } from '@babel/parser';
import type { Function as FunctionNode, Node } from '@babel/types';
import MagicString from 'magic-string';
import { OPERATORS } from './recorder.js';

/** The name under which instrumented code knows its recorder. */
export const RECORDER = '$recorder';

const isNode = (x: unknown): x is Node => typeof (x as Node | null)?.type === 'string';
const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

const isLoop = ({ type }: Node) => /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(type);
const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node;
const opensScope = (node: Node) =>
  isLoop(node) || isFunction(node) || /^(Block|Switch)Statement$/.test(node.type);
const isRun = ({ type }: Node) => /^(?!Block|Empty)\w+Statement$|^VariableDeclaration$/.test(type);

/** Such an expression cannot be moved into a function. */
const suspends = (node: Node): boolean =>
  /^(Yield|Await)Expression$/.test(node.type) || childrenOf(node).some(suspends);

/** Whether `parent` is the rest of a chain that `node` may cut short. */
const chains = (node: Node, parent: Node) =>
  parent.type.startsWith('Optional') && parent.start === node.start;

/** The variables that a pattern binds. */
function namesIn(pattern: Node): string[] {
  if (pattern.type === 'Identifier') return pattern.name === 'this' ? [] : [pattern.name];
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left);
  if (pattern.type === 'ObjectProperty') return namesIn(pattern.value);
  return /Pattern$|^RestElement$/.test(pattern.type) ? childrenOf(pattern).flatMap(namesIn) : [];
}

const siteOf = ({ start, end }: Node) => `${start}, ${end}`;
const scopeOf = (names: string[]) =>
  `() => ({ ${[...new Set(names)].map((name) => `${name}: () => ${name}`).join(', ')} })`;

/** Throws a SyntaxError with the offset `pos`. */
export function instrument(source: string): string {
  const file = parse(source, {
    sourceType: 'module',
    plugins: ['typescript'],
    createParenthesizedExpressions: true,
    attachComment: false,
  });
  // A second declarator there would be exported too.
  const exported = new Set<unknown>(
    file.program.body.map((x) => 'declaration' in x && x.declaration),
  );
  const text = new MagicString(source);
  const wrap = (node: Node, before: string, after: string) =>
    text.prependRight(node.start!, ` ${before}`).appendLeft(node.end!, after);
  const assigned = (node: Node, names: string[], target: Node) =>
    `${RECORDER}.assigned(${siteOf(node)}, ${scopeOf(names)}, ${JSON.stringify(namesIn(target))}`;

  /** @param inLambda The picture stays with the caller while a one-line callback runs. */
  function expression(node: Node, parent: Node, names: string[], inLambda: boolean): void {
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
      if (node.callee.type === 'Super' || suspends(node) || chains(node, parent)) return;
      const scope = inLambda ? undefined : scopeOf(names);
      wrap(node, `${RECORDER}.call(${siteOf(node)}, ${scope}, () => (`, '))');
    } else if (node.type === 'BinaryExpression' && node.operator in OPERATORS) {
      text.update(node.left.end!, node.right.start!, ', ');
      wrap(node, `${RECORDER}.operate(${siteOf(node)}, '${node.operator}', `, ')');
    } else if (node.type === 'AssignmentExpression' && !inLambda) {
      // Without the brackets, V8 refuses `[a, b] = [b, a]` as a later argument.
      wrap(node, `${assigned(node, names, node.left)}, (`, '))');
    } else if (node.type === 'UpdateExpression' && !inLambda) {
      wrap(node, `${assigned(node, names, node.argument)}, `, ')');
    }
  }

  function statement(node: Node, parent: Node, scope: string): void {
    const body = isLoop(parent) && 'body' in parent && parent.body === node;
    // A loop's head takes no statement, and a label has to touch its loop.
    const inHead = isLoop(parent) && !body;
    if (inHead || /^(LabeledStatement|ExportNamedDeclaration)$/.test(parent.type)) return;
    if (isRun(node)) {
      const { start } = node.type === 'LabeledStatement' ? node.body : node;
      const at = `${RECORDER}.at(${start}, ${scope}, ${node.type === 'ReturnStatement'});`;
      if (parent.type === 'IfStatement') wrap(node, `{ ${at}`, '}');
      else wrap(node, at, '');
    }
    if (!body) return;
    // What goes wrong after the body, in the loop's head, belongs to the loop's line.
    const lap = `${RECORDER}.lap(${parent.start});`;
    wrap(node, `{ ${lap}`, `;${RECORDER}.moveTo(${parent.start}) }`);
  }

  /** Inner nodes are wrapped first. A declaration adds to the `names` of its block. */
  function visit(node: Node, parent: Node, outer: string[], inLambda: boolean): void {
    const before = scopeOf(outer);
    const names = opensScope(node) ? [...outer] : outer;
    if (isFunction(node)) {
      names.push(...node.params.flatMap(namesIn));
      inLambda = node.body.type !== 'BlockStatement';
    }
    for (const child of childrenOf(node)) visit(child, node, names, inLambda);

    if (node.type === 'VariableDeclarator') {
      names.push(...namesIn(node.id));
      const after = `, ${RECORDER}${node.start} = ${assigned(node, names, node.id)})`;
      if (node.init && !exported.has(parent)) text.appendLeft(node.end!, after);
    }
    expression(node, parent, names, inLambda);
    statement(node, parent, before);
  }

  visit(file.program, file, [], false);
  return text.toString();
}
