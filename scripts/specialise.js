// What is done to a loop's copies. None of it changes what the loop does.
import ts from 'typescript';

const { factory: f } = ts;
const plusOne = (cursor) => f.createAdd(cursor, f.createNumericLiteral(1));
const store = (a, cursor, value) =>
  f.createAssignment(f.createElementAccessExpression(a, cursor), value);

/** Each method of `Access`, as `IndexAccess` has it, for an array `a`. */
const METHODS = {
  read: (a, cursor) => f.createElementAccessExpression(a, cursor),
  write: store,
  put: (a, cursor, value) => f.createComma(store(a, named(cursor), value), plusOne(cursor)),
  next: (a, cursor) => plusOne(cursor),
  prev: (a, cursor) => f.createSubtract(cursor, f.createNumericLiteral(1)),
  same: (a, i, j) => f.createStrictEquality(i, j),
  skip: (a, cursor, n) => f.createAdd(cursor, n),
  count: (a, first, last) => f.createSubtract(named(last), named(first)),
};

/** An argument that is used twice, or out of turn, must have no effect. */
function named(node) {
  if (ts.isIdentifier(node)) return node;
  throw new Error('A loop must pass this cursor to its access by name');
}

const isOfType = (declaration, type) => declaration.type?.getText().startsWith(`${type}<`);

/** Whether a name stands for a parameter or a variable whose type is `type<…>`. */
function hasType(node, type) {
  const declares = (child) =>
    ts.isParameter(child) || ts.isVariableDeclaration(child)
      ? child.name.text === node.text && isOfType(child, type)
      : ts.forEachChild(child, declares);
  const owner = ts.isIdentifier(node) && ts.findAncestor(node, ts.isFunctionDeclaration);
  return owner && declares(owner);
}

const isAccess = (node) => hasType(node, 'Access');

/** Makes each `Access` the array itself: `a.read(i)` becomes `a[i]`, and so on. */
export const indexArrays = (context) => (file) => {
  const visit = (node) => {
    const { expression: callee, left, right } = node;
    if (
      ts.isCallExpression(node) &&
      ts.isPropertyAccessExpression(callee) &&
      isAccess(callee.expression)
    ) {
      const args = node.arguments.map(visit);
      return f.createParenthesizedExpression(METHODS[callee.name.text](callee.expression, ...args));
    }
    if (ts.isBinaryExpression(node) && right.name?.text === 'access' && isAccess(left)) {
      const array = f.createPropertyAccessExpression(right.expression, 'container');
      return f.createBinaryExpression(left, node.operatorToken, array);
    }
    return ts.visitEachChild(node, visit, context);
  };
  return ts.visitNode(file, visit);
};

/**
 * Leaves out the `wrapper` that checks a callback's answers, and has the loop call `check` itself:
 * `less(x, y)` becomes `precedes(less, caller, x, y)`. Wherever a callback of this `type` goes, the
 * name of the public function goes after it, for messages. With no `wrapper`, no name goes along.
 */
export const unwrapCallbacks =
  ({ type, wrapper, check }) =>
  (context) =>
  (file) => {
    const callers = wrapper ? [f.createIdentifier('caller')] : [];
    const isCallback = (node) => hasType(ts.isAsExpression(node) ? node.expression : node, type);
    const visit = (node) => {
      if (ts.isParameter(node) && isOfType(node, type))
        return [
          node,
          ...callers.map((name) => f.createParameterDeclaration(undefined, undefined, name)),
        ];
      if (!ts.isCallExpression(node)) return ts.visitEachChild(node, visit, context);
      const args = node.arguments.flatMap((arg) =>
        isCallback(arg) ? [arg, ...callers] : visit(arg),
      );
      const callee = node.expression;
      if (wrapper && callee.text === wrapper) return args[1];
      return isCallback(callee)
        ? f.createCallExpression(f.createIdentifier(check), undefined, [
            callee,
            ...callers,
            ...args,
          ])
        : f.updateCallExpression(node, visit(callee), node.typeArguments, args);
    };
    return ts.visitNode(file, visit);
  };

const TIMES = 4;

/**
 * Repeats the body of each `for` loop under the comment `// @unroll`. V8 checks the kinds of the
 * array and of the callback once per turn, however long the turn is.
 */
export const unrollLoops = (context) => (file) => {
  const isMarked = (node) =>
    ts.isForStatement(node) &&
    ts
      .getLeadingCommentRanges(file.text, node.pos)
      ?.some(({ pos, end }) => file.text.slice(pos, end) === '// @unroll');
  const hasClosure = (node) => ts.isFunctionLike(node) || ts.forEachChild(node, hasClosure);

  const visit = (node) => {
    if (!isMarked(node)) return ts.visitEachChild(node, visit, context);
    const { initializer, condition, incrementor, statement } = node;
    if (hasClosure(statement))
      throw new Error('A closure would see an unrolled loop change under it');
    const again = [
      f.createExpressionStatement(incrementor),
      f.createIfStatement(f.createLogicalNot(condition), f.createBreakStatement()),
      statement,
    ];
    const body = f.createBlock([
      statement,
      ...Array(TIMES - 1)
        .fill(again)
        .flat(),
    ]);
    return f.updateForStatement(node, initializer, condition, incrementor, body);
  };
  return ts.visitNode(file, visit);
};
