/** A seeded source of numbers in [0, 1): two steps of Marsaglia's xorshift32 make 53 bits. */
export function seeded(seed = 1) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const step = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.imul(state, 0x2c1b3c6d) >>> 0;
  };
  return () => ((step() >>> 5) * 2 ** 26 + (step() >>> 6)) / 2 ** 53;
}
