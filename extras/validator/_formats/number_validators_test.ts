import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import {
  BigDecimal,
  BigDecimalValidator,
  BigIntegerValidator,
  CurrencyValidator,
  DateValidator,
  DoubleValidator,
  FloatValidator,
  IntegerValidator,
  LongValidator,
  PercentValidator,
} from "../mod.ts";

const US = { locale: "en-US" };
const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "sv-SE", "ar-EG", "hi-IN");

Deno.test("an integer of any size survives printing and reading in any locale", () => {
  const { format, validate } = BigIntegerValidator.getInstance();
  fc.assert(fc.property(fc.bigInt(), locale, (value, locale) => {
    assertEquals(validate(format(value, { locale }), { locale }), value);
  }));
});

Deno.test("no digit is lost in silence, where Java cuts some off", () => {
  assertEquals(`${CurrencyValidator.getInstance().validate("$1.239", US)}`, "1.239");
  assertEquals(`${CurrencyValidator.getInstance().validate("$1.2300", US)}`, "1.23");
  assertEquals(`${PercentValidator.getInstance().validate("12.5%", US)}`, "0.125");
  assertEquals(new IntegerValidator(true, "percent").validate("150%", US), null);
  assertEquals(
    new LongValidator(true, "percent").validate("922337203685477580100%", US),
    9223372036854775801n,
  );
  assertEquals(`${new CurrencyValidator(false, false).validate("$0.05", US)}`, "0");
  const lenient = new IntegerValidator(false);
  assertEquals([lenient.validate(",.5", US), lenient.validate(".5", US)], [0, null]);
  assertEquals([lenient.validate("1.5", US), new IntegerValidator().validate("1.0", US)], [
    1,
    null,
  ]);
});

Deno.test("what no BigDecimal or bigint can hold is null, and is refused at once", () => {
  for (const text of ["NaN", "∞", "1E999999999", "1E-99999999999"]) {
    assertEquals(BigIntegerValidator.getInstance().validate(text, US), null);
    assertEquals(CurrencyValidator.getInstance().validate(text, US), null);
  }
  assertEquals(BigIntegerValidator.getInstance().validate("1E10000", US), 10n ** 10000n);
  // An exponent may add 10,000 digits to the length of the text.
  const integers = ["1E10006", "1E10007"].map((text) =>
    new BigIntegerValidator().isValid(text, US)
  );
  const amounts = ["1E10005", "1E10006"].map((text) => new CurrencyValidator().isValid(text, US));
  assertEquals([integers, amounts], [[true, false], [true, false]]);
  assertEquals(`${BigDecimalValidator.getInstance().validate("1E999999999", US)}`, "1E+999999999");
});

Deno.test("a float lies between the least and the greatest that 32 bits hold", () => {
  const read = (text) => FloatValidator.getInstance().validate(text, US);
  assertEquals(["1.401298464324817E-45", "1.4E-45"].map(read), [2 ** -149, null]);
  assertEquals(["3.4028234663852886E38", "3.4028235E38"].map(read), [2 ** 128 - 2 ** 104, null]);
});

Deno.test("a double prints its shortest digits, and a tie goes to the even one", () => {
  const { format } = DoubleValidator.getInstance();
  assertEquals(format(1e23, { ...US, pattern: "0" }), "100000000000000000000000");
  assertEquals(format(521850, { ...US, pattern: "0.000E0" }), "5.218E5");
});

Deno.test("a negative number keeps its sign whatever the suffix", () => {
  assertEquals(DoubleValidator.getInstance().format(-5, { ...US, pattern: "0E0E" }), "-5E0E");
});

Deno.test("a locale's separators are the host's", () => {
  const options = { locale: "uz-UZ" };
  const text = new Intl.NumberFormat(["uz-UZ", "en-US"]).format(1234567.5);
  assertEquals(DoubleValidator.getInstance().format(1234567.5, options), text);
  assertEquals(DoubleValidator.getInstance().validate(text, options), 1234567.5);
});

Deno.test("bounds are compared exactly, and floats as floats", () => {
  const floats = FloatValidator.getInstance();
  assertEquals(floats.maxValue(floats.validate("0.1", US), 0.1), true);
  assertEquals(LongValidator.getInstance().maxValue(2n ** 53n + 1n, 2 ** 53), false);
  const decimals = BigDecimalValidator.getInstance();
  assertEquals(decimals.isInRange(new BigDecimal("0.10000000000000000001"), 0n, 0.1), false);
  for (const validator of [floats, decimals, IntegerValidator.getInstance()]) {
    assertThrows(
      () => validator.isInRange(validator.validate("x"), 0, 1),
      TypeError,
      "null as value",
    );
  }
});

Deno.test("the methods work as callbacks, and a locale may be spelled in any way", () => {
  const { validate, isValid, format } = IntegerValidator.getInstance();
  assertEquals(["1", "x", null].map(validate), [1, null, null]);
  assertEquals(["1", "x"].filter(isValid), ["1"]);
  assertEquals([1, 2].map(format), ["1", "2"]);
  for (const locale of ["de_DE", new Intl.Locale("de")]) {
    assertEquals(validate("1.234", { locale }), 1234);
  }
});

Deno.test("a fault in the settings is an error, not an invalid text", () => {
  const { validate, format } = IntegerValidator.getInstance();
  assertThrows(() => validate("1", "#,##0"), TypeError, "pattern, locale");
  assertThrows(() => validate("1", new Intl.Locale("de")), TypeError, "pattern, locale");
  assertThrows(() => validate("1", { local: "de" }), TypeError, 'did you mean "locale"');
  assertThrows(() => validate("1", { locale: "not a tag" }), RangeError, "locale");
  assertThrows(() => validate("1", { pattern: "0#" }), RangeError, "number pattern");
  assertThrows(() => validate(1), TypeError, "the text to validate");
  assertThrows(() => format("1"), TypeError, "a number");
  assertThrows(() => new IntegerValidator(true, 1), RangeError, "formatType");
});

Deno.test("an absent value prints as null", () => {
  for (const type of [IntegerValidator, CurrencyValidator, DateValidator]) {
    assertEquals([null, undefined].map(type.getInstance().format), [null, null]);
  }
});

Deno.test("the JSON form holds the settings", () => {
  const json = '{"strict":true,"formatType":"number","allowFractions":false}';
  assertEquals(JSON.stringify(new IntegerValidator()), json);
});
