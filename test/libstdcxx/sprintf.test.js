import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { sprintf } from 'halfopen/numeric';

const rows = readFileSync(new URL('sprintf.txt', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));

/** An integer is a number where it can be, unless `asBigints`. */
function valueOf(field, asBigints) {
  const text = field.slice(1);
  if (field[0] === 's') return text;
  if (field[0] === 'd') return Number(text.replace('inf', 'Infinity'));
  return Number.isSafeInteger(+text) && !asBigints ? +text : BigInt(text);
}

describe('sprintf beside glibc', () => {
  for (const asBigints of [false, true]) {
    it(`gives the same bytes, with integers as ${asBigints ? 'bigints' : 'numbers'}`, () => {
      const cases = rows.filter(([format]) => !asBigints || !/[*c]/.test(format));
      expect(cases.length).to.be.above(1000);
      for (const [format, ...fields] of cases) {
        const expected = fields.pop();
        const values = fields.map((field) => valueOf(field, asBigints));
        expect(`[${sprintf(format, ...values)}]`, `${format} of ${fields}`).to.equal(expected);
      }
    });
  }
});
