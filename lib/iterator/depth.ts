// The default order and equality go into nested arrays, which may hold each other.

const MAX_NESTING = 2000;

/** The depth of the arrays inside those at `depth`. */
export function deeper(name: string, depth: number): number {
  if (depth < MAX_NESTING) return depth + 1;
  throw new RangeError(
    `${name}: arrays are nested more than ${MAX_NESTING} deep, or hold each other`,
  );
}
