// What C leaves undefined, or cannot express. The rest is in test/libstdcxx.
import { expect } from 'chai';
import { sprintf } from 'halfopen/numeric';
import { upTo } from '../support/values.js';

describe('sprintf', () => {
  it('never reads a value as a format', () => {
    expect(sprintf('%s%c%s', '%d $& %%', '%', 'd')).to.equal('%d $& %%%d');
  });

  it('prints an integer in full, whatever its length modifier says', () => {
    expect(sprintf('%d %x %lld', 2 ** 40, 2 ** 40, -(10n ** 25n))).to.equal(
      `1099511627776 10000000000 -1${'0'.repeat(25)}`,
    );
    expect(sprintf('%d %d %+d %x', true, false, -0, -0)).to.equal('1 0 +0 0');
  });

  it('takes a character or its code, and cuts none', () => {
    expect(sprintf('%c%c%c%c', '\n', '😀', 0x1f600, 233)).to.equal('\n😀😀é');
    expect(sprintf('%4.3s|%.3s|', 'a€', '😀')).to.equal('   a||');
  });

  it('names the place where the values do not fit', () => {
    const refused = [
      [['%d and %s', 1], TypeError, 'sprintf: "%s" at offset 7 of "%d and %s" has no value'],
      [['%*d', 1], TypeError, '"%*d" at offset 0 of "%*d" has no value'],
      [['%d', 1, 2], TypeError, 'has no conversion for value 2 of 2'],
      [
        ['a%d', 1.5],
        RangeError,
        '"%d" at offset 1 of "a%d" must be a safe integer or a bigint, not 1.5',
      ],
      [['%lld', 1e18], RangeError, 'a safe integer or a bigint'],
      [['%d', '1'], TypeError, 'not "1"'],
      [['%f', undefined], TypeError, 'must be a number, not undefined'],
      [['%s', ['a']], TypeError, 'must be a string, not [Array]'],
      [['%s', 1], TypeError, 'must be a string, not 1'],
      [['%lf', 1n], TypeError, 'must be a number, not 1n'],
      [['%c', 'ab'], TypeError, 'one character'],
      [['%c', -1], RangeError, 'one character'],
      [['%*d', '3', 1], TypeError, 'the width of "%*d"'],
      [[7], TypeError, 'format must be a string'],
    ];
    for (const [args, kind, message] of refused)
      expect(() => sprintf(...args)).to.throw(kind, message);
  });

  it('refuses a conversion that it does not have', () => {
    for (const format of ['%', '50% ', '%n', '%a', '%p', '%1$d', '%I64d', '%llld', '%5%'])
      expect(() => sprintf(format, 1), format).to.throw(SyntaxError, /at offset \d .* is none of/);
  });

  it('takes a width or a precision up to a million', () => {
    for (const format of ['%1000000f', '%.999998f', '%.999994e', '%#.1000000g'])
      expect(sprintf(format, 1).length).to.be.within(1e6, 1e6 + 1);
    for (const args of [['%1000001d'], ['%.99999999999f'], ['%*d', -1e9], ['%.*f', 1e6 + 1]])
      expect(() => sprintf(...args, 1)).to.throw(RangeError, 'up to 1000000');
  });

  it('takes more formats than it remembers', () => {
    expect(upTo(600, (i) => sprintf(`${i}%d`, i))).to.eql(upTo(600, (i) => `${i}${i}`));
  });
});
