// The one transform of the build: it gives `copies`, `perLane` and `perCallback` their copies of a
// function, each with its own copy of all that it calls. lib/engine/copies.ts says why.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { declarationOf, reach } from './declarations.js';
import { indexArrays, unrollLoops, unwrapCallbacks } from './specialise.js';

const { factory: f } = ts;
const lib = resolve(import.meta.dirname, '../lib');
const lanesModule = transformSync(readFileSync(`${lib}/engine/lanes.ts`, 'utf8'), { loader: 'ts' });
const lanes = await import(`data:text/javascript,${encodeURIComponent(lanesModule.code)}`);

/** How a copy is made: for arrays, only unrolled, or as it is written. */
const [INDEXED, UNROLLED, PLAIN] = ['indexed', 'unrolled', 'plain'];
/** In the place of a copy: the lane shares that of the general lane. */
const SHARED = 'shared';
const TRANSFORMERS = {
  [INDEXED]: [indexArrays, unrollLoops],
  [UNROLLED]: [unrollLoops],
  [PLAIN]: [],
};
const AS_BOOLEAN = { wrapper: 'asBoolean', check: 'precedes' };
/** What checks the answers of a callback, by its binder. */
const CHECKS = {
  testing: { wrapper: 'asTest', check: 'passes' },
  ordering: AS_BOOLEAN,
  orderingKeys: AS_BOOLEAN,
  orderingPairs: AS_BOOLEAN,
};
const times = (count, how) => Array(count).fill(how);

/** The copies in the order of the lanes, and then the direct ones. */
function planOfLanes(stock, hasCallback) {
  const length = lanes.DIRECT + (hasCallback ? lanes.DIRECT_LANES : 0);
  return Array.from({ length }, (_, index) => {
    const lane = index % lanes.DIRECT;
    if (!stock.lanes.includes(lane)) return SHARED;
    return lane < lanes.INDEXED_LANES ? INDEXED : PLAIN;
  });
}

const compiled = new Map();

/** The text of a function that declares all of `source` anew, and gives `result`. */
function copyOf({ source, numbers, answers }, result, how, compilerOptions) {
  const key = how + source + result;
  if (!compiled.has(key)) {
    const unwrapping = answers ? [unwrapCallbacks(answers)] : [];
    const transformers = { before: [...unwrapping, ...TRANSFORMERS[how]] };
    const { outputText } = ts.transpileModule(source, { compilerOptions, transformers });
    const { code } = transformSync(`function copy(direct) {${outputText}\nreturn ${result}}`, {
      minify: true,
      define: numbers,
    });
    compiled.set(key, code.trim().replace('function copy', 'function'));
  }
  return compiled.get(key);
}

/** A module whose `copyAt` gives a copy by its number. */
function moduleOf({ roots, result, answers }, plan, { lazy, compilerOptions }) {
  const { own, shared, numbers } = reach(roots);
  const source = own.map(({ node }) => node.getText().replace(/^export /, '')).join('\n');
  const copies = plan.map((how) =>
    how === SHARED ? '' : copyOf({ source, numbers, answers }, result(how), how, compilerOptions),
  );
  // A constant, because in CommonJS an import is a property that V8 looks up at every use.
  const imports = shared.map(({ name, path }) =>
    lazy
      ? `import { ${name} as ${name}$ } from ${JSON.stringify(path)};\nconst ${name} = ${name}$;\n`
      : `import { ${name} } from ${JSON.stringify(path)};\n`,
  );
  return `import { oneOf } from ${JSON.stringify(`${lib}/engine/copies.js`)};
${imports.join('')}export const copyAt = /*#__PURE__*/ oneOf([\n${copies.join(',\n')},\n]);\n`;
}

/**
 * What a call asks for: the lists of copies to make, and `rewrite`, which is given a function for
 * each list and gives what stands in the place of the call.
 */
