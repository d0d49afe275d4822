import type { Access } from './access.js';
import { perLane } from './lanes.js';

export const swap = perLane(() => <T, C>(a: Access<T, C>, i: C, j: C): void => {
  const value = a.read(i);
  a.write(i, a.read(j));
  a.write(j, value);
});
