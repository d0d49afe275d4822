// V8 hashes a bigint by its lowest 64 bits, and a very long string by its length alone. A `Map` of
// many that agree in those takes quadratic time.

/** A longer string is hashed slowly, or not at all. */
const MAX_HASHED = 1024;

export const isHashedWell = (value: unknown): boolean =>
  typeof value === 'string' ? value.length <= MAX_HASHED : typeof value !== 'bigint';

/** Stands for a text so far. */
interface Token {
  readonly id: number | string;
}

/** Makes a function that gives equal primitives the same key, of a kind that is hashed well. */
export function mapKeys(): (value: unknown) => unknown {
  const tokens = new Map<string, Token>();
  return (value) => {
    if (isHashedWell(value)) return value;
    const text = typeof value === 'bigint' ? value.toString(16) : (value as string);
    let token: Token = { id: typeof value };
    for (let at = 0; at < text.length; at += MAX_HASHED) {
      const piece = `${token.id} ${text.slice(at, at + MAX_HASHED)}`;
      if (!tokens.has(piece)) tokens.set(piece, { id: tokens.size });
      token = tokens.get(piece)!;
    }
    return token;
  };
}
