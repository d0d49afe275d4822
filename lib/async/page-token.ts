// Users store these tokens, so every later release must read this format.
//
// Version 1 is `halfopen-page.1.` and then JSON in base64url: `[]` after the last item, `[skip]` in
// the first page, and `[skip, cursor]` in a later one. Each string in the JSON starts with a letter
// for its type: `s` a string, `n` a bigint, `d` a date as its time.
import { describe } from '../iterator/printable.js';

const PREFIX = 'halfopen-page.';
const VERSION = '1.';

/** The page that `cursor` fetches, less its first `skip` items; undefined after the last item. */
export type Bookmark<C> = { readonly cursor: C | undefined; readonly skip: number } | undefined;

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(PREFIX);
}

/** A value as JSON that keeps its types. Throws for one that would not come back as it is. */
export function toJson(root: unknown): string {
  return JSON.stringify(root, function (this: Record<string, unknown>, key) {
    const value = this[key];
    if (typeof value === 'string') return `s${value}`;
    if (typeof value === 'bigint') return `n${value}`;
    if (value instanceof Date) return `d${value.getTime()}`;
    if (value === undefined ? !Array.isArray(this) : isPlain(value)) return value;
    throw new TypeError(
      `pages: a token cannot hold a cursor with ${describe(value)}; use strings, numbers, bigints, dates, arrays and plain objects`,
    );
  });
}

function isPlain(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value === 'boolean' || Number.isFinite(value);
  return (
    value === null ||
    Array.isArray(value) ||
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

export function toToken(bookmark: Bookmark<unknown>): string {
  const fields = !bookmark
    ? []
    : bookmark.cursor === undefined
      ? [bookmark.skip]
      : [bookmark.skip, bookmark.cursor];
  return `${PREFIX}${VERSION}${toBase64Url(toJson(fields))}`;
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
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): string {
  const bytes = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder('utf-8', { fatal: true }).decode(
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  );
}
