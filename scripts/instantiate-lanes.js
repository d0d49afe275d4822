import ts from 'typescript';

/**
 * A TypeScript transformer that turns `perLane((lane) => literal)` into `[literal, literal, …]`,
 * with `lane` replaced by 0, 1, …, as a C++ compiler instantiates a template.
 * lib/engine/lanes.ts says why.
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
      if (isLane(node)) refuse(`use ${parameter} only to pick a copy, as in loop[${parameter}]`);
      return ts.visitEachChild(node, fillIn, context);
    };
    return fillIn(body);
  };

  const visit = (node) => {
    if (!ts.isCallExpression(node) || node.expression.text !== 'perLane') {
      return ts.visitEachChild(node, visit, context);
    }
    const [template] = node.arguments;
    if (!ts.isArrowFunction(template) || ts.isBlock(template.body)) {
      refuse('write perLane((lane) => literal), with the literal in place');
    }
    const copies = Array.from({ length: laneCount }, (_, lane) => instantiate(template, lane));
    return ts.factory.createArrayLiteralExpression(copies, true);
  };

  return ts.visitNode(file, visit);
};
