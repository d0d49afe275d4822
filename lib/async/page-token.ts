// Users store these tokens, so every later release must read this format.
//
// Version 1 is `halfopen-page.1.` and then JSON in base64url: `[]` after the last item, `[skip]` in
// the first page, and `[skip, cursor]` in a later one. Each string in the JSON starts with a letter
// for its type: `s` a string, `n` a bigint, `d` a date as its time.
import { builtInName } from '../iterator/built-in.js';
import { describe } from '../iterator/describe.js';
import { isTypedArray } from '../iterator/typed-array.js';
import { fromUtf8, toUtf8 } from '../pipeline/utf8.js';

const PREFIX = 'halfopen-page.';
const VERSION = '1.';

/** The page that `cursor` fetches, less its first `skip` items; undefined after the last item. */
export type Bookmark<C> = { readonly cursor: C | undefined; readonly skip: number } | undefined;

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(PREFIX);
}

/** A value as JSON that keeps its types. `other` stands in for one that would not come back. */
function toJson(root: unknown, other: (value: unknown) => unknown): string {
  return JSON.stringify(root, function (this: Record<string, unknown>, key) {
    const value = this[key];
    if (typeof value === 'string') return `s${value}`;
    if (typeof value === 'bigint') return `n${value}`;
    if (builtInName(value) === 'Date') return `d${(value as Date).getTime()}`;
    return (value === undefined ? !Array.isArray(this) : isPlain(value)) ? value : other(value);
  });
}

function isPlain(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value === 'boolean' || Number.isFinite(value);
  if (value === null || Array.isArray(value)) return true;
  // Each realm has an `Object.prototype` of its own.
  const prototype = Object.getPrototypeOf(value);
  return (
    !prototype || (!Object.getPrototypeOf(prototype) && prototype.constructor?.name === 'Object')
  );
}

function refuse(value: unknown): never {
  throw new TypeError(
    `pages: a token cannot hold a cursor with ${describe(value)}; use strings, numbers, bigints, dates, arrays and plain objects`,
  );
}

/** Gives a function that gives the same text for two cursors with the same content. */
export function fingerprinter(): (cursor: unknown) => unknown {
  // An instance of a class may hide its state, so it is the same only as itself.
  const serials = new Map<unknown, number>();
  const contentOf = (value: unknown): unknown => {
    const type = builtInName(value);
    if (type === 'URL' || type === 'URLSearchParams') return `u${value}`;
    if (type === 'Map' || type === 'Set') return [type, ...(value as Set<unknown>)];
    if (type === 'ArrayBuffer') return `b${new Uint8Array(value as ArrayBuffer).join()}`;
    if (isTypedArray(value)) return `b${value.join()}`;
    if (!serials.has(value)) serials.set(value, serials.size);
    return `#${serials.get(value)}`;
  };
  return (cursor) => {
    try {
      return toJson(cursor, contentOf);
    } catch {
      return cursor; // it contains itself
    }
  };
}

export function toToken(bookmark: Bookmark<unknown>): string {
  const fields = !bookmark
    ? []
    : bookmark.cursor === undefined
      ? [bookmark.skip]
      : [bookmark.skip, bookmark.cursor];
  return `${PREFIX}${VERSION}${toBase64Url(toJson(fields, refuse))}`;
}

export function fromToken<C>(token: string): Bookmark<C> {
  if (!token.startsWith(PREFIX + VERSION)) {
    throw new RangeError(
      'paginate: cursor is a token of an unknown version; upgrade halfopen to read it',
    );
  }
  try {
    const fields = JSON.parse(fromBase64Url(token.slice((PREFIX + VERSION).length)), revive);
    if (Array.isArray(fields) && fields.length === 0) return undefined;
    const [skip, cursor] = fields;
    if (Number.isSafeInteger(skip) && skip >= 0) return { cursor, skip };
  } catch {
    // Reported below, like any other damage.
  }
  throw new RangeError('paginate: cursor is a damaged token; pass it exactly as pages() gave it');
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.slice(1);
  if (value[0] === 's') return text;
  if (value[0] === 'n') return BigInt(text);
  if (value[0] === 'd') return new Date(Number(text));
  throw new SyntaxError('a string has no type');
}

function toBase64Url(text: string): string {
  const bytes = toUtf8(text).map((byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): string {
  // One expression: the minifier of webpack 5.114 loses a local here as it inlines both functions.
  return fromUtf8(
    Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0)),
  );
}
