// Builds dist/esm for bundlers and browsers, and dist/cjs for Node. In Node, `import` reaches the
// CommonJS build through a wrapper, so that a program holds one `List` class and one `EOF`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import ts from 'typescript';
import { instantiateLanes } from './instantiate-lanes.js';
import { splitLanes, withConstantImports } from './tune-commonjs.js';
import { unrollLoops } from './unroll-loops.js';

process.chdir(resolve(import.meta.dirname, '..'));
const read = (path) => readFileSync(path, 'utf8');

/** From the name of each entry's output file to its source. */
const entries = Object.fromEntries(
  Object.values(JSON.parse(read('package.json')).exports)
    .flatMap((entry) => entry['halfopen-source'] ?? [])
    .map((source) => [source.slice('./lib/'.length, -'.ts'.length), source]),
);

const compilerOptions = {
  ...JSON.parse(read('tsconfig.json')).compilerOptions,
  module: 'ESNext',
  removeComments: true,
  sourceMap: true,
};

const lanesModule = await transform(read('lib/engine/lanes.ts'), { loader: 'ts' });
const { LANE_COUNT } = await import(`data:text/javascript,${encodeURIComponent(lanesModule.code)}`);

function compileLibrary() {
  const transformers = { before: [unrollLoops], after: [instantiateLanes(LANE_COUNT)] };
  return rollup({
    input: entries,
    external: /^node:/,
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: {
      name: 'typescript',
      resolveId: (path, importer) =>
        importer && resolve(dirname(importer), path.replace(/\.js$/, '.ts')),
      transform(source, fileName) {
        const output = ts.transpileModule(source, { fileName, compilerOptions, transformers });
        return { code: output.outputText, map: output.sourceMapText };
      },
    },
  });
}

function writeImportWrapper({ name, exports }) {
  writeFileSync(`dist/cjs/${name}.mjs`, `export { ${exports.join(', ')} } from './index.js';\n`);
  writeFileSync(`dist/cjs/${name}.d.mts`, `export * from './index.js';\n`);
}

function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--declarationMap', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', 'dist/cjs'], { stdio: 'inherit' });
}

async function writeCompact(fileName, code, map) {
  const options = {
    minifyWhitespace: true,
    lineLimit: 500,
    sourcemap: true,
    sourcesContent: false,
  };
  const compact = await transform(`${code}\n//# sourceMappingURL=${map.toUrl()}`, options);
  const path = `dist/cjs/${fileName}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${compact.code}//# sourceMappingURL=${basename(path)}.map\n`);
  writeFileSync(`${path}.map`, compact.map);
}

async function writeChunk({ name, fileName, code, map }) {
  if (name !== 'core') return writeCompact(fileName, withConstantImports(code), map);
  const { rest, lanes } = splitLanes(code, LANE_COUNT);
  await writeCompact(fileName, rest, map);
  for (const [lane, text] of lanes.entries())
    await writeCompact(`chunks/lane-${lane}.js`, text, map);
}

const library = await compileLibrary();
const maps = { sourcemapExcludeSources: true };
rmSync('dist', { recursive: true, force: true });
await library.write({ ...maps, sourcemap: true, dir: 'dist/esm', preserveModules: true });
const { output } = await library.generate({
  ...maps,
  sourcemap: 'hidden',
  dir: 'dist/cjs',
  format: 'cjs',
  chunkFileNames: 'chunks/[name].js',
  // All that the root entry uses shares one scope.
  manualChunks: { core: [entries.index] },
});
for (const chunk of output) if (chunk.type === 'chunk') await writeChunk(chunk);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
output.filter((chunk) => chunk.isEntry).forEach(writeImportWrapper);
writeDeclarations();
