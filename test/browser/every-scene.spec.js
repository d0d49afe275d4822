// These need no page, but are too slow for `npm test`.
import { expect } from 'chai';
import { algorithms } from '../../docs/playground/algorithms.js';
import { listingOf } from '../../scripts/textbook.js';
import { checked, played, playground } from '../playground/load.js';
import { run } from '../support/examples.js';

const { brokenAssumption, codeFor, containers, lacking, meaningOf } = playground;
const { parse, replay, sampleFields, valuesOf } = playground;

/** The rows and the result of the call that a scene shows, from the library. */
async function executed(settings) {
  const code = codeFor(settings).replace(/.*$/, 'const result = $&');
  const rows = [...code.matchAll(/const (xs|ys|out) =/g)].map(([, name]) => `[...${name}]`);
  // Only an array's iterator has an index; the others are counted to from the start or the end.
  const report = `
    import * as h from 'halfopen';
    const indexOf = (it) => it.index ?? (it.multiPass ? h.distance(h.begin(xs), it) : xs.length - h.distance(it, h.EOF));
    const positions = [result].flat().filter((it) => it?.read).map(indexOf);
    const plain = typeof result === 'object' ? undefined : result;
    console.log(JSON.stringify({ rows: [${rows}], positions, plain }));`;
  return { plain: undefined, ...JSON.parse(await run({ code: code + report })) };
}

/** These leave the order of some values open. */
const OPEN = /^(partition|partialSort|nthElement|(make|push|pop)Heap)$/;

describe('every scene of the playground', () => {
  for (const [container, { title }] of Object.entries(containers)) {
    it(`ends on ${title} as the call that it shows does, or is refused`, async () => {
      for (const algorithm of algorithms.values()) {
        const { name } = algorithm;
        if (name === 'adjacentDifference' && container === 'string') continue;
        const settings = parse(sampleFields(algorithm, container));
        const { run, thrown } = await played(`algorithm=${name}&container=${container}`);
        expect(brokenAssumption(settings), name).to.equal(undefined);
        if (lacking(algorithm, container).length > 0) {
          expect(thrown, name).to.be.a('string');
          continue;
        }
        expect(run.fault, name).to.equal(undefined);
        expect(meaningOf(settings, run.outcome), name).not.to.match(/undefined|NaN/);
        if (name === 'inplaceMerge' && container === 'forwardList') continue;

        const expected = await executed(settings);
        const rows = Object.values(replay(run, Infinity).rows).map((cells) => valuesOf(cells));
        const positions = algorithm.call.includes('out') ? [] : run.outcome.positions;
        if (OPEN.test(name)) [rows[0], expected.rows[0]].forEach((values) => values.sort());
        expect(
          { rows, positions: positions.map(({ index }) => index), plain: run.outcome.plain },
          name,
        ).to.eql(expected);
      }
    });
  }

  it('passes the check, as the textbook has it', async () => {
    for (const name of algorithms.keys()) {
      const { fault, passed } = await checked(name, listingOf(name));
      expect(fault, name).to.equal(undefined);
      expect(passed).to.be.above(300);
    }
  });
});
