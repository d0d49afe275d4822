import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, normalize } from 'node:path';
import { AsyncSeq } from '../async/async-seq.js';
import { compare } from '../functional/order.js';
import { requireString } from '../iterator/checks.js';
import { END } from '../iterator/pull.js';
import { type Eventually, isPromise, when } from '../pipeline/eventually.js';
import { awaiting, type Plan } from '../pipeline/plan.js';
import { Seq } from '../seq/seq.js';
import { drafts } from './file-sinks.js';
import { fromHere, type Locate, pathOf } from './paths.js';

/** Something found below the root of a walk. */
export interface DirEntry {
  /** The root joined with the way down. It is absolute if the process has changed its folder. */
  readonly path: string;
  /** The last part of `path`. */
  readonly name: string;
  /** 1 for what is directly in the root. */
  readonly depth: number;
  /** A symbolic link is never followed, so no loop of them can trap the walk. */
  readonly type: 'file' | 'directory' | 'symlink' | 'other';
  /** Why `path` does not lead to this entry, or why this directory could not be read. */
  readonly error?: Error;
  /** Leaves out what is in this directory, if called before the next entry is pulled. */
  skipDir(): void;
}

type Lister = (path: string) => Eventually<Dirent[]>;

/** A directory on the way down, with the entries still to visit: the next one last. */
interface Folder {
  readonly path: string;
  readonly left: Dirent[];
  /** A directory may allow a listing, and no way through it. */
  readonly isBarred: boolean;
  /** The doubtful paths that have been given to an entry. */
  readonly reached: Set<string>;
}

function folderOf(path: string, dirents: Dirent[], locate: Locate): Folder {
  const left = dirents.filter(({ name }) => !drafts.has(name));
  left.sort((a, b) => compare(b.name, a.name));
  const isBarred = errorAt(locate(`${path}/.`)) !== undefined;
  return { path, left, isBarred, reached: new Set() };
}

function errorAt(path: string): Error | undefined {
  try {
    return void lstatSync(path);
  } catch (error) {
    return error as Error;
  }
}

/** No system refuses a path of this many characters, even of three bytes each. */
const SHORT_PATH = 255;

/** Why `path` does not lead to the entry. It asks the system only where there is a doubt. */
function faultOf(path: string, dirent: Dirent, parent: Folder): Error | undefined {
  const error = (parent.isBarred || path.length > SHORT_PATH) && errorAt(path);
  if (error) return error;
  // U+FFFD may stand for bytes that are not UTF-8, so that two names have become one.
  if (!dirent.name.includes('\ufffd')) return undefined;
  const found = !errorAt(path) && lstatSync(path, { throwIfNoEntry: false });
  if (found && typeOf(found) === typeOf(dirent) && !parent.reached.has(path)) {
    return void parent.reached.add(path);
  }
  const message = `walkDir: the name of ${path} is not valid UTF-8; rename it`;
  return Object.assign(new Error(message), { code: 'EILSEQ', path });
}

/** `join` would take `link/..` as the folder of the link, and not as that above its target. */
function joinable(root: string, locate: Locate): string {
  if (!root.includes('..')) return root;
  const [real, guess] = [realpathSync.native(locate(root)), locate(normalize(root))];
  return !errorAt(`${guess}/.`) && realpathSync.native(guess) === real ? root : real;
}

function typeOf(dirent: Dirent | Stats): DirEntry['type'] {
  if (dirent.isDirectory()) return 'directory';
  return dirent.isFile() ? 'file' : dirent.isSymbolicLink() ? 'symlink' : 'other';
}

function walk(name: string, root: string | URL, list: Lister): Plan<DirEntry> {
  const top = requireString(name, 'root', pathOf(root));
  const locate = fromHere();
  return {
    repeatable: true,
    open(scope) {
      let levels: Folder[] | undefined;
      const step = (): Eventually<DirEntry | typeof END> => {
        if (!levels)
          return when(
            list(locate(top)),
            (dirents) => ((levels = [folderOf(joinable(top, locate), dirents, locate)]), step()),
          );
        while (levels.at(-1)?.left.length === 0) levels.pop();
        return levels.length === 0 ? END : visit(levels, list, locate);
      };
      return awaiting(scope, step);
    },
  };
}

/** A directory is listed before its entry is given, so that the entry can carry the error. */
function visit(levels: Folder[], list: Lister, locate: Locate): Eventually<DirEntry> {
  const parent = levels.at(-1)!;
  const dirent = parent.left.pop()!;
  const way = join(parent.path, dirent.name);
  const path = locate(way);
  const entry: DirEntry = {
    path,
    name: dirent.name,
    depth: levels.length,
    type: typeOf(dirent),
    skipDir() {},
  };
  const report = (error: unknown): DirEntry => ({ ...entry, error: error as Error });
  const fault = faultOf(path, dirent, parent);
  if (fault) return report(fault);
  if (entry.type !== 'directory') return entry;
  const enter = (dirents: Dirent[]): DirEntry => {
    const level = folderOf(way, dirents, locate);
    levels.push(level);
    return { ...entry, skipDir: () => void (level.left.length = 0) };
  };
  try {
    const listing = list(path);
    return isPromise(listing) ? listing.then(enter, report) : enter(listing);
  } catch (error) {
    return report(error);
  }
}

/**
 * All that is below a directory, depth first and in name order. The root itself is not an entry,
 * and it is an error if that cannot be read.
 *
 * @param root The path or the file URL of a directory.
 * @example
 * await writeLines('pets.txt', ['cat']);
 * await walkDir('.').some((entry) => entry.name === 'pets.txt'); // => true
 */
export function walkDir(root: string | URL): AsyncSeq<DirEntry> {
  return new AsyncSeq(walk('walkDir', root, (path) => readdir(path, { withFileTypes: true })));
}

/**
 * All that is below a directory, depth first and in name order. It blocks where {@link walkDir}
 * waits.
 *
 * @param root The path or the file URL of a directory.
 * @example
 * await writeLines('pets.txt', ['cat']);
 * walkDirSync('.').find((entry) => entry.name === 'pets.txt')?.type; // => 'file'
 */
export function walkDirSync(root: string | URL): Seq<DirEntry> {
  return new Seq(walk('walkDirSync', root, (path) => readdirSync(path, { withFileTypes: true })));
}
