// Measures one row of a suite, in a process of its own so that its peers start unpolluted.
//
// A suite exports `rows`. A row has:
//   work            its title
//   input()         makes the data, once
//   fresh(data)     optional: what each run is given, made outside the timing
//   ours(data)      the library at work; may be async
//   peers           [{ name, run(data), target? }]; one with `timesItself` returns milliseconds,
//                   and one with `mayFail` is reported if it throws
//   digest(result)  optional: the part of a result on which all sides must agree
//   rounds          optional: how many timed runs
// or, for a figure that is not a time, `work` and `report()`, which gives a line of text.
// A row runs in a fresh program or, with the argument `used`, after the common warm-up and any
// `warmUp` that its suite exports.
import { isDeepStrictEqual } from 'node:util';
import { median } from './median.js';

const WARM_ROUNDS = 3;

async function compare({
  input,
  fresh = (data) => data,
  ours,
  peers,
  digest = (x) => x,
  rounds = 11,
}) {
  const data = await input();
  const sides = [{ run: ours }, ...peers].map((side) => ({ ...side, times: [] }));
  for (let round = -WARM_ROUNDS; round < rounds; round++) {
    const results = [];
    for (const side of round % 2 ? sides.toReversed() : sides) {
      if (side.failure) continue;
      const given = await fresh(data);
      try {
        const start = performance.now();
        const result = await side.run(given);
        const elapsed = performance.now() - start;
        if (round >= 0) side.times.push(side.timesItself ? result : elapsed);
        if (round === -1 && !side.timesItself) results.push(digest(result));
      } catch (error) {
        if (!side.mayFail) throw error;
        side.failure = error.message;
      }
    }
    if (!results.every((result) => isDeepStrictEqual(result, results[0])))
      throw new Error('The results differ');
  }
  const [own, ...others] = sides.map(({ name, target, failure, times }) => ({
    name,
    failure,
    target,
    ms: median(times),
  }));
  return { ms: own.ms, peers: others };
}

const [suiteName, index, state] = process.argv.slice(2);
const suite = await import(`./suites/${suiteName}.js`);
const row = suite.rows[index];
if (state === 'used') {
  (await import('./warm-up.js')).warmUp();
  await suite.warmUp?.();
}
console.log(JSON.stringify(row.report ? { text: await row.report() } : await compare(row)));
