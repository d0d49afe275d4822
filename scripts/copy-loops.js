// The one transform of the build: it gives a call of the engine the copies of a function that it
// asks for, each with its own copy of all that it calls. lib/engine/copies.ts says why.
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { lib, requestOf } from './copy-plans.js';
import { reach } from './declarations.js';

const { factory: f } = ts;

/** The `text` of a function that declares all that a plan reaches anew, and what it imports. */
function copyOf({ roots, transformers, result }, compilerOptions) {
  const { own, shared, numbers } = reach(roots);
  const source = own.map(({ node }) => node.getText().replace(/^export /, '')).join('\n');
  const { outputText } = ts.transpileModule(source, {
    compilerOptions,
    transformers: { before: transformers },
  });
  const { code } = transformSync(`function copy(direct) {${outputText}\nreturn ${result}}`, {
    minify: true,
    define: numbers,
  });
  return { text: code.trim().replace('function copy', 'function'), shared };
}

/** A module whose `copyAt` gives a copy by its number. */
function moduleOf(plans, { lazy, compilerOptions }) {
  const distinct = [...new Set(plans)].filter(Boolean);
  const copies = new Map(distinct.map((plan) => [plan, copyOf(plan, compilerOptions)]));
  const shared = [...copies.values()].flatMap((copy) => copy.shared);
  // A constant, because in CommonJS an import is a property that V8 looks up at every use.
  const imports = shared.map(({ name, path }) =>
    lazy
      ? `import { ${name} as ${name}$ } from ${JSON.stringify(path)};\nconst ${name} = ${name}$;\n`
      : `import { ${name} } from ${JSON.stringify(path)};\n`,
  );
  const texts = plans.map((plan) => copies.get(plan)?.text ?? '');
  return `import { oneOf } from ${JSON.stringify(`${lib}/engine/copies.js`)};
${[...new Set(imports)].join('')}export const copyAt = /*#__PURE__*/ oneOf([\n${texts.join(',\n')},\n]);\n`;
}

const nodeOf = (value) => (typeof value === 'object' ? value : f.createIdentifier(String(value)));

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
      const lists = Object.entries(request.lists).map(([list, plans]) => {
        const path = `${lib}/copies/${owner}-${list}.js`;
        if (made.has(path)) throw new Error(`${file.fileName}: another loop is called ${owner}`);
        made.set(path, moduleOf(plans, { lazy, compilerOptions }));
        return lazy && !request.isEager ? lazyCopyAt(path) : importOf(path, 'copyAt');
      });
      if (!request.chooser) return lists[0];
      const [module, name, ...rest] = request.chooser;
      const chooser = importOf(`${lib}/engine/${module}.js`, name);
      return f.createCallExpression(chooser, undefined, [...lists, ...rest.map(nodeOf)]);
    };

    const { statements } = ts.visitEachChild(file, visit, context);
    return f.updateSourceFile(file, [...imports, ...statements]);
  };
