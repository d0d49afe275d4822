import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { listingOf } from '../../scripts/textbook.js';

/** Keeps the library that this run tests, be it the source or the build. */
const theLibrary = {
  name: 'the-library',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^halfopen/ }, ({ path }) => ({
      path: import.meta.resolve(path),
      external: true,
    })),
};

/** The exports of some TypeScript files, also where Node has no loader for those. */
export async function load(...paths) {
  const contents = paths.map((path) => `export * from './${path}';`).join('');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [theLibrary],
  });
  // The name keeps the whole text out of each line of a stack.
  const text = `${outputFiles[0].text}\n//# sourceURL=bundled.js`;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

const scenes = readdirSync('docs/playground/scenes').filter((file) => file.endsWith('.ts'));

/** All that needs no page. */
export const playground = await load(
  ...scenes.map((file) => `docs/playground/scenes/${file}`),
  'docs/playground/worker/jobs.ts',
);

/** Runs the scene at an address, with the textbook's code or another. */
export function played(search, code) {
  const { fields } = playground.fromAddress({ search, hash: '' });
  return playground.jobs(() => {}).run(fields, code ?? listingOf(fields.algorithm));
}

export const checked = (name, code) => playground.jobs(() => {}).check(name, code);
