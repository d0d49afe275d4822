// From a recipe to the callback that a loop takes. The build gives each copy of a loop its own copy
// of these. `direct` says that the copy meets only built-in callbacks, on one kind of array.
//
// A closure here captures only plain parameters, which V8 reads with no check. A rare case throws,
// and never gives a value, which would hide the answer's type from V8.
import { orderOnNaN, refusePromise, signOf } from './answers.js';
import type { BinaryPredicate } from './callbacks.js';
import type { Binary, Less, Test, ThreeWay, Unary } from './operations.js';
import { greater, less } from './order.js';
import type { Recipe } from './recipe.js';

export function nullary({ fn }: Recipe): () => never {
  return fn as () => never;
}

export function unary({ fn, proj1 }: Recipe): (value: unknown) => never {
  return (proj1 === undefined ? fn : ofKey(fn as Unary, proj1)) as (value: unknown) => never;
}

export function binary(recipe: Recipe): (a: unknown, b: unknown) => never {
  return applying(recipe, recipe.fn) as (a: unknown, b: unknown) => never;
}

/** `fn` with the projections of a recipe, and its way round. */
function applying({ proj1, proj2, inverted }: Recipe, fn: Binary): Binary {
  const call = (proj1 ?? proj2) === undefined ? fn : ofKeys(fn, proj1 ?? itself, proj2 ?? itself);
  return inverted ? flipped(call) : call;
}

const itself: Unary = (value) => value;

function ofKey(fn: Unary, key: Unary): Unary {
  return (value) => fn(key(value));
}

function ofKeys(fn: Binary, key1: Unary, key2: Unary): Binary {
  return (a, b) => fn(key1(a), key2(b));
}

function flipped(fn: Binary): Binary {
  return (a, b) => fn(b, a);
}

export function testing(recipe: Recipe, direct: boolean): Test<unknown> {
  const { name, value, inverted } = recipe;
  if (direct) return isValue(value, inverted);
  return inverted ? negation(name, unary(recipe)) : asTest(name, unary(recipe));
}

/** A test that a loop puts to a value with `holds`, which checks the answer. */
export interface Question {
  readonly name: string;
  readonly pred: Unary;
}

/** As `testing`, for a loop that does little else, where a wrapper around `pred` doubles the time. */
export function asking(recipe: Recipe, direct: boolean): Question {
  const { name, inverted } = recipe;
  return { name, pred: direct || inverted ? testing(recipe, direct) : unary(recipe) };
}

export function holds({ name, pred }: Question, value: unknown): boolean {
  return isYes(pred(value), name, pred, value);
}

function isValue(wanted: unknown, negated: boolean): Test<unknown> {
  return negated ? (value) => value !== wanted : (value) => value === wanted;
}

function asTest(name: string, pred: Unary): Test<unknown> {
  return (value) => isYes(pred(value), name, pred, value);
}

function negation(name: string, pred: Unary): Test<unknown> {
  return (value) => !isYes(pred(value), name, pred, value);
}

function isYes(answer: unknown, name: string, pred: Unary, value: unknown): boolean {
  const yes = !!answer;
  if (answer !== yes && typeof answer === 'object') refusePromise(name, answer, pred, value);
  return yes;
}

export function comparing(recipe: Recipe, direct: boolean): BinaryPredicate<unknown> {
  return direct ? recipe.fn : asPairTest(recipe.name, binary(recipe));
}

function asPairTest(name: string, pred: Binary): BinaryPredicate<unknown> {
  return (a, b) => {
    const answer = pred(a, b);
    if (typeof answer === 'object') refusePromise(name, answer, pred, a, b);
    return answer;
  };
}

/** Both directions are closures of one literal, which one call site can inline. */
function defaultOrder(falling: boolean): Less<unknown> {
  return (a, b) => {
    // Only `NaN` fails `x >= x`, which takes one branch where `x === x` takes two.
    if (typeof a === 'number' && typeof b === 'number')
      return falling === true ? b >= b && !(b >= a) : a >= a && !(a >= b);
    return (falling === true ? less(b, a) : less(a, b)) === true;
  };
}

export const rises = defaultOrder(false);
const falls = defaultOrder(true);

