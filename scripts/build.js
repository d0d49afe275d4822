// Builds dist/esm for bundlers and browsers, dist/compact for the condition `halfopen-compact`, and
// dist/cjs for Node. In Node, `import` reaches the CommonJS build through a wrapper, so that a
// program holds one `List` class and one `EOF`.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rollup } from 'rollup';
import { compileLibrary } from './compile.js';
import { reloadable, reloading, repeating } from './copies/requests.js';
import { writeDeclarations } from './declaration-files.js';

process.chdir(resolve(import.meta.dirname, '..'));

/** From the name of each entry's output file to its source. */
const entries = Object.fromEntries(
  Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .flatMap((entry) => entry['halfopen-source'] ?? [])
    .map((source) => [source.slice('./lib/'.length, -'.ts'.length), resolve(source)]),
);

const library = await compileLibrary();

async function write(moduleOfStocks, options) {
  const bundle = await rollup({
    input: entries,
    external: /^node:/,
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: library.plugin(moduleOfStocks),
  });
  return (await bundle.write({ sourcemapExcludeSources: true, ...options })).output;
}

function writeImportWrapper({ name, exports }) {
  writeFileSync(`dist/cjs/${name}.mjs`, `export { ${exports.join(', ')} } from './index.js';\n`);
  writeFileSync(`dist/cjs/${name}.d.mts`, `export * from './index.js';\n`);
}

rmSync('dist', { recursive: true, force: true });
await write(repeating, { dir: 'dist/esm', preserveModules: true, sourcemap: true });
await write(undefined, { dir: 'dist/compact', preserveModules: true });
const output = await write(reloading, {
  dir: 'dist/cjs',
  format: 'cjs',
  sourcemap: true,
  chunkFileNames: 'chunks/[name].js',
  // The catalogue shares one scope, as V8 looks up a name from another file at every use.
  manualChunks: { core: [entries.index, entries['ranges/index']] },
});
mkdirSync('dist/cjs/copies');
copyFileSync('scripts/copies/reload.cjs', 'dist/cjs/copies/reload.js');
for (const stock of library.stocks)
  writeFileSync(`dist/cjs/copies/${stock.file}`, reloadable(stock));
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
output.filter((chunk) => chunk.isEntry).forEach(writeImportWrapper);
writeDeclarations('dist/cjs');
