import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { bundled } from './bundle.js';

const library = bundled({
  stdin: { contents: "export * from 'halfopen/node'", resolveDir: import.meta.dirname },
});

/** Writes a script that runs `main` with the exports of halfopen/node, and gives its path. */
export const scriptOf = (file, main) =>
  file('child.cjs', `${library}\n(${main})(module.exports, ...process.argv.slice(2));`);

/** Starts `main` in a process of its own, which is killed if it hangs. */
export function startChild(
  file,
  main,
  { args = [], flags = [], stdin = 'pipe', stderr = 'inherit' } = {},
) {
  return spawn(process.execPath, [...flags, scriptOf(file, main), ...args], {
    stdio: [stdin, 'pipe', stderr],
    env: { ...process.env, NODE_V8_COVERAGE: '' }, // a child that gives up root could not write it
    timeout: 30_000,
    killSignal: 'SIGKILL',
  });
}

/** Runs Node to its end, and gives its `status`, `stdout` and `stderr`. */
export const runScript = (args, options) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 30_000, ...options });

/** What a child prints, and how it ends if not well. */
export async function outputOf(child) {
  const [output, [code, signal]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  return code === 0 ? output.trim() : `${output} ended with ${signal ?? code}`;
}
