// What a path means: what it would to `node:fs`, at the time of the call that was given it.
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInName } from '../iterator/built-in.js';

/** The path of a `file:` URL, and anything else as it is. */
export function pathOf<T>(source: T | URL): T | string {
  return builtInName(source) === 'URL' ? fileURLToPath(String(source)) : (source as T);
}

/** Where `path` leads from `folder`. POSIX follows a link before a `..`, which `resolve` does not. */
export function pathFrom(folder: string, path: string): string {
  if (process.platform === 'win32') return resolve(folder, path);
  return isAbsolute(path) ? path : `${folder === '/' ? '' : folder}/${path}`;
}

/** Gives a path that leads where the given one did, when this function was made. */
export type Locate = (path: string) => string;

/**
 * For work that goes on after its call, and so perhaps after a `chdir`. Until then a path stays
 * relative, as the folders above may be closed to this process.
 */
export function fromHere(): Locate {
  const here = workingFolder();
  return (path) => (!here || !path || here === workingFolder() ? path : pathFrom(here, path));
}

function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined; // it has been removed
  }
}
