import { assertEquals, assertThrows } from "@std/assert";
import { parseDigits, parseNumber } from "./parse.ts";
import { patternFormat, styleFormat } from "./pattern.ts";
import { printNumber } from "./print.ts";

// The expected values are JDK 25's. The number validators' suites compare many more with it.
const english = (pattern) => patternFormat(pattern, "en-US");

Deno.test("prints by a pattern", () => {
  for (
    const [pattern, value, text] of [
      ["#,##0.00;(#)", -12345.678, "(12,345.68)"],
      ["", -12345.678, "-12,345.678"],
      [".#", 0, ".0"],
      ["#.", 12345.678, "12346."],
      ["0.0", -0.001, "-0.0"],
      ["0", -Infinity, "-∞"],
      ["#%", NaN, "NaN"],
      ["#'%'''", 5, "5%'"],
      ["#¤¤¤", 5, "5USD$"],
      ["##0.##E0", 12345.678, "12.346E3"],
      ["00.##E0", 12345.678, "12.35E3"],
      ["0.###E0", 0.005, "5E-3"],
    ]
  ) assertEquals(printNumber(english(pattern), value), text);
});

Deno.test("rounds a double by its exact value, and a true tie to the even digit", () => {
  const print = (value) => printNumber(english("0.0"), value);
  assertEquals([0.05, 0.15, 0.25, 0.75, 9.96].map(print), ["0.1", "0.1", "0.2", "0.8", "10.0"]);
  assertEquals(["0.05", "0.15", "0.250001"].map(print), ["0.0", "0.2", "0.3"]);
});

Deno.test("prints bigints and long decimals exactly", () => {
  assertEquals(printNumber(english("#%"), 12345678901234567890123n), "1234567890123456789012300%");
  assertEquals(
    printNumber(english("#.##"), "1.2345678901234567890125E+19"),
    "12345678901234567890.12",
  );
  assertThrows(
    () => printNumber(english("#"), "1E+2000000000"),
    RangeError,
    "the limit is 1000000",
  );
});

Deno.test("prints a locale's forms", () => {
  for (
    const [style, tag, text] of [
      ["number", "de-DE", "-1.234,5"],
      ["integer", "sv-SE", "\u22121\u00a0234"],
      ["percent", "tr-TR", "-%123.450"],
      ["currency", "nl-NL", "€\u00a0-1.234,50"],
      ["currency", "ja-JP", "-\uffe51,234"],
      ["currency", "en", "-¤1,234.50"],
      ["number", "ar-EG", "\u061c-\u0661\u066c\u0662\u0663\u0664\u066b\u0665"],
    ]
  ) assertEquals(printNumber(styleFormat(style, tag), -1234.5), text);
});

Deno.test("names what is wrong with a pattern", () => {
  for (
    const [pattern, cause] of [
      ["0#", "in the order of"],
      ["#,", "in the order of"],
      ["0.0.0", "in the order of"],
      ["#%%", "more than one"],
      ["'#", "not closed"],
      ["#E", 'a "0" after it'],
      ["#;#;#", 'quotes around ";"'],
    ]
  ) assertThrows(() => english(pattern), RangeError, cause);
});

Deno.test("reads as far as the number goes, or tells where it failed", () => {
  for (
    const [pattern, text, value, index, errorIndex] of [
      ["#,##0.#", "1,,2", 12, 4],
      ["#,##0.#", "1,", 1, 1],
      ["#,##0.#", "1.2,3", 1.2, 3],
      ["#,##0.#", "1,E2", 100, 1],
      ["#,##0.#", "1Ex", 1, 1],
      ["#,##0.#", "1E-2x", 0.01, 4],
      ["#,##0.#", "-0", -0, 2],
      ["#,##0.#", "-∞", -Infinity, 2],
      ["#,##0.#", "-9223372036854775808", -9223372036854775808n, 20],
      ["#,##0.#", "9223372036854775808", 2 ** 63, 19],
      ["#", "1,2", 1, 1],
      ["#%", "7%", 0.07, 2],
      ["#%", "50", null, 0, 2],
      ["a#b;a#bc", "a5bc", -5, 4],
      ["a#", "ab", null, 0, 0],
    ]
  ) {
    const position = { index: 0, errorIndex: undefined };
    assertEquals(parseNumber(english(pattern), text, position), value);
    assertEquals(position, { index, errorIndex });
  }
});

Deno.test("keeps every digit that it reads", () => {
  assertEquals(parseDigits(english("#,###"), "-0,012.34567890123456789010", { index: 0 }), {
    isNegative: true,
    sign: -1,
    digits: "1234567890123456789010",
    scale: 20,
  });
});
