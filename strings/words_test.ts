import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { toKebabCase, toSnakeCase, WordUtils as Words } from "./words.ts";

const { abbreviate, capitalize, capitalizeFully, containsAllWords, initials, wrap } = Words;
const prose = fc.string({ unit: fc.constantFrom("a", "bc", "defgh", " ", " "), maxLength: 30 });

Deno.test("missing text gives null", () => {
  for (
    const name of [
      "capitalize",
      "capitalizeFully",
      "uncapitalize",
      "swapCase",
      "initials",
      "toCamelCase",
    ]
  ) {
    assertEquals([Words[name](null), Words[name](undefined), Words[name]("")], [null, null, ""]);
  }
  assertEquals([wrap(undefined, 5), abbreviate(undefined, 0, 5)], [null, null]);
});

Deno.test("delimiters are a string, an array or several arguments", () => {
  for (const delimiters of [["-."], [["-", "."]], ["-", "."]]) {
    assertEquals(capitalize("a-b.c d", ...delimiters), "A-B.C d");
  }
  assertEquals([capitalize("a b", null), capitalize("a b", ""), capitalize("a b", [])], [
    "A B",
    "A b",
    "A b",
  ]);
  assertEquals([initials("a b", ""), initials("😀a 𐐨b")], ["", "😀𐐨"]);
  assertEquals(capitalize("a-b c", null, "-"), "A-B c");
  assertEquals(["a b", "c1d"].map(capitalize), ["A B", "C1d"]);
  assertEquals(["a b", "c1d"].map(Words.toCamelCase), ["aB", "c1d"]);
});

Deno.test("case follows Java's simple mappings and the host's final sigma", () => {
  assertEquals(capitalize("ǆ ßa 𐐨"), "ǅ ßa 𐐀");
  assertEquals(Words.swapCase("ǆǆ Aǅ"), "ǅǄ aǆ");
  assertEquals(capitalizeFully("AΣ1B"), "Aς1b");
  assertEquals(Words.toCamelCase("__max__RETRY count", false, "_"), "maxRetryCount");
});

Deno.test("containsAllWords finds whole words on any line and in any script", () => {
  assert(containsAllWords("a\nb", "a", "b"));
  assert(containsAllWords("café au lait", "café"));
  assert(containsAllWords("aa a.b", "a.b"));
  assert(containsAllWords("ba a a", "a a"));
  assert(!containsAllWords("ab", "b"));
  for (
    const [text, ...words] of [["café", "caf"], ["axb", "a.b"], ["a"], ["a b", " "], [null, "a"], [
      "𐐨",
      "\udc28",
    ]]
  ) {
    assertEquals(containsAllWords(text, ...words), false, `${text} ${words}`);
  }
});

Deno.test("wrap breaks at a pattern, and an empty match deletes nothing", () => {
  assertEquals(wrap("a\tb\tc", 3, "/", false, "\\h"), "a\tb/c");
  assertEquals(wrap("aaXbbxcc", 2, "/", false, /x/i), "aa/bb/cc");
  assertEquals(wrap("abcdef", 4, "/", false, "(?=d)"), "abc/def");
  assertEquals(wrap("abcdefg h", 3, "/", false, "\\b"), "abcdefg/ h");
  assertEquals(wrap("a\uffffbcd", 3, "/", false, "(?=[\uffffb])"), "a\uffff/bcd");
  assertEquals(wrap("well-known fact", 7, "/", false, /(?<=-)| /), "well-/known/fact");
  assertEquals(wrap(" a b", 2 ** 31 - 1), "a b");
});

Deno.test("bad numbers and patterns name their cause", () => {
  assertThrows(() => wrap("a", NaN), RangeError, "as wrapLength");
  assertThrows(() => wrap("a", 1, null, false, "["), RangeError, "regular expression");
  assertThrows(() => abbreviate("a", 5, 3), RangeError, "expected -1, or 5 or more");
  assertThrows(() => Words.isDelimiter("ab", "ab"), RangeError, "one character");
});

Deno.test("wrapping keeps every word, and cutting long words keeps the width", () => {
  fc.assert(fc.property(prose, fc.integer({ min: 1, max: 12 }), (text, width) => {
    assertEquals(wrap(text, width).match(/\S+/g), text.match(/\S+/g));
    const cut = Words.wrapOnSpaces(text, width, "\n", true);
    assert(cut.split("\n").every((line) => line.length <= width));
    assertEquals(cut.replace(/\s/g, ""), text.replace(/\s/g, ""));
    assertEquals(wrap(text, width, "\n", true, / /), cut);
  }));
});