function requestOf(path, { expression: { text: callee }, arguments: [fn, second, third, steps] }) {
  if (callee === 'copies') {
    const root = declarationOf(path, fn);
    const lists = { copies: times(lanes[second.text] ?? Number(second.text), UNROLLED) };
    return { roots: [root], lists, result: () => root.name, isEager: true, rewrite: ([at]) => at };
  }
  if (callee !== 'perLane' && callee !== 'perCallback') return undefined;
  const [loop, bind] = [fn, second].map((name) =>
    name && name.text !== 'undefined' ? declarationOf(path, name) : undefined,
  );
  const stock = lanes[third?.text ?? 'USUAL'];
  const spares = [...times(stock.spares[0], INDEXED), ...times(stock.spares[1], PLAIN)];
  const checks = CHECKS[bind?.name];
  const answers = checks && { ...checks, type: loop.node.parameters[3].type.typeName.text };
  const callback = [bind ? `${bind.name}(recipe, direct)` : 'recipe'];
  if (answers) callback.push('recipe.name');
  return {
    roots: bind ? [loop, bind] : [loop],
    answers,
    lists: { lanes: planOfLanes(stock, bind), ...(callee === 'perCallback' && { spares }) },
    result: (how) =>
      `(range, recipe, w, x, y, z) => ${loop.name}(range.${how === INDEXED ? 'container' : 'access'},
        range.first, range.last, ${callback.join()}, w, x, y, z)`,
    rewrite(lists, importOf) {
      const [file, name, ...rest] =
        callee === 'perLane'
          ? ['copies', 'inLanes', bind ? f.createTrue() : f.createFalse()]
          : ['spares', 'withSpares', ...stock.spares.map((n) => f.createNumericLiteral(n)), steps];
      const chooser = importOf(`${lib}/engine/${file}.js`, name);
      return f.createCallExpression(chooser, undefined, [...lists, ...rest.filter(Boolean)]);
    },
  };
}

/** `(index, direct) => import(path).copyAt(index, direct)`; the build makes that a `require`. */
function lazyCopyAt(path) {
  const names = ['index', 'direct'];
  const keyword = f.createToken(ts.SyntaxKind.ImportKeyword);
  const module = f.createCallExpression(keyword, undefined, [f.createStringLiteral(path)]);
  const copyAt = f.createPropertyAccessExpression(module, 'copyAt');
  const body = f.createCallExpression(copyAt, undefined, names.map(f.createIdentifier));
  const parameters = names.map((name) => f.createParameterDeclaration(undefined, undefined, name));
  return f.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
}

/**
 * A TypeScript transformer.
 *
 * @param made Takes the modules of copies, by path.
 * @param lazy Whether to load those on first use.
 */
export const copyLoops =
  ({ lazy, compilerOptions, made }) =>
  (context) =>
  (file) => {
    const imports = [];
    const importOf = (path, name) => {
      const module = f.createIdentifier(`module${imports.length}`);
      const clause = f.createImportClause(undefined, undefined, f.createNamespaceImport(module));
      imports.push(f.createImportDeclaration(undefined, clause, f.createStringLiteral(path)));
      return f.createPropertyAccessExpression(module, name);
    };

    const visit = (node) => {
      const request = ts.isCallExpression(node) && requestOf(resolve(file.fileName), node);
      if (!request) return ts.visitEachChild(node, visit, context);
      const owner = ts.findAncestor(node, ts.isVariableDeclaration).name.text;
      const lists = Object.entries(request.lists).map(([list, plan]) => {
        const path = `${lib}/copies/${owner}-${list}.js`;
        if (made.has(path)) throw new Error(`${file.fileName}: another loop is called ${owner}`);
        made.set(path, moduleOf(request, plan, { lazy, compilerOptions }));
        return lazy && !request.isEager ? lazyCopyAt(path) : importOf(path, 'copyAt');
      });
      return request.rewrite(lists, importOf);
    };

    const { statements } = ts.visitEachChild(file, visit, context);
    return f.updateSourceFile(file, [...imports, ...statements]);
  };
