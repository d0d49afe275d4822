// Two edits to the CommonJS files that Rollup writes, for speed alone. Both leave all code at the
// line and column where it was, so that Rollup's source map still holds.
import { parseAst } from 'rollup/parseAst';

function* nodesOf(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (Object(child) === child) yield* nodesOf(child);
}

/** Applies `[start, end, text]` edits that do not overlap. */
function edited(code, edits) {
  let done = 0;
  const parts = edits
    .toSorted(([a], [b]) => a - b)
    .map(([start, end, text]) => code.slice(done, ((done = end), start)) + text);
  return parts.join('') + code.slice(done);
}

const blank = (text) => text.replace(/./g, ' ');
const declaratorsOf = (ast) => ast.body.flatMap((statement) => statement.declarations ?? []);

/**
 * A name from another chunk is `chunk.name`, which V8 looks up at every use. This makes it a
 * constant.
 */
export function withConstantImports(code) {
  const ast = parseAst(code);
  const members = [...nodesOf(ast)].filter((node) => node.type === 'MemberExpression');
  const edits = declaratorsOf(ast)
    .filter(({ init }) => init?.callee?.name === 'require' && init.arguments[0].value[0] === '.')
    .flatMap(({ id: { name: chunk }, end }) => {
      const uses = members.filter(({ object }) => object.name === chunk);
      const names = [...new Set(uses.map(({ property }) => property.name))];
      return [
        [end, end, names.map((name) => `; const ${chunk}$${name} = ${chunk}.${name}`).join('')],
        ...uses.map(({ object }) => [object.end, object.end + 1, '$']),
      ];
    });
  return edited(code, edits);
}

/**
 * Goes into the chunk as text. An entry of a table stands in for its loop until the lane is loaded.
 */
function lazyTables(laneCount, loadLane) {
  const tables = [];
  return () => {
    const table = Array.from({ length: laneCount }, (_, lane) => {
      return function standIn(...args) {
        if (table[lane] === standIn) loadLane(lane).forEach((loop, i) => (tables[i][lane] = loop));
        return table[lane](...args);
      };
    });
    tables.push(table);
    return table;
  };
}

/**
 * Moves each lane's copies of the loops to a file that is loaded when the lane is first used. To
 * parse them all would more than double the time that importing takes.
 *
 * @returns The code that stays, and that of each `lane-N.js`.
 */
export function splitLanes(code, laneCount) {
  const ast = parseAst(code);
  const tables = declaratorsOf(ast).filter(
    ({ id, init }) =>
      init?.elements?.length === laneCount &&
      init.elements[0].type === 'FunctionExpression' &&
      !code.includes(`${id.name}.map(`), // all of such a table is needed at once
  );
  const used = new Set(tables.flatMap(({ init }) => [...nodesOf(init)].map((node) => node.name)));
  const declared = [...ast.body, ...declaratorsOf(ast)].flatMap(({ id }) => id?.name ?? []);
  const scope = `{ ${declared.filter((name) => used.has(name))} }`;

  const lanes = Array.from({ length: laneCount }, (_, lane) => {
    let done = 0;
    const loops = tables.map(({ init }) => {
      const { start, end } = init.elements[lane];
      return blank(code.slice(done, start)) + code.slice(start, (done = end));
    });
    return `'use strict'; module.exports = (${scope}) => [${loops}];`;
  });

  const files = lanes.map((_, lane) => `() => require('./lane-${lane}.js')`);
  const loader = `(${lazyTables})(${laneCount}, (lane) => [${files}][lane]()(${scope}))`;
  const rest = edited(code, [
    [ast.body[0].end, ast.body[0].end, `const lazyTable = ${loader.replaceAll('\n', '')};`],
    ...tables.map(({ init: { start, end } }) => [
      start,
      end,
      `lazyTable()${blank(code.slice(start, end))}`,
    ]),
  ]);
  return { rest, lanes };
}
