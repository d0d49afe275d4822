// Draws a container as a row of cells, and the values that the code holds outside it.
import { labelOf } from '../scenes/narration.js';
import type { Cell, Variable } from '../scenes/types.js';
import { html } from './dom.js';
import type { Mark } from './marks.js';

/** Gives the type of the step that touches an index, if it does. */
export type EventAt = (index: number) => string | undefined;

export interface Look {
  marks: Mark[];
  eventAt: EventAt;
  /** How full to draw a cell, from 0 to 1. */
  levelOf(cell: Cell): number;
  /** How many cells a single pass has left behind. */
  gone: number;
  /** Where the heap ends, and where it ended at the start. */
  heap?: { size: number; was: number };
}

function box(cell: Cell | undefined, state: string, event: string | undefined, level = 0) {
  const attributes = { class: `cell ${state}`, 'data-event': event, style: `--level: ${level}` };
  return html('div', attributes, html('span', { class: 'value' }, labelOf(cell?.value)));
}

/** One slot per cell, and one for the position after them. */
export function slots(cells: (Cell | undefined)[], look: Look): HTMLElement[] {
  const { marks, eventAt, levelOf, gone, heap } = look;
  return [...cells, undefined].map((cell, index) => {
    const apart = heap && index >= heap.size && index < heap.was ? 'apart' : '';
    const state = index === cells.length ? 'past' : index < gone ? 'gone' : apart;
    const names = marks
      .filter((mark) => mark.index === index)
      .map(({ name, lane }) =>
        html('span', { class: 'mark', 'data-name': name, style: `--lane: ${lane}` }, name),
      );
    return html(
      'li',
      { class: index === heap?.size ? 'slot heap-end' : 'slot' },
      html('span', { class: 'index' }, String(index)),
      box(cell, state, eventAt(index), cell && levelOf(cell)),
      html('div', { class: 'marks' }, ...names),
    );
  });
}

/** Keeps the place of slots that are yet to come, so that the buttons below do not move. */
export const reserved = (length: number): HTMLElement[] =>
  Array.from({ length }, () =>
    html(
      'li',
      { class: 'slot reserved' },
      '\u00a0',
      html('div', { class: 'cell' }),
      html('div', { class: 'marks' }),
    ),
  );

/** @param compared The cells that the step at hand compares. */
export function held(variables: Variable[], compared: Cell[]): HTMLElement {
  const entries = variables.flatMap((variable) => {
    if (variable.kind === 'iterator') return [];
    const shown =
      variable.kind === 'plain'
        ? [html('span', { class: 'plain' }, labelOf(variable.value))]
        : variable.cells.map((cell) =>
            box(cell, '', compared.includes(cell) ? 'compare' : undefined),
          );
    const { name } = variable;
    return html('div', { 'data-name': name }, html('dt', {}, name), html('dd', {}, ...shown));
  });
  return html('dl', { class: 'held', 'aria-label': 'Held outside the range' }, ...entries);
}
