// An application's tests compare containers. Jest and Vitest both run this.
const { cloneDeep, isEqual } = require('lodash');

const kinds = Object.entries({
  ...require('halfopen/containers'),
  ...require('halfopen/persistent'),
}).filter(([name]) => /^[A-Z]/.test(name));

/** The same keys, in a container that has been through other edits. */
function edited(name, make, keys) {
  if (name === 'BitSet') return make(keys).flip().flip();
  if (name === 'Vec') return make([-1, ...keys]).drop(1);
  if (name === 'AvlMap' || name === 'RbMap') return make([-1, ...keys]).delete(-1);
  if (name === 'PriorityQueue') return make(keys).clone();
  const container = make([-1, ...keys]);
  if (container.delete) container.delete(-1);
  else container.popFront();
  return container;
}

for (const [name, Kind] of kinds) {
  const make = (keys) =>
    name === 'BitSet'
      ? keys.reduce((bits, key) => bits.set(key), new Kind(8000))
      : new Kind(name.endsWith('Map') ? keys.map((key) => [key, { key }]) : keys, ...orderOf(name));

  for (const length of [2, 3000]) {
    test(`a ${name} of ${length} equals another by its elements`, () => {
      const keys = Array.from({ length }, (_, i) => i);
      const [one, other] = [edited(name, make, keys), make([...keys.slice(0, -1), 7777])];
      for (const matcher of ['toEqual', 'toStrictEqual']) {
        expect(one)[matcher](make(keys));
        expect({ nested: [one] })[matcher]({ nested: [make(keys)] });
        for (const unequal of [other, make(keys.slice(1)), make([])])
          expect(one).not[matcher](unequal);
        expect(() => expect(one)[matcher](other)).toThrow(/equal/i);
      }
      expect([isEqual(one, make(keys)), isEqual(one, other)]).toEqual([true, false]);
      // Such a copy must not share the elements in silence.
      expect(() => cloneDeep({ one }).one.size).toThrow('use its clone()');
      if (length === 2 && name !== 'BitSet') expect(reportOf(one, other)).toContain('7777');
    });
  }
}

function orderOf(name) {
  return name === 'PriorityMap' ? [(a, b) => a.key - b.key] : [];
}

/** Jest has the two sides in its message, and Vitest beside it, for its reporter. */
function reportOf(one, other) {
  try {
    expect(one).toEqual(other);
  } catch ({ message, expected }) {
    return `${message} ${JSON.stringify(expected)}`;
  }
}