Deno.test("text that is not a string is refused, and words may come as an array", () => {
  for (const name of Object.keys(Words).filter((name) => name !== "isDelimiter")) {
    assertThrows(() => Words[name](5, 5, 5), TypeError, "expected a string");
  }
  for (
    const call of [
      () => capitalize("a-b", /-/),
      () => initials("a1b", 1),
      () => Words.toCamelCase("a-b", false, new Set("-")),
      () => Words.isDelimiter("o", {}),
      () => wrap("a b", 1, true),
      () => wrap("a b", 1, null, false, ["-"]),
      () => abbreviate("a b", 0, 1, {}),
    ]
  ) assertThrows(call, TypeError, "expected a string");
  assert(containsAllWords("a b", ["b", "a"]));
});

Deno.test("wrap never splits a surrogate pair", () => {
  assertEquals(Words.wrap("😀😀😀", 3, "\n", true), "😀😀\n😀");
  assertEquals(Words.wrap("a😀", 2, "/", true), "a😀");
  assertEquals(Words.wrap("aa😀bb😀cc", 3, "/", false, "😀"), "aa/bb/cc");
  const texts = fc.string({ unit: fc.constantFrom(..."a😀 -") });
  const patterns = fc.constantFrom(null, "😀", "\\W", "\\W+", /\W/, /(?=[^a])/);
  fc.assert(fc.property(texts, fc.nat(5), fc.boolean(), patterns, (text, width, cuts, pattern) => {
    assertEquals(Words.wrap(text, width, "/", cuts, pattern).match(/\p{Cs}/u), null);
  }));
});

Deno.test("snake and kebab case find the words of any script", () => {
  for (
    const [text, kebab] of [
      ["XMLHttp2Request", "xml-http2-request"],
      ["__user ID--2 ", "user-id-2"],
      ["utf8string", "utf8string"],
      ["HTML5Parser", "html5-parser"],
      ["base64URL", "base64-url"],
      ["K8S_2FA", "k8s-2fa"],
      ["aAzZ09 @A[Z`a{z/0:9", "a-az-z09-a-z-a-z-0-9"],
      ["ИмяПользователя٣", "имя-пользователя٣"],
      ["ΟΔΟΣ Α", "οδος-α"],
      ["E\u0301TE\u0301E\u0301te\u0301Fini", "e\u0301te\u0301-e\u0301te\u0301-fini"],
      ["user名前Value", "user名前-value"],
      ["हिन्दी भाषा", "हिन्दी-भाषा"],
      ["می\u200cروم", "می\u200cروم"],
      ["a\u01c5a", "a-\u01c6a"],
      ["\u{10428}\u{10400}\u{10428}", "\u{10428}-\u{10428}\u{10428}"],
      ["I \u2764\ufe0f it\ud800", "i-it"],
      ["Abc".repeat(99_999), "-abc".repeat(99_999).slice(1)],
      ["-_ ", ""],
      [null, null],
    ]
  ) {
    assertEquals(toKebabCase(text), kebab);
    assertEquals(toSnakeCase(text), kebab && kebab.replaceAll("-", "_"));
  }
  assertThrows(() => toSnakeCase(1), TypeError, "expected a string");
});

Deno.test("snake case comes back from camel case and from capitals", () => {
  const word = fc.stringMatching(/^[a-zé]{2,5}\d?$/);
  fc.assert(fc.property(fc.array(word), fc.boolean(), (words, isPascal) => {
    const snake = words.join("_");
    for (const text of [snake, snake.toUpperCase(), Words.toCamelCase(snake, isPascal, "_")]) {
      assertEquals(toSnakeCase(text), snake);
    }
  }));
});

Deno.test("abbreviate can cut at index 0", () => {
  assertEquals([abbreviate(" a", 0, -1, "-"), abbreviate("ab", 0, 0, "-")], ["-", "-"]);
});

Deno.test("U+FFFF is one unit long, and the character after it counts", () => {
  assertEquals([capitalize("\uffff a"), toSnakeCase("a\uffffb")], ["\uffff A", "a_b"]);
});
