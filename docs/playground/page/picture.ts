// Draws one moment of a run: each container, the iterators in it, and its tree if it is a heap.
import { sorted } from '../scenes/preconditions.js';
import { type Moment, replay, valuesOf } from '../scenes/replay.js';
import type {
  Cell,
  Frame,
  Place,
  RowName,
  Run,
  Settings,
  Step,
  Variable,
} from '../scenes/types.js';
import { held, type Look, reserved, slots } from './cells.js';
import { html } from './dom.js';
import { lettersPerSlot, type Mark, marksIn } from './marks.js';
import { tree } from './tree.js';

/** How many cells at the start of a row the algorithm may treat as a heap. */
function heapRoom({ algorithm, values, middle, room }: Settings, row: RowName): number {
  if (row === 'out') return room ?? 0;
  if (algorithm.name === 'partialSort') return middle!;
  return algorithm.family === 'Heap' ? values.length : 0;
}

/** While the code runs, a heap ends at its `last`. */
function heapSize(name: string, most: number, marks: Mark[], done: boolean): number {
  if (done) return /sort/i.test(name) ? 0 : most - Number(name === 'popHeap');
  const last = marks.find((mark) => mark.name === 'last');
  return Math.min(most, last?.index ?? most);
}

function placesOf(step?: Step): Place[] {
  if (!step || step.type === 'assign') return [];
  return 'places' in step ? step.places : [step.place];
}

function endOf({ end, outcome }: Run): Frame {
  const results = (outcome?.positions ?? []).map((place): Variable => ({
    name: 'result',
    kind: 'iterator',
    place,
  }));
  return { variables: [...results, ...end.variables] };
}

/**
 * Gives a function from a moment, after `step` or else at one end, to its elements. Sizes and
 * levels stay put for the whole run.
 * @param width In rem.
 */
export function painter(settings: Settings, run: Run, width: number) {
  const final = replay(run, Infinity).rows;
  const rowNames = Object.keys(final) as RowName[];
  const frames = [run.start, ...run.steps, endOf(run)];
  const mostSlots = Math.max(...rowNames.map((row) => final[row]!.length)) + 1;
  const letters = lettersPerSlot(width, mostSlots);
  const lanes = rowNames.map((row) =>
    frames.reduce(
      (n, { variables }) => Math.max(n, ...marksIn(row, variables, letters).map((m) => m.lane)),
      0,
    ),
  );
  const holds = frames.some(({ variables }) => variables.some(({ kind }) => kind !== 'iterator'));
  const written = run.steps.flatMap((step) => (step.type === 'write' ? step.cell : []));
  const ranked = sorted([...new Set(valuesOf([...Object.values(run.rows).flat(), ...written]))]);
  const levelOf = ({ value }: Cell) => (ranked.indexOf(value) + 1) / ranked.length;

  return ({ rows, reached }: Moment, step: Step | undefined, ended: boolean): HTMLElement[] => {
    const frame = step ?? (ended ? frames.at(-1)! : run.start);
    const drawn = rowNames.map((row, i) => {
      const cells = rows[row]!;
      const container = row === 'out' ? 'array' : settings.container;
      const room = heapRoom(settings, row);
      const was = Math.min(room, valuesOf(cells).length);
      const marks = marksIn(row, frame.variables, letters);
      const size = heapSize(settings.algorithm.name, was, marks, ended && !run.fault);
      const touched = placesOf(step).filter((place) => place.row === row);
      const look: Look = {
        marks,
        eventAt: (index) => (touched.some((at) => at.index === index) ? step!.type : undefined),
        levelOf,
        gone: container === 'reader' ? (reached[row] ?? 0) : 0,
        heap: room > 0 ? { size, was } : undefined,
      };
      const style = `--slots: ${mostSlots}; --lanes: ${lanes[i] + 1}`;
      return html(
        'div',
        { class: 'row', 'data-row': row },
        html('h3', {}, row),
        html(
          'ol',
          { class: 'cells', 'data-container': container, 'aria-label': row, style },
          ...slots(cells, look),
          ...reserved(final[row]!.length - cells.length),
        ),
        room > 0 ? tree(cells.slice(0, room), size, look.eventAt) : '',
      );
    });
    const compared = step?.type === 'compare' ? step.cells : [];
    return holds ? [held(frame.variables, compared), ...drawn] : drawn;
  };
}
