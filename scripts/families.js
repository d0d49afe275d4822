// The families of the algorithms, in the order of the side bar, each with its files, and with any
// function that lives in the file of another family.
import { roots } from './descriptions.js';

export const FAMILIES = {
  Query: ['query', 'for-each', 'distance'],
  Find: ['find', 'find-last', 'search'],
  Compare: ['mismatch', 'lexicographical', 'is-permutation'],
  'Copy and fill': ['copy', 'copyIf', 'collect', 'fill', 'transform', 'replace'],
  Remove: ['remove', 'unique'],
  Reorder: ['reverse', 'rotate', 'shift', 'random'],
  Partition: ['partition'],
  Sort: ['sort', 'sorted', 'is-sorted', 'partial-sort', 'nth-element'],
  'Binary search': ['binary-search'],
  'Merge and set': ['merge', 'set'],
  Heap: ['heap'],
  'Min and max': ['min-max', 'min-max-element'],
  Permutation: ['permutation', 'apply-permutation'],
  'Fold and scan': ['accumulate', 'fold', 'scan'],
  Integer: ['integer'],
};

const familyWith = (part) => Object.keys(FAMILIES).find((name) => FAMILIES[name].includes(part));

/** The family of an algorithm, in any of its forms. `ownFile` counts if it has no root form. */
export function familyOf(name, ownFile) {
  const file = roots.get(name)?.file ?? ownFile;
  const family = familyWith(name) ?? familyWith(file);
  if (family) return family;
  throw new Error(`${name}: add '${file}' to a family in scripts/families.js`);
}
