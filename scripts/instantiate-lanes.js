import ts from 'typescript';

/** V8 skips over a `function` a third faster than over an arrow when it loads a file. */
function asFunction(node) {
  if (!ts.isArrowFunction(node)) return node;
  const { factory } = ts;
  const { parameters, body } = node;
  const block = ts.isBlock(body)
    ? body
    : factory.createBlock([factory.createReturnStatement(body)]);
  return factory.createFunctionExpression(
    undefined,
    undefined,
    undefined,
    undefined,
    parameters,
    undefined,
    block,
  );
}

/**
 * A TypeScript transformer that turns `perLane((lane) => literal)` into `[literal, literal, …]`,
 * with `lane` replaced by 0, 1, …, as a C++ compiler instantiates a template.
 * It does the same for `copies(3, …)`. lib/engine/lanes.ts says why.
 */
export const instantiateLanes = (laneCount) => (context) => (file) => {
  const refuse = (reason) => {
    throw new Error(`${file.fileName}: ${reason}`);
  };

  const instantiate = ({ parameters, body }, lane) => {
    const parameter = parameters[0]?.name.text;
    const isLane = (node) => ts.isIdentifier(node) && node.text === parameter;
    const fillIn = (node) => {
      if (ts.isElementAccessExpression(node) && isLane(node.argumentExpression)) {
        return ts.factory.createElementAccessExpression(node.expression, lane);
      }
      if (ts.isBinaryExpression(node) && isLane(node.left)) {
        const value = ts.factory.createNumericLiteral(lane);
        return ts.factory.createBinaryExpression(value, node.operatorToken, node.right);
      }
      if (isLane(node))
        refuse(`use ${parameter} only as in loop[${parameter}] or ${parameter} >= X`);
      return ts.visitEachChild(node, fillIn, context);
    };
    return asFunction(fillIn(body));
  };

  const visit = (node) => {
    const name = ts.isCallExpression(node) && node.expression.text;
    const isCounted = name === 'copies' && ts.isNumericLiteral(node.arguments[0]);
    if (name !== 'perLane' && !isCounted) return ts.visitEachChild(node, visit, context);
    const length = isCounted ? Number(node.arguments[0].text) : laneCount;
    const template = node.arguments.at(-1);
    if (!ts.isArrowFunction(template) || ts.isBlock(template.body)) {
      refuse(`give ${name} a template (lane) => literal, with the literal in place`);
    }
    const copies = Array.from({ length }, (_, lane) => instantiate(template, lane));
    return ts.factory.createArrayLiteralExpression(copies, true);
  };

  return ts.visitNode(file, visit);
};
