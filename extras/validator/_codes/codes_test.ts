import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import {
  CodeValidator,
  CreditCardRange,
  CreditCardValidator,
  IBANFormat,
  IBANValidator,
  ISBNValidator,
  ISINValidator,
  ISSNValidator,
  RegexValidator,
} from "../mod.ts";

Deno.test("RegexValidator takes patterns in every way, and a RegExp keeps no state", () => {
  const sticky = /(a)|(b)/gy;
  assertEquals(["a", "a", "b", "ab"].map(new RegexValidator(sticky).validate), [
    "a",
    "a",
    "b",
    null,
  ]);
  assertEquals(sticky.lastIndex, 0);
  assertEquals(new RegexValidator("(x)", sticky).match("b"), [null, "b"]);
  assert(new RegexValidator([/é/, /x/i], false).isValid("É"));
  assertFalse(new RegexValidator("é", false).isValid("É"));
  assertFalse(new RegexValidator(/^a$/m).isValid("a\nb"));
  assertEquals(`${new RegexValidator(/a+/, "b")}`, "RegexValidator{a+,b}");
  for (const args of [[], [[]], [""], [null], ["("]]) {
    assertThrows(() => new RegexValidator(...args), RangeError);
  }
});

Deno.test("CodeValidator takes any object as a check digit", () => {
  const even = { calculate: () => "0", isValid: (code) => code % 2 === 0 };
  const codes = new CodeValidator(new RegexValidator(/(\d+)-(\d)/), 3, even);
  assertEquals([" 12-4 ", "12-3", "1-2", "124"].map(codes.validate), ["124", null, null, null]);
  assertThrows(() => new CodeValidator("(a)", 3), TypeError, "checkDigit");
});

Deno.test("only a negative length is no limit", () => {
  const isValid = (max) => new CodeValidator(null, -1, max, null).isValid("a");
  assertEquals([-1, 0, 1].map(isValid), [true, false, true]);
});

Deno.test("a card is checked against brands or ranges", () => {
  const diners = "30569309025904";
  assertFalse(new CreditCardValidator().isValid(diners));
  assertFalse(new CreditCardValidator().isValid("4111 1111 1111 1111"));
  assert(new CreditCardValidator([CreditCardValidator.DINERS_VALIDATOR]).isValid(diners));
  assert(new CreditCardValidator([new CreditCardRange("305", null, [14])]).isValid(diners));
  assertFalse(new CreditCardValidator([new CreditCardRange("304", null, [14])]).isValid(diners));
  assert(new CreditCardValidator([new CreditCardRange(diners, null, [14])]).isValid(diners));
  assertThrows(() => new CreditCardValidator(null), TypeError, "a kind of card");
  assertThrows(() => new CreditCardRange("4", null, 16), RangeError, "a length");
});

Deno.test("an IBAN's status is the first check that it fails", () => {
  const ibans = [
    "GB29NWBK60161331926819",
    "gb29",
    "GB29",
    "GB29nwbk60161331926819",
    "GB28NWBK60161331926819",
  ];
  assertEquals(ibans.map(IBANValidator.getInstance().validate), [
    "valid",
    "unknownCountry",
    "invalidLength",
    "invalidPattern",
    "invalidChecksum",
  ]);
});

Deno.test("only a validator of one's own can change its IBAN formats", () => {
  assertThrows(() => IBANValidator.getInstance().setValidator("GB", -1), Error, "shared");
  const own = new IBANValidator();
  own.setValidator("DZ", 26, "DZ\\d{24}");
  assert(own.isValid("DZ580002100001113000000570"));
  assertFalse(IBANValidator.getInstance().hasValidator("DZ"));

  assertThrows(() => own.setValidator("GB", 22, "GB("), RangeError);
  assertEquals(own.getValidator("GB").getIbanLength(), 22);
  assertThrows(() => own.setValidator({}), TypeError, "an IBANFormat");
  assertThrows(() => new IBANFormat("GB", 22, "^GB.*"), RangeError, '"GB" first');
  for (const length of [0, 7, 35]) {
    assertThrows(() => own.setValidator("GB", length, "GB.*"), RangeError, "8 to 34");
  }
});

Deno.test("unlike in Java, a territory can be given a format of its own", () => {
  const own = new IBANValidator();
  own.setValidator("JE", 8, "JE.*");
  assertEquals(["GB", "IM", "JE"].map((code) => own.getValidator(code).getIbanLength()), [
    22,
    22,
    8,
  ]);
});

Deno.test("books, serials and securities", () => {
  const books = ["1 930110-99-5", "020163385X", "1-930110995", "020163385x"];
  assertEquals(books.map(ISBNValidator.getInstance().validate), [
    "9781930110991",
    "9780201633856",
    null,
    null,
  ]);
  assertEquals(ISSNValidator.getInstance().extractFromEAN13(" 9771234567003"), "12345679");
  assertEquals(ISSNValidator.getInstance().extractFromEAN13("9771234567004"), null);
  assertEquals(ISINValidator.getInstance(true).validate(" US0378331005"), "US0378331005");
  assertEquals(
    [false, true].map((check) => ISINValidator.getInstance(check).isValid("AB0378331008")),
    [true, false],
  );
});
