// The inputs that a check tries: always the same ones, from the smallest.
import { Mt19937, uniformIntDistribution } from 'halfopen/numeric';
import { weakestFor } from '../scenes/containers.js';
import { arranged, sorted } from '../scenes/preconditions.js';
import { predicates } from '../scenes/predicates.js';
import { InputError, MAX_VALUES, parse, sampleFields, typed } from '../scenes/settings.js';
import type { Algorithm, Fields, Settings } from '../scenes/types.js';

/** Most faults show on a few values; only the count of comparisons needs many. */
const triesAt = (size: number) => (size === 0 ? 2 : size <= 6 ? 40 : 6);

export function fieldsOf(settings: Settings): Fields {
  const { algorithm, container, values, second = [], test, value, middle, room } = settings;
  const given = Object.entries({ test, value, middle, room }).filter(([, x]) => x !== undefined);
  return {
    ...sampleFields(algorithm, container),
    ...Object.fromEntries(given.map(([name, x]) => [name, String(x)])),
    values: typed(values, container),
    second: typed(second, container),
  };
}

/** As the form would take it and as the algorithm assumes it, or nothing if the form would not. */
function admitted(settings: Settings): Settings[] {
  try {
    return [arranged(parse(fieldsOf(settings)))];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function* inputsFor(algorithm: Algorithm): Generator<Settings> {
  const engine = new Mt19937(1);
  const upTo = (most: number) => uniformIntDistribution(0, most)(engine);
  const tests = Object.keys(predicates);
  for (let size = 0; size <= MAX_VALUES; size++) {
    for (let i = 0; i < triesAt(size); i++) {
      // Few kinds of value make ties and matches; many make long searches.
      const greatest = [2, size + 1, 3 * size][i % 3];
      const drawn = Array.from({ length: size }, () => upTo(greatest));
      const all = i === 4 ? sorted(drawn) : i === 5 ? sorted(drawn).reverse() : drawn;
      const cut = algorithm.call.includes('first2') ? upTo(size) : size;
      yield* admitted({
        algorithm,
        container: weakestFor(algorithm),
        values: all.slice(0, cut),
        second: all.slice(cut),
        test: tests[upTo(tests.length - 1)],
        value: upTo(greatest),
        middle: upTo(cut),
        room: upTo(Math.min(size + 1, MAX_VALUES)),
      });
    }
  }
}

/** The inputs with one value fewer. */
export function smallerThan(settings: Settings): Settings[] {
  const { values, second = [], middle = 0 } = settings;
  return [
    ...values.map((_, i) => ({
      values: values.toSpliced(i, 1),
      middle: middle - Number(i < middle),
    })),
    ...second.map((_, i) => ({ second: second.toSpliced(i, 1) })),
  ].flatMap((change) => admitted({ ...settings, ...change }));
}
