// What is done to the text of a copy. None of it changes what the loop does, and where that is in
// doubt the build fails.
import ts from 'typescript';

export function buildError(node, message) {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return new Error(`${file.fileName}:${line + 1}: ${message}`);
}

export function* descendants(node) {
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) {
    yield child;
    // A type is gone before anything runs.
    if (!ts.isTypeNode(child) || ts.isExpressionWithTypeArguments(child)) yield* descendants(child);
  }
}

/** The text of a node. Each rule may give another for a part, and is given this function to go on. */
export function rewritten(node, rules) {
  const again = (part) => rewritten(part, rules);
  const replaced = rules.reduce((text, rule) => text ?? rule(node, again), undefined);
  if (replaced !== undefined) return replaced;
  const { text } = node.getSourceFile();
  let [result, from] = ['', node.getStart()];
  ts.forEachChild(node, (child) => {
    result += text.slice(from, child.getStart()) + again(child);
    from = child.end;
  });
  return result + text.slice(from, node.end);
}

const TIMES = 4;

/**
 * Repeats the body of a `for` loop under the comment `// @unroll`. V8 checks the kinds of the array
 * and of the callback once per turn, however long the turn is.
 */
export function unrolling(node, again) {
  const { text } = node.getSourceFile();
  const isMarked =
    /\/\/ @unroll\s*$/.test(text.slice(node.pos, node.getStart())) && node.parent.pos !== node.pos;
  if (!isMarked) return undefined;
  if (!ts.isForStatement(node) || !node.condition || !node.incrementor)
    throw buildError(node, 'only a `for` with a condition and a step can be unrolled');
  if ([...descendants(node)].some(ts.isFunctionLike))
    throw buildError(node, 'a closure would see an unrolled loop change under it');
  const [condition, step, body] = [node.condition, node.incrementor, node.statement].map(again);
  const turns = Array(TIMES).fill(body).join(`\n${step};\nif (!(${condition})) break;\n`);
  return `for (${node.initializer ? again(node.initializer) : ''}; ${condition}; ${step}) {\n${turns}\n}`;
}
