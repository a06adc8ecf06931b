import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { Fraction } from "./mod.ts";

const { getFraction } = Fraction;
const MAX = 2 ** 31 - 1;
const terms = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: MAX }));
const fractions = fc.tuple(fc.constantFrom(1, 1, -1, -1, 0), terms, terms)
  .map(([sign, numerator, denominator]) => getFraction(sign * numerator, denominator));

function assertExact(compute, numerator, denominator) {
  const gcd = (a, b) => b === 0n ? a : gcd(b, a % b);
  const common = gcd(numerator < 0n ? -numerator : numerator, denominator);
  const reduced = [numerator / common, denominator / common];
  if (reduced.every((n) => BigInt.asIntN(32, n) === n)) {
    assertEquals(`${compute()}`, reduced.join("/"));
  } else assertThrows(compute, RangeError, "do not fit in 32 bits");
}

Deno.test("arithmetic is exact, or throws where the exact result does not fit", () => {
  fc.assert(fc.property(fractions, fractions, (x, y) => {
    const [a, b, c, d] = [x.numerator, x.denominator, y.numerator, y.denominator].map(BigInt);
    assertExact(() => x.add(y), a * d + c * b, b * d);
    assertExact(() => x.subtract(y), a * d - c * b, b * d);
    assertExact(() => x.multiplyBy(y), a * c, b * d);
    assertExact(() => x.pow(3), a ** 3n, b ** 3n);
    assertEquals(x.compareTo(y), Math.sign(Number(a * d - c * b)));
  }));
});

Deno.test("compareTo tells apart fractions that are one double", () => {
  const [a, b] = [getFraction(MAX - 1, MAX), getFraction(MAX - 2, MAX - 1)];
  assertEquals(a.doubleValue(), b.doubleValue());
  assertEquals([a.compareTo(b), b.compareTo(a), a.compareTo(a)], [1, -1, 0]);
});

Deno.test("both texts and the JSON form are read back", () => {
  assertEquals(JSON.stringify(getFraction(-2, 4)), '"-2/4"');
  fc.assert(fc.property(fractions, (x) => {
    assert(getFraction(JSON.parse(JSON.stringify(x))).equals(x));
    assertEquals(getFraction(x.toProperString()).compareTo(x), 0);
  }));
});

Deno.test("a ratio with a small denominator is recovered from its quotient", () => {
  const small = fc.integer({ min: 1, max: 10_000 });
  fc.assert(
    fc.property(small, small, (n, d) => getFraction(n / d).equals(getFraction(n, d).reduce())),
  );
});

Deno.test("it behaves as a JavaScript value", () => {
  assert(Fraction.ONE_THIRD < Fraction.ONE_HALF);
  assertEquals([Number(Fraction.ONE_HALF), "is " + Fraction.ONE_HALF], [0.5, "is 1/2"]);
  assertStrictEquals(Fraction.ZERO.negate().numerator, 0);
  assertStrictEquals(getFraction(-1, 2).intValue(), 0);
  assertThrows(() => Fraction.ONE.numerator = 2, TypeError);
  assertEquals(["1/2", 0.25].map(getFraction).join(), "1/2,1/4");
});

Deno.test("a huge power ends at once", () => {
  assertEquals(`${getFraction(-3, 3).pow(2 ** 53 - 1)}`, "-1/1");
  assertEquals(`${getFraction(-2, 1).pow(31)}`, "-2147483648/1");
  assertThrows(() => Fraction.ONE_HALF.pow(1e300), RangeError, "do not fit");
});

Deno.test("bad input is named", () => {
  assertThrows(() => getFraction(1, 0), RangeError, "the denominator is zero");
  assertThrows(() => getFraction(1.5, 2), RangeError, "1.5 as numerator");
  assertThrows(() => getFraction(1, undefined), RangeError, "as denominator");
  assertThrows(() => getFraction(2 ** 32, 2 ** 32), RangeError, "do not fit");
  assertThrows(() => getFraction("1:2"), RangeError, 'Cannot parse fraction "1:2"');
  assertThrows(() => getFraction(1n), TypeError, "BigInt");
  assertThrows(() => Fraction.ONE.add(1), TypeError, "expected a Fraction");
  assertThrows(() => Fraction.ONE.divideBy(Fraction.ZERO), RangeError, "it is zero");
});
