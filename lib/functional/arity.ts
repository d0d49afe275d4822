// Tells a key from a comparator. A `length` of 1 is not enough, as it counts neither a default nor
// a rest parameter, so this reads the list of parameters by the language's own tokens.

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;
const TEXT = String.raw`(["'\x60])(?:\\[^]|(?!\1)[^\\])*\1`;
/** Where a value is due, a slash starts a regular expression. */
const PATTERN = String.raw`(?<=[=(,:[?&|!]\s*)\/(?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])+\/`;

function* tokensOf(code: string): Generator<string, undefined> {
  for (const [token] of code.matchAll(RegExp(`${COMMENT}|${TEXT}|${PATTERN}|=>|[^]`, 'g')))
    if (!/^(\s|\/[/*])/.test(token)) yield token;
}

/** Whether a function cannot see any argument but its first. In doubt, it can. */
export function takesOne(fn: unknown): boolean {
  const { length } = fn as () => void;
  if (length > 1) return false;
  const code = Function.prototype.toString.call(fn);
  const tokens = tokensOf(code);
  let depth = 0;
  let previous = '';
  for (const token of tokens) {
    if (depth === 0 && token === '=>') return true;
    if (depth === 0 && previous === ')') return !readsArguments(code);
    // With a length of 0, the one parameter must have a default.
    if (length === 0 && depth === 1 && previous === '(' && '.)'.includes(token)) return false;
    // Only the list itself may end with a comma.
    if (depth === 1 && previous === ',' && token !== ')') return false;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    previous = token;
  }
  return false;
}

/** `row.arguments` is only a property, and `...arguments` is not. */
const readsArguments = (code: string): boolean => /(?<![\w$]|[^.]\.)arguments(?![\w$])/.test(code);

export function comparesTwo(name: string): TypeError {
  return new TypeError(`${name}: key must take one value, and this function compares two`);
}

/**
 * `key`, which throws if `written` turns out to be an equality or a comparator: such a function
 * would give every value the same key. A second parameter alone proves nothing, as `parseInt` has one.
 */
export function refusingPairs<T, K>(
  name: string,
  key: (value: T) => K,
  written: (a: T, b: T) => unknown = key,
): (value: T) => K {
  if (written.length !== 2) return key;
  let trusted = false;
  return (value) => {
    const answer: unknown = key(value);
    const tie = answer === false ? true : Number.isNaN(answer) ? 0 : undefined;
    if (!trusted && tie !== undefined && written(value, value) === tie) throw comparesTwo(name);
    trusted = true;
    return answer as K;
  };
}
