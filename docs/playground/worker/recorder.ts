// Follows one run: the instrumented code says where it is, and the iterators what it does.
import { EOF } from 'halfopen';
import { labelOf } from '../scenes/narration.js';
import type { Action, Fault, Frame, Rows, Site, Step } from '../scenes/types.js';
import { Cursor } from './cursor.js';
import { isValue, Item, unboxed } from './item.js';
import { type Scope, variablesIn } from './variables.js';

export const MAX_STEPS = 20_000;
const MAX_LAPS = 10_000;
const MAX_STATEMENTS = 3_000_000;

export const OPERATORS: Record<string, (a: never, b: never) => boolean> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};
const SIGNS: Record<string, string> = { '<=': '≤', '>=': '≥', '==': '=', '!=': '≠' };

const isPosition = (x: unknown) => x instanceof Cursor || x === EOF;

export class Recorder {
  readonly rows: Rows = {};
  readonly steps: Step[] = [];
  comparisons = 0;
  /** Whether to keep steps, which costs far more than to count them. */
  filming = false;
  /** Whether the code asked `===` of two iterators, which is seldom what was meant. */
  comparedObjects = false;
  /** It stands even if the code catches what `fail` throws. */
  fault?: Fault;
  site?: Site;
  /** As the algorithm's own function starts, and as it returns. */
  start?: Frame;
  exit?: () => Frame;

  #scope: Scope = () => ({});
  #depth = 0;
  #statements = 0;
  #unsettled?: Step;
  readonly #laps = new Map<number, number>();

  constructor(readonly onStatement?: (site: Site) => void) {}

  // The instrumented code calls these.

  moveTo(start: number): Site {
    return (this.site = { start, end: start });
  }

  /** Before a statement. */
  at(start: number, scope: Scope, returns = false): void {
    const site = this.moveTo(start);
    this.#scope = scope;
    this.#laps.delete(start);
    this.onStatement?.(site);
    if (++this.#statements > MAX_STATEMENTS) this.fail('endless', 'This does not seem to end.');
    if (!this.filming || this.#depth > 0) return;
    this.start ??= { variables: variablesIn(scope, this.rows) };
    if (returns) this.exit = () => ({ site, variables: variablesIn(scope, this.rows) });
  }

  /** Before the body of the loop at `start`. */
  lap(start: number): void {
    const laps = (this.#laps.get(start) ?? 0) + 1;
    this.#laps.set(start, laps);
    if (laps <= MAX_LAPS && !this.fault) return;
    this.moveTo(start);
    this.fail('endless', `This loop does not end: it was stopped after ${MAX_LAPS} rounds.`);
  }

  /** Round a call. After a throw, `site` stays where that happened. */
  call<R>(start: number, end: number, scope: Scope | undefined, act: () => R): R {
    const outer = [this.site, this.#scope] as const;
    this.site = { start, end };
    this.#scope = scope ?? this.#scope;
    this.#depth++;
    try {
      const result = act();
      [this.site, this.#scope] = outer;
      return result;
    } finally {
      this.#depth--;
    }
  }

  /** In place of a comparing operator. */
  operate(start: number, end: number, sign: string, a: unknown, b: unknown): boolean {
    if (a instanceof Cursor && isPosition(b) && /^[=!]=/.test(sign)) this.comparedObjects = true;
    return this.call(start, end, undefined, () => this.compare(sign, a, b));
  }

  /** After an assignment. It joins the step that gave its value, or else is a step itself. */
  assigned<R>(start: number, end: number, scope: Scope, names: string[], value?: R): R | undefined {
    this.#scope = scope;
    if (!this.#hasFilm()) return value;
    const variables = variablesIn(scope, this.rows);
    const cause = this.#unsettled;
    if (cause?.site && cause.site.start >= start && cause.site.end <= end)
      cause.variables = variables;
    else if (variables.some(({ name }) => names.includes(name)))
      this.steps.push({ type: 'assign', names, site: { start, end }, variables });
    this.#unsettled = undefined;
    return value;
  }

  // The iterators and the values call these.

  report(action: Action): void {
    if (!this.#hasFilm()) return;
    this.#unsettled = { ...action, ...this.frame() };
    this.steps.push(this.#unsettled);
  }

  compare(sign: string, a: unknown, b: unknown): boolean {
    const items = [a, b].filter((operand) => operand instanceof Item);
    if (items.length > 0 && (a instanceof Cursor || b instanceof Cursor))
      this.fail('throw', 'This compares an iterator with a value. Its own value is it.read().');
    const [x, y] = [unboxed(a), unboxed(b)];
    const answer = OPERATORS[sign](x as never, y as never);
    if (items.length === 0 || !isValue(x) || !isValue(y)) return answer;
    const question = `Is ${labelOf(x)} ${SIGNS[sign.slice(0, 2)] ?? sign} ${labelOf(y)}?`;
    return this.asked(question, items, answer);
  }

  asked(question: string, items: Item[], answer: boolean): boolean {
    this.comparisons++;
    const places = items.flatMap(({ cell, from }) =>
      from && this.rows[from.row]![from.index] === cell ? from : [],
    );
    this.report({ type: 'compare', question, answer, places, cells: items.map((x) => x.cell) });
    return answer;
  }

  fail(kind: Fault['kind'], message: string): never {
    this.fault ??= { kind, message, site: this.site };
    throw new Error(message);
  }

  frame(): Frame {
    return { site: this.site, variables: variablesIn(this.#scope, this.rows) };
  }

  #hasFilm(): boolean {
    return this.filming && !this.fault && this.steps.length < MAX_STEPS;
  }
}
