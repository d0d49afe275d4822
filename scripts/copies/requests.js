// Finds the calls that ask for copies, and writes the module of stocks that each is then given.
import { basename, dirname } from 'node:path';
import ts from 'typescript';
import { MAX_LOADS, REQUESTS } from '../variants.js';
import { declarationOf, LIB, numberOf } from './declarations.js';
import { buildError, descendants } from './rewrite.js';
import { templateOf } from './templates.js';

function functionNamedBy(argument) {
  const found = declarationOf(argument);
  if (found) return found;
  throw buildError(argument, 'only a function that is passed by its name can be copied');
}

function countGivenBy(argument) {
  const named = declarationOf(argument);
  const count = ts.isNumericLiteral(argument) ? argument.text : named && numberOf(named.node);
  if (count) return Number(count);
  throw buildError(argument, 'the number of copies must be a literal, or a constant that is one');
}

const templates = new Map();

/** Several calls may ask for one text. */
async function stockOf({ variant, bundled }, [first, second]) {
  const fn = functionNamedBy(first);
  const bind = bundled !== undefined && second ? functionNamedBy(second) : undefined;
  const file = [basename(fn.path, '.ts'), fn.name, bind?.name, variant].filter(Boolean).join('.');
  if (!templates.has(file)) templates.set(file, templateOf(variant, fn, bind));
  const template = await templates.get(file);
  return { ...template, file: `${file}.js`, bundled: bundled ?? countGivenBy(second) };
}

/** Each `call` in a file that asks for copies, with its `stocks` and the `position` for those. */
export async function requestsIn(file) {
  const requests = [];
  for (const call of [...descendants(file)].filter(ts.isCallExpression)) {
    const callee = declarationOf(call.expression);
    const isInEngine = callee && dirname(callee.path) === `${LIB}/engine`;
    const wanted = isInEngine && REQUESTS[basename(callee.path)]?.[callee.name];
    if (!wanted) continue;
    if (ts.findAncestor(call, ts.isFunctionLike))
      throw buildError(call, 'copies are asked for once, at the top of a module');
    const stocks = {};
    for (const [name, plan] of Object.entries(wanted))
      stocks[name] = await stockOf(plan, call.arguments);
    requests.push({ call, stocks, position: callee.node.parameters.length - 1 });
  }
  return requests;
}

/** @param stockText Writes a stock, given the arguments that its template takes. */
function moduleOf(stocks, stockText) {
  const imports = Object.values(stocks).flatMap(({ shared }) =>
    shared.map(({ name, path }) => `import { ${name} } from ${JSON.stringify(path)};\n`),
  );
  const members = Object.entries(stocks).map(
    ([name, stock]) =>
      `  ${name}: ${stockText(stock, stock.shared.map(({ name }) => name).join(', '))},\n`,
  );
  return `${[...new Set(imports)].join('')}export const stocks = {\n${members.join('')}};\n`;
}

/** For a bundler, which has to see every copy. */
export const repeating = (stocks) =>
  moduleOf(stocks, ({ minified, bundled }, shared) => {
    const texts = `${minified.replace('function copy', 'function')},\n`.repeat(bundled);
    return `{ size: ${bundled}, load: (index) => [\n${texts}][index](${shared}) }`;
  });

/** For Node, which has one file for a stock. reload.cjs says how. */
export const reloading = (stocks) =>
  moduleOf(stocks, ({ file }, shared) => {
    const copy = `require('../copies/reload.js')('${file}', require('../copies/${file}'))`;
    return `{ size: ${MAX_LOADS}, load: () => ${copy}(${shared}) }`;
  });

export const reloadable = ({ readable }) => `'use strict';\nmodule.exports = ${readable};\n`;
