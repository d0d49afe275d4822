// The values that a scene starts with.

export const mixed = { values: '5 2 8 3 9 1 7 4 6' };
export const repeats = { values: '3 3 1 5 5 5 2 3 4' };
export const sorted = { values: '1 2 3 5 5 5 8 13 21 34 55 89' };
export const halves = { values: '1 4 5 8 2 4 6 7 9' };
export const partitioned = { values: '3 1 4 2 9 5 8 6 7' };
export const heap = { values: '9 7 8 4 6 1 5 2 3' };
export const heapAndOne = { values: '8 7 5 4 6 1 3 2 9' };
export const lowFirst = { values: '3 1 4 9 2 6' };
export const twins = { values: '1 2 3 4 1 2 9 4' };
export const long = { values: '12 5 18 3 20 9 1 15 7 19 4 11 16 2 14 8 17 6 13 10' };
export const nearlyLast = { values: '1 3 6 5 4 2' };
export const squares = { values: '1 4 9 16 25 36' };
export const twoSorted = { values: '1 3 5 5 8 9', second: '2 3 5 7' };
export const pattern = {
  values: '1 2 1 2 3 4 1 2 3 5',
  second: '1 2 3',
  asText: { values: 'mississippi', second: 'ssi' },
};
