import ts from 'typescript';

const TIMES = 4;

/**
 * A TypeScript transformer that repeats the body of each `for` loop under the comment `// @unroll`.
 * V8 checks the kinds of the array and of the callback once per turn, however long the turn is.
 */
export const unrollLoops = (context) => (file) => {
  const { factory } = context;
  const isMarked = (node) =>
    ts.isForStatement(node) &&
    node.pos >= 0 &&
    ts
      .getLeadingCommentRanges(file.text, node.pos)
      ?.some(({ pos, end }) => file.text.slice(pos, end) === '// @unroll');
  const has = (node, isKind) =>
    isKind(node) || ts.forEachChild(node, (child) => has(child, isKind));

  const visit = (node) => {
    if (!isMarked(node)) return ts.visitEachChild(node, visit, context);
    const { initializer, condition, incrementor, statement } = node;
    // A closure would see a loop variable change under it.
    if (has(statement, ts.isFunctionLike))
      throw new Error(`${file.fileName}: cannot unroll a closure`);
    const again = [
      factory.createExpressionStatement(incrementor),
      factory.createIfStatement(
        factory.createLogicalNot(condition),
        factory.createBreakStatement(),
      ),
      statement,
    ];
    const body = factory.createBlock([
      statement,
      ...Array(TIMES - 1)
        .fill(again)
        .flat(),
    ]);
    return factory.updateForStatement(node, initializer, condition, incrementor, body);
  };

  return ts.visitNode(file, visit);
};
