// The state of a run at any step, and what can be carried from its end into another.
import type { Cell, Outcome, Place, RowName, Rows, Run, Settings, Value } from './types.js';

export interface Moment {
  rows: Rows;
  /** How far each row has been stepped through. */
  reached: Partial<Record<RowName, number>>;
  counts: Record<'read' | 'write' | 'compare' | 'step', number>;
}

export const valuesOf = (cells: (Cell | undefined)[] = []): Value[] =>
  cells.flatMap((cell) => cell?.value ?? []);

/** A cell never changes, so the copy shares them. */
export const copyOf = (rows: Rows): Rows =>
  Object.fromEntries(Object.entries(rows).map(([name, cells]) => [name, [...cells]]));

function swapCells(rows: Rows, [a, b]: [Place, Place]): void {
  [rows[a.row]![a.index], rows[b.row]![b.index]] = [rows[b.row]![b.index], rows[a.row]![a.index]];
}

export function replay(run: Run, steps: number): Moment {
  const rows = copyOf(run.rows);
  const reached: Moment['reached'] = {};
  const counts = { read: 0, write: 0, compare: 0, step: 0 };
  for (const step of run.steps.slice(0, steps)) {
    if (step.type === 'swap') {
      swapCells(rows, step.places);
      counts.read += 2;
      counts.write += 2;
    } else if (step.type !== 'assign') counts[step.type]++;
    if (step.type === 'write') rows[step.place.row]![step.place.index] = step.cell;
    if (step.type === 'step') reached[step.place.row] = step.place.index;
  }
  return { rows, reached, counts };
}

/** The values that a call made: its output, what it kept, or the range as it left it. */
export function resultOf({ algorithm }: Settings, { rows, positions }: Outcome): Value[] {
  const values = valuesOf(rows.out ?? rows.xs);
  if (algorithm.family === 'Remove') return values.slice(0, positions[0]?.index);
  return algorithm.name === 'popHeap' ? values.slice(0, -1) : values;
}
