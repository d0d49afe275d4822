// The script that this process was started with, for a thread to load again.
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { isDeno } from './retry.js';

/** Its path, if a thread would give it a larger stack. Deno and Bun ignore the size. */
export function entryScript(): string | undefined {
  if (!isMainThread || isDeno() || process.versions.bun) return undefined;
  const isInline = process.execArgv.some((flag) => /^(-e|-pe?|--eval|--print)(=|$)/.test(flag));
  const [, script = ''] = process.argv;
  return !isInline && isAbsolute(script) ? script : undefined;
}

/** How tsx appears among Node's flags: by name, or by the URL that its own command passes. */
const TSX = /^(?:--import=)?(?:tsx(?:\/esm)?|(file:.*\/tsx\/dist\/loader\.mjs))$/;

/** What the thread starts with. It inherits any loader, but on Node 20 tsx has to be asked. */
export function startOf(script: string): string | URL {
  const tsx = process.execArgv.map((flag) => TSX.exec(flag)).find(Boolean);
  if (!tsx) return script;
  const loader = tsx[1] ?? pathToFileURL(createRequire(pathToFileURL('./')).resolve('tsx'));
  const start = `import ${JSON.stringify(new URL('cjs/index.cjs', loader))};
    import { register } from ${JSON.stringify(new URL('esm/api/index.mjs', loader))};
    register();
    process.argv.splice(1, 0, ${JSON.stringify(script)});
    await import(${JSON.stringify(pathToFileURL(script))});`;
  return new URL(`data:text/javascript,${encodeURIComponent(start)}`);
}
