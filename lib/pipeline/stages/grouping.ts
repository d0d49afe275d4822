// Stages that hold several elements.
import { requireLength } from '../../iterator/limits.js';
import { END, isSignal, WAIT } from '../../iterator/pull.js';
import type { Stage } from '../plan.js';
import { changes, keyed } from './each.js';

export function chunk<T>(size: number): Stage<T, T[]> {
  return (source) => {
    const group: T[] = [];
    return () => {
      while (group.length < size) {
        const value = source();
        if (!isSignal(value)) requireLength('chunk', group.push(value));
        else if (value === WAIT || group.length === 0) return value;
        else break;
      }
      return group.splice(0);
    };
  };
}

export function window<T>(size: number): Stage<T, T[]> {
  return (source) => {
    let group: T[] = [];
    return () => {
      while (group.length < size) {
        const value = source();
        if (isSignal(value)) return value;
        requireLength('window', group.push(value));
      }
      const full = group;
      group = full.slice(1);
      return full;
    };
  };
}

export function chunkBy<T>(key: ((value: T) => unknown) | undefined): Stage<T, T[]> {
  return (source, scope) => {
    const [pull, keyOf] = keyed(source, scope, key);
    const startsGroup = changes();
    const group: T[] = [];
    return () => {
      for (;;) {
        const value = pull();
        if (isSignal(value)) return value === END && group.length > 0 ? group.splice(0) : value;
        if (startsGroup(keyOf(value)) && group.length > 0) return group.splice(0, Infinity, value);
        requireLength('chunkBy', group.push(value));
      }
    };
  };
}

/** Gives the last `limit` elements, from the very last backwards, and holds no more than those. */
export function reverse<T>(limit: number): Stage<T, T> {
  return (source) => {
    const ring: T[] = [];
    let seen = 0;
    let given = 0;
    return () => {
      let value = source();
      for (; !isSignal(value); value = source()) {
        ring[seen++ % limit] = value;
        requireLength('reverse', ring.length);
      }
      return value === END && given < ring.length ? ring[(seen - ++given) % limit] : value;
    };
  };
}

/** Keeps the first round, so that a single-use source can be repeated too. */
export function cycle<T>(): Stage<T, T> {
  return (source) => {
    const round: T[] = [];
    let replayed = 0;
    return () => {
      const value = source();
      if (!isSignal(value)) requireLength('cycle', round.push(value));
      return value === END && round.length > 0 ? round[replayed++ % round.length] : value;
    };
  };
}
