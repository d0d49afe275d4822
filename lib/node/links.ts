// Following a path as the system does. Paths are held with a character for each byte, since that
// of a link or a folder need not be UTF-8.
import { isUtf8 } from 'node:buffer';
import { type PathLike, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { pathFrom } from './paths.js';

/** A name in a folder. It is no link, and need not exist. */
export interface Entry {
  readonly path: PathLike;
  /** Not if the path is empty, or ends as only that of a folder can. */
  readonly mayBeFile: boolean;
  /** The path of another name in the same folder. */
  beside(name: string): PathLike;
}

/**
 * The entry that a path leads to, so that a link stays a link. For `/dev/stdout` and its like it is
 * a descriptor, whose file others are writing to. The path must not lead into a loop of links.
 */
export function pastLinks(path: string): Entry | number {
  for (let bytes = Buffer.from(path).toString('latin1'); ;) {
    const folder = ask(realpathSync.native, dirname(bytes)) ?? dirname(bytes);
    const name = basename(bytes);
    if (['/dev/fd', `/proc/${process.pid}/fd`].includes(folder) && /^\d+$/.test(name))
      return Number(name);
    const link = ask(readlinkSync, bytes);
    if (link === undefined) {
      const beside = (other: string): PathLike => forSystem(pathFrom(folder, other));
      return { path: beside(name), mayBeFile: name !== '' && bytes.endsWith(name), beside };
    }
    bytes = pathFrom(folder, link);
  }
}

function ask(
  call: (path: PathLike, encoding: 'buffer') => Buffer,
  bytes: string,
): string | undefined {
  try {
    return call(forSystem(bytes), 'buffer').toString('latin1');
  } catch {
    return undefined;
  }
}

function forSystem(bytes: string): PathLike {
  const buffer = Buffer.from(bytes, 'latin1');
  return isUtf8(buffer) ? buffer.toString() : buffer;
}
