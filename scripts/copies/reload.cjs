// The build puts this beside the texts of Node's copies. A file that is loaded again has a history of
// its own in V8, but only under another name: scripts of one name and text share their bytecode, in
// which V8 records the types that each comparison has met. So each load spells the path differently.
'use strict';

const loads = new Map();

/** @param first What `require` gives for the file, which is the first copy. */
module.exports = function reload(file, first) {
  const count = loads.get(file) ?? 0;
  loads.set(file, count + 1);
  if (count === 0) return first;
  try {
    const detour = count.toString(2).replace(/./g, (bit) => (bit === '1' ? '/.' : '/'));
    const fresh = new module.constructor(file);
    fresh.load(`${__dirname}${detour}/${file}`);
    return typeof fresh.exports === 'function' ? fresh.exports : first;
  } catch {
    // A bundler or Jest has a loader of its own. There the copies are shared.
    return first;
  }
};
