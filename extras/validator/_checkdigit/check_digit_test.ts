import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import {
  CheckDigitError,
  ECNumberCheckDigit,
  IBANCheckDigit,
  ISINCheckDigit,
  LuhnCheckDigit,
  ModulusCheckDigit,
  ModulusTenCheckDigit,
  SedolCheckDigit,
  VerhoeffCheckDigit,
} from "../mod.ts";

const body = fc.stringMatching(/^[1-9]\d{1,20}$/);

Deno.test("Luhn and Verhoeff notice any one wrong digit", () => {
  for (const scheme of [new LuhnCheckDigit(), new VerhoeffCheckDigit()]) {
    fc.assert(fc.property(body, fc.nat(), fc.integer({ min: 1, max: 9 }), (digits, place, step) => {
      const code = [...digits + scheme.calculate(digits)];
      assert(scheme.isValid(code.join("")));
      const at = place % code.length;
      assertFalse(scheme.isValid(code.with(at, (Number(code[at]) + step) % 10).join("")));
    }));
  }
});

Deno.test("Verhoeff notices any swap of neighbors", () => {
  const { calculate, isValid } = VerhoeffCheckDigit.VERHOEFF_CHECK_DIGIT;
  fc.assert(fc.property(body, fc.nat(), (digits, place) => {
    const code = digits + calculate(digits);
    const at = place % digits.length;
    const swapped = code.slice(0, at) + code[at + 1] + code[at] + code.slice(at + 2);
    assertEquals(isValid(swapped), swapped === code);
  }));
});

Deno.test("the check digits 00, 01 and 99 of an IBAN are never valid", () => {
  const { calculate, isValid } = IBANCheckDigit.IBAN_CHECK_DIGIT;
  for (const [issued, alike] of [["97", "00"], ["98", "01"], ["02", "99"]]) {
    const account = Array.from({ length: 97 }, (_, i) => i).find((i) =>
      calculate(`XX00${i}`) === issued
    );
    assertEquals([issued, alike].map((digits) => isValid(`XX${digits}${account}`)), [true, false]);
  }
});

Deno.test("an IBAN's check needs five characters, and a SEDOL ends in a digit", () => {
  const { isValid } = IBANCheckDigit.IBAN_CHECK_DIGIT;
  // Both of the first two leave the remainder 1.
  assertEquals(["GB881", "GB18", null].map(isValid), [true, false, false]);
  // H counts 17, so it would give the same sum as 7.
  assertEquals(["B0YBKJ7", "B0YBKJH"].map(new SedolCheckDigit().isValid), [true, false]);
});

Deno.test("an error names the cause, and does not show the code", () => {
  for (
    const [scheme, code, cause] of [
      [new LuhnCheckDigit(), null, "the code is absent or blank"],
      [new LuhnCheckDigit(), "000", "the code's sum is zero"],
      [new LuhnCheckDigit(), "4111 1111", 'unexpected " " at index 4'],
      [new IBANCheckDigit(), "GB**NW-K", 'unexpected "-" at index 6'],
      [new IBANCheckDigit(), "GB00", "expected at least 5 characters"],
      [new ISINCheckDigit(), "US0*", 'unexpected "*" at index 3'],
      [new ISINCheckDigit(), "*US0", 'unexpected "*" at index 0'],
      [new SedolCheckDigit(), "BZ{", 'unexpected "{" at index 2'],
      [new SedolCheckDigit(), "B0YBKJ77", "expected at most 7 characters, not 8"],
      [new VerhoeffCheckDigit(), "12x", 'unexpected "x" at index 2'],
      [ECNumberCheckDigit.getInstance(), "000020", "its value, 10, is not a digit"],
    ]
  ) {
    const { message } = assertThrows(() => scheme.calculate(code), CheckDigitError);
    assertEquals(message, `Cannot calculate a check digit: ${cause}`);
  }
  assertThrows(() => new ModulusTenCheckDigit([]), TypeError, "positionWeight");
});

Deno.test("a subclass may refuse a character by throwing, as in Java", () => {
  class Binary extends ModulusCheckDigit {
    toInt(character) {
      if (!"01".includes(character)) throw new CheckDigitError("not a bit");
      return Number(character);
    }
    weightedValue(value) {
      return value;
    }
  }
  assertEquals(["101", "100", "121"].map(new Binary(2).isValid), [true, false, false]);
});
