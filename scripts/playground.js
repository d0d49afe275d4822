// npm run playground [-- PORT]: serves the playground on this machine alone, as its files change.
import { context } from 'esbuild';
import * as halfopen from 'halfopen';
import { algorithms } from '../docs/playground/algorithms.js';

for (const name of algorithms.keys()) {
  if (!(name in halfopen)) throw new Error(`The playground shows ${name}, which halfopen lacks`);
}

export const bundle = {
  entryPoints: ['index.html', 'style.css', 'main.js'].map((name) => `docs/playground/${name}`),
  loader: { '.html': 'copy' },
  outdir: 'site/playground',
  bundle: true,
  minify: true,
  conditions: ['halfopen-source'],
};

/** Without a port it takes a free one. */
export async function serve(port) {
  const server = await context({ ...bundle, write: false });
  const address = await server.serve({ host: '127.0.0.1', ...(port && { port }) });
  return { url: `http://127.0.0.1:${address.port}/`, stop: () => server.dispose() };
}

if (process.argv[1] === import.meta.filename) {
  const { url } = await serve(Number(process.argv[2]));
  console.log(`The playground is at ${url}`);
}
