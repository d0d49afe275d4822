// npm run playground [-- PORT]: serves the playground on this machine alone, as its files change.
import { readFileSync } from 'node:fs';
import { build, context } from 'esbuild';
import { algorithms } from '../docs/playground/algorithms.js';
import { listingOf } from './textbook.js';

const FOLDER = 'docs/playground';
const script = { bundle: true, minify: true, conditions: ['halfopen-source'] };

function loopPage(file) {
  const path = `lib/loops/${file}.ts`;
  const text = readFileSync(path, 'utf8').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<style>pre { overflow-x: auto } h1 { overflow-wrap: anywhere }</style>
<title>${path}</title><h1>${path}</h1>
<p>Tuned for speed, against an interface inside the library: <code>a.read(i)</code> is
<code>i.read()</code>, and <code>a.next(i)</code> is <code>i.next()</code>.</p><pre>${text}</pre>`;
}

/** What a path such as `generated:worker` holds. docs/playground/generated.d.ts has the types. */
const generators = {
  textbook() {
    const listings = [...algorithms.keys()].map((name) => [name, listingOf(name)]);
    return { loader: 'json', contents: JSON.stringify(Object.fromEntries(listings)) };
  },
  // As text, since a sandbox that may fetch nothing has to be handed its script.
  async worker() {
    const entryPoints = [`${FOLDER}/worker/main.ts`];
    const { outputFiles } = await build({ ...script, entryPoints, write: false });
    return { loader: 'text', contents: outputFiles[0].text };
  },
  loops: (file) => ({ loader: 'copy', contents: loopPage(file.replace('.html', '')) }),
};

const generated = {
  name: 'generated',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^generated:/ }, ({ path }) => ({
      path: path.replace('generated:', ''),
      namespace: 'generated',
    }));
    onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => {
      const [name, file] = path.split('/');
      return generators[name](file);
    });
  },
};

const loops = new Set([...algorithms.values()].map(({ loop }) => `loops/${loop}`));

export const bundle = {
  ...script,
  entryPoints: [
    ...['index.html', 'sandbox.html', 'style.css', 'main.ts'].map((name) => ({
      in: `${FOLDER}/${name}`,
      out: name.split('.')[0],
    })),
    ...[...loops].map((out) => ({ in: `generated:${out}.html`, out })),
  ],
  loader: { '.html': 'copy' },
  outdir: 'site/playground',
  plugins: [generated],
};

/** Without a port it takes a free one. The manual is beside it, if `npm run docs` has built that. */
export async function serve(port) {
  const server = await context({ ...bundle, outdir: 'site', write: false });
  const address = await server.serve({
    host: '127.0.0.1',
    ...(port && { port }),
    servedir: 'site',
    fallback: `${FOLDER}/no-manual.html`,
  });
  return { url: `http://127.0.0.1:${address.port}/`, stop: () => server.dispose() };
}

if (process.argv[1] === import.meta.filename) {
  const { url } = await serve(Number(process.argv[2]));
  console.log(`The playground is at ${url}`);
}
