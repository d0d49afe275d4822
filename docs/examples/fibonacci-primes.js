// Two sequences without end. Each prime is worked out once, by trial of the primes before it.
import { countFrom, of, unfold } from 'halfopen/seq';

const fibonacci = unfold([0n, 1n], ([a, b]) => [a, [b, a + b]]);

const isPrime = (n) => primes.takeWhile((p) => p * p <= n).every((p) => n % p !== 0);
const primes = of(2).concat(countFrom(3, 2).filter(isPrime)).memo();

console.log(fibonacci.take(10).join(' '), '…', String(fibonacci.at(100)));
console.log(primes.take(10).join(' '), '…', primes.at(999));