/** A default order in this copy's own words, which have met only what the copy has met. */
export function localOrder(comp: Binary): Less<unknown> {
  return comp === less ? rises : comp === greater ? falls : (comp as Less<unknown>);
}

export function ordering(recipe: Recipe): Less<unknown> {
  return applying(recipe, orderingKeys(recipe)) as Less<unknown>;
}

/** As `ordering`, for a loop that applies the projection itself. */
export function orderingKeys({ name, fn }: Recipe): Less<unknown> {
  return fn === less || fn === greater ? localOrder(fn) : asBoolean(name, fn);
}

/** As `ordering`, for a sort, which may have vetted its operands. */
export function orderingVetted(recipe: Recipe): Less<unknown> {
  const { name, fn, vetted } = recipe;
  if (!vetted) return ordering(recipe);
  return applying(recipe, asBooleanOnVetted(name, fn)) as Less<unknown>;
}

function asBooleanOnVetted(name: string, comp: Binary): Less<unknown> {
  return (a, b) => {
    const answer = comp(a, b);
    if (typeof answer === 'number') return answer < 0;
    return answer === !!answer ? answer === true : signOf(name, answer, a, b) < 0;
  };
}

function asBoolean(name: string, comp: Binary): Less<unknown> {
  return (a, b) => {
    const answer = comp(a, b);
    if (typeof answer === 'number') {
      if (answer !== answer) return orderOnNaN(name, a, b) < 0;
      return answer < 0;
    }
    if (answer === !!answer) return answer === true;
    return signOf(name, answer, a, b) < 0;
  };
}

/** It branches on purpose: a processor that guesses the answer can fetch the next pair early. */
function pairOrder(falling: boolean, otherwise: Less<unknown>): Less<unknown> {
  return (a, b) => {
    if (typeof a === 'object' && Array.isArray(a) && Array.isArray(b)) {
      const x: unknown = a[0];
      const y: unknown = b[0];
      if (typeof x === 'number' && typeof y === 'number') {
        if (x < y) return falling !== true;
        if (y < x) return falling === true;
      }
    }
    return otherwise(a, b);
  };
}

const pairsRise = pairOrder(false, rises);
const pairsFall = pairOrder(true, falls);

/** As `ordering`, for a heap, which often holds `[priority, item]` pairs. */
export function orderingPairs(recipe: Recipe, direct: boolean): Less<unknown> {
  return direct ? (recipe.fn === less ? pairsRise : pairsFall) : ordering(recipe);
}

/** Asks both ways round, so that only a comparator's "before" has to be right. */
export function ranking(recipe: Recipe): ThreeWay<unknown> {
  return applying(recipe, bothWays(orderingKeys(recipe))) as ThreeWay<unknown>;
}

function bothWays(isLess: Less<unknown>): ThreeWay<unknown> {
  return (a, b) => (isLess(a, b) ? -1 : isLess(b, a) ? 1 : 0);
}

/** As `ranking`, but it takes a number at its word. */
export function threeWay(recipe: Recipe): ThreeWay<unknown> {
  return applying(recipe, asSign(recipe.name, localOrder(recipe.fn))) as ThreeWay<unknown>;
}

function asSign(name: string, comp: Binary): ThreeWay<unknown> {
  return (a, b) => {
    const answer = comp(a, b);
    if (typeof answer === 'boolean') return answer ? -1 : comp(b, a) ? 1 : 0;
    return signOf(name, answer, a, b);
  };
}

export function operating(recipe: Recipe, direct: boolean): (a: unknown, b: unknown) => never {
  if (!direct) return binary(recipe);
  // While a copy has added only numbers, V8 leaves the call out and the total unboxed.
  return (a, b) =>
    (typeof a === 'number' && typeof b === 'number' ? a + b : recipe.fn(a, b)) as never;
}

/** `op(total, product(x, y))`, where `product` stands in the place of a projection. */
export function addingProduct(recipe: Recipe): (total: unknown, x: unknown, y: unknown) => never {
  return ofProduct(recipe.fn, recipe.proj2 as Binary) as () => never;
}

function ofProduct(op: Binary, product: Binary): (...values: unknown[]) => unknown {
  return (total, x, y) => op(total, product(x, y));
}
