// Builds dist/esm for bundlers and browsers, and dist/cjs for Node. In Node, `import` reaches the
// CommonJS build through a wrapper, so that a program holds one `List` class and one `EOF`.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import ts from 'typescript';
import { instantiateLanes } from './instantiate-lanes.js';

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

async function compileLibrary() {
  const lanes = await transform(read('lib/engine/lanes.ts'), { loader: 'ts' });
  const { LANE_COUNT } = await import(`data:text/javascript,${encodeURIComponent(lanes.code)}`);
  const transformers = { after: [instantiateLanes(LANE_COUNT)] };
  return rollup({
    input: entries,
    external: /^node:/,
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

/** Node parses every lane's copy of every loop on loading, and does so fastest in this form. */
const quickToParse = { minifyWhitespace: true, lineLimit: 500, sourcemap: true };

const library = await compileLibrary();
const maps = { sourcemap: true, sourcemapExcludeSources: true };
rmSync('dist', { recursive: true, force: true });
await library.write({ ...maps, dir: 'dist/esm', preserveModules: true });
const { output } = await library.write({
  ...maps,
  dir: 'dist/cjs',
  format: 'cjs',
  chunkFileNames: 'chunks/[name].js',
  // All that the root entry uses shares one scope, in which V8 treats every function as a constant.
  manualChunks: { core: [entries.index] },
  plugins: { name: 'compact', renderChunk: (code) => transform(code, quickToParse) },
});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
output.filter((chunk) => chunk.isEntry).forEach(writeImportWrapper);
writeDeclarations();
