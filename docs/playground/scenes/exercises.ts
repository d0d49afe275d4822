// The algorithms that a student is asked to write, from the easiest, each with a hint.

// prettier-ignore
export const exercises = new Map([
  ['find', 'An iterator never moves: write first = first.next(). Ask first.equals(last) before you read.'],
  ['count', 'Compare values with === or equalTo(a, b), and iterators with equals().'],
  ['copyIf', 'Step the output after each write: out = out.next?.() ?? out. Return where it ends.'],
  ['minElement', 'Keep the position of the least value so far. The range may be empty, and of equal values the first wins.'],
  ['adjacentFind', 'Keep two iterators, one step apart. Neither may go beyond last.'],
  ['reverse', 'There is no value at last, so step back first. The two ends can meet in two ways.'],
  ['removeIf', 'Read with one iterator and write with another. Ask pred once for each value.'],
  ['unique', 'Compare each value with the last one that you kept.'],
  ['merge', 'One comparison chooses each value. When one input ends, the rest of the other needs none.'],
  ['lowerBound', 'Halve a count, with distance(first, last) and next(first, n). You have about log₂ n comparisons.'],
  ['partition', 'There is no prev(). Keep the end of the values that passed, and use iterSwap(a, b).'],
  ['rotate', 'There is no prev(), so you cannot reverse. Swap the second part to the front: what is left is a smaller rotation.'],
]);

/** The textbook's comment and signature, with the hint for a body. */
export function starterFor(name: string, textbook: string): string {
  const [types] = textbook.match(/^import type [^;]*;/m)!;
  const [head] = textbook.match(/^\/\*\*.*?\{$/ms)!;
  const hint = exercises.get(name)!.replace(/(.{1,60})(?: |$)/g, '  // $1\n');
  const helpers = "import { distance, equalTo, iterSwap, less, next } from 'halfopen';";
  return `${helpers}\n${types}\n\n${head}\n${hint}  \n}\n`;
}
