// The decimal digits of a finite double that is not negative: exact, with ties to even.
// `toFixed` and `toExponential` are exact too, but round a tie up, and only go so far.

const BUILT_IN_PLACES = 100;
/** Every digit of every double is 0 beyond this many places. */
const LAST_PLACE = 1074;

/** `x` with `places` digits after the point, which is left out if there are none. */
export function fixed(x: number, places: number): string {
  if (x < 1e21 && places <= BUILT_IN_PLACES && !mayTie(x, places)) return x.toFixed(places);
  return withPoint(scaled(x, places).padStart(places + 1, '0'), places);
}

/** `x` as one digit, `places` more after a point, and the power of ten to multiply them by. */
export function scientific(x: number, places: number): [digits: string, exponent: number] {
  // A tie that carries into a new digit does so under either rule, so this exponent is right.
  const text = x.toExponential(Math.min(places, BUILT_IN_PLACES));
  const e = text.indexOf('e');
  const exponent = Number(text.slice(e + 1));
  if (places <= BUILT_IN_PLACES && !mayTie(x, places - exponent))
    return [text.slice(0, e), exponent];
  return [withPoint(scaled(x, places - exponent).padStart(places + 1, '0'), places), exponent];
}

/** A tie is an odd multiple of 10^-places / 2. As a double, it is then one of 2^-places / 2. */
function mayTie(x: number, places: number): boolean {
  const halves = x * 2 ** places * 2;
  return Number.isInteger(halves) && halves % 2 === 1;
}

/** The integer nearest to `x` × 10^`places`, which may be negative. */
function scaled(x: number, places: number): string {
  if (places > LAST_PLACE) return scaled(x, LAST_PLACE) + '0'.repeat(places - LAST_PLACE);
  let doublings = 0;
  for (; !Number.isInteger(x); x *= 2) doublings++;
  const numerator = BigInt(x) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (10n ** BigInt(Math.max(-places, 0))) << BigInt(doublings);
  const whole = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && whole % 2n === 1n) ? whole + 1n : whole);
}

function withPoint(digits: string, places: number): string {
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
