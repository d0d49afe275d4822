// Compiles lib/ once, for all three builds, and gives each a Rollup plugin that serves the result.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { transform } from 'esbuild';
import ts from 'typescript';
import { LIB, moduleAt, resolveSource } from './copies/declarations.js';
import { requestsIn } from './copies/requests.js';

const tsconfigRaw = readFileSync(join(LIB, '../tsconfig.json'), 'utf8');

/** Says that a call at the top of a module only makes a value, so that a bundler can drop it. */
const pureMarks = (file) =>
  file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations)
    .flatMap(({ initializer: value }) =>
      value && (ts.isCallExpression(value) || ts.isNewExpression(value))
        ? [{ at: value.getStart(), text: '/*#__PURE__*/ ' }]
        : [],
    );

/** No insertion holds a line break, so the source maps keep their lines. */
async function compile({ fileName, text }, insertions) {
  for (const { at, text: more } of insertions.toSorted((a, b) => b.at - a.at))
    text = text.slice(0, at) + more + text.slice(at);
  const options = { loader: 'ts', sourcefile: fileName, sourcemap: true, charset: 'utf8' };
  const { code, map } = await transform(text, { ...options, tsconfigRaw });
  return { code, map };
}

/** A file as it is `written` and `withCopies`, and the `stocks` that it then imports, by path. */
async function compileFile(path) {
  const { file } = moduleAt(path);
  const insertions = pureMarks(file);
  const written = await compile(file, insertions);
  const stocks = new Map();
  for (const request of await requestsIn(file)) {
    const { arguments: args } = request.call;
    const name = `stocks${stocks.size}`;
    const module = join(
      LIB,
      'copies',
      `${relative(LIB, path).replace(/\W/g, '-').slice(0, -3)}-${stocks.size}.js`,
    );
    stocks.set(module, request.stocks);
    insertions.push(
      {
        at: args.at(-1).end,
        text: `${', undefined'.repeat(request.position - args.length)}, ${name}`,
      },
      { at: file.end, text: `import { stocks as ${name} } from ${JSON.stringify(module)};` },
    );
  }
  return {
    written,
    withCopies: stocks.size > 0 ? await compile(file, insertions) : written,
    stocks,
  };
}

export async function compileLibrary() {
  const paths = readdirSync(LIB, { recursive: true })
    .filter((name) => basename(name).endsWith('.ts'))
    .map((name) => join(LIB, name));
  const files = new Map(
    await Promise.all(paths.map(async (path) => [path, await compileFile(path)])),
  );
  const stocks = new Map([...files.values()].flatMap((file) => [...file.stocks]));

  return {
    /** Every stock that is asked for. */
    stocks: [...stocks.values()].flatMap(Object.values),
    /** @param moduleOf Writes a module of stocks. Without it, the library is as written. */
    plugin: (moduleOf) => ({
      name: 'library',
      resolveId: (path, importer) =>
        stocks.has(path) ? path : importer && resolveSource(importer, path),
      load: (path) =>
        stocks.has(path)
          ? { code: moduleOf(stocks.get(path)), map: { mappings: '' } }
          : files.get(path)[moduleOf ? 'withCopies' : 'written'],
    }),
  };
}
