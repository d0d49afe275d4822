// Prints what a bundler ships for one algorithm, minified and gzipped, and fails beyond its limit.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const LIMITS_KIB = { lowerBound: 4, sort: 10 };

for (const [name, limit] of Object.entries(LIMITS_KIB)) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { begin, end, ${name} } from 'halfopen';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024;
  console.log(`${name} with begin and end: ${size.toFixed(1)} KiB of at most ${limit}`);
  if (size > limit) process.exitCode = 1;
}
