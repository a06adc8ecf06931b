import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { Random } from "../scripts/testing/random.ts";
import { CharacterPredicates, RandomStringGenerator, RandomStringUtils } from "./random.ts";

const { random, randomNumeric, RandomStrings } = RandomStringUtils;

function seeded(seed = 1) {
  const generator = new Random(seed);
  return new RandomStrings((words) => words.fill(generator.int(0, 2 ** 32 - 1)));
}

const distinct = (text) => [...new Set(text)].sort().join("");

Deno.test("a source makes results repeatable", () => {
  assertEquals(seeded().nextAlphanumeric(20), seeded().nextAlphanumeric(20));
  assert(seeded(2).nextAlphanumeric(20) !== seeded().nextAlphanumeric(20));
  assertEquals(random(3, 0, 0, false, false, "abc", (words) => words.fill(4)), "bbb");
});

Deno.test("the default source is crypto.getRandomValues", () => {
  const original = crypto.getRandomValues;
  let calls = 0;
  crypto.getRandomValues = (words) => (calls++, original.call(crypto, words));
  try {
    assertMatch(randomNumeric(5000), /^\d{5000}$/);
  } finally {
    delete crypto.getRandomValues;
  }
  assert(calls > 0);
});

Deno.test("a word that would bias the result is drawn again", () => {
  const words = [2 ** 32 - 1, 7];
  assertEquals(new RandomStrings((into) => into.fill(words.shift())).nextNumeric(1), "7");
});

Deno.test("characters are equally likely, whether hits are common or rare", () => {
  // The second range holds the ten full-width digits among some 21,000 other code points.
  for (
    const text of [seeded().nextNumeric(10_000), seeded().next(10_000, 0xac00, 0xffff, false, true)]
  ) {
    const counts = [...new Set(text)].map((digit) => text.split(digit).length - 1);
    assertEquals(counts.length, 10);
    // Chi-squared with nine degrees of freedom passes 28 once in a thousand.
    assert(counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0) < 28);
  }
});

Deno.test("a random length excludes its maximum", () => {
  const strings = seeded();
  assertEquals(distinct(Array.from({ length: 99 }, () => strings.nextGraph(2, 5).length)), "234");
});

Deno.test("characters come as a string, an array or several arguments", () => {
  for (const chars of [["ab"], [["a", "b"]], ["a", "b"]]) {
    assertEquals(distinct(seeded().next(99, ...chars)), "ab");
  }
  assertEquals(distinct(seeded().next(99, 1, 4, true, false, "ab1cd")), "bc");
});

Deno.test("surrogate pairs stay whole and the length is exact", () => {
  assertEquals(random(4, "😀"), "😀😀");
  const strings = seeded();
  for (const count of [0, 1, 2, 7, 9001]) {
    for (const text of [strings.next(count), strings.next(count, "😀😁a")]) {
      assertEquals(text.length, count);
      assertMatch(text, /^[^\p{Cs}\p{Co}\p{Cn}]*$/u);
    }
  }
});

Deno.test("a request that nothing can satisfy is an error", () => {
  const requests = [
    [[4, ""], 'from "": no character'],
    [[3, "😀"], "fits the one UTF-16 unit left"],
    [[1, "\u{10000}"], "fits the one UTF-16 unit left"],
    [[4, 0, 0, true, false, "123"], "no character there is allowed"],
    [[4, 0xd800, 0xf8ff, false, false], "no character there is allowed"],
    [[4, 0x110000, 0x110001, false, false], "no character there is allowed"],
    [[4, 5, 5, false, false], "expected 0 <= start < end"],
    [[4, 0, 3, false, false, "ab"], "end <= 2"],
    [[-1], "as count"],
    [[1.5], "as count"],
    [[2 ** 31], "expected 0 to 268435456"],
  ];
  for (const [args, cause] of requests) assertThrows(() => random(...args), RangeError, cause);
  assertThrows(() => randomNumeric(3, 2), RangeError, "expected at least 3");
});

Deno.test("characters that are not strings are refused", () => {
  for (const chars of [new Set("ab"), /[ab]/, [1, 2]]) {
    assertThrows(() => random(5, chars), TypeError, "expected a string");
  }
});

Deno.test("RandomStringGenerator counts code points, and keeps pairs whole", () => {
  const generator = RandomStringGenerator.builder().selectFrom("a😀").get();
  const drawn = [...generator.generate(200)];
  assertEquals([drawn.length, [...new Set(drawn)].sort()], [200, ["a", "😀"]]);
});

Deno.test("RandomStringGenerator refuses rules and draws that cannot work", () => {
  const builder = () => RandomStringGenerator.builder().withinRange("a", "z");
  const { DIGITS } = CharacterPredicates;
  assertThrows(() => builder().filteredBy(DIGITS).get().generate(1), RangeError, "no character");
  assertThrows(() => builder().usingRandom(() => 0.5).get().generate(1), RangeError, "0 to 25");
  assertThrows(
    () => builder().usingRandom((bound) => bound).get().generate(1),
    RangeError,
    "0 to 25",
  );
  assertThrows(() => builder().withinRange(0, 0x110000), RangeError, "as a range");
  assertEquals(builder().withinRange(0, 0).get().generate(2), "\0\0");
  assertThrows(() => builder().withinRange("ab", "z"), RangeError, "as a range");
  assertThrows(() => builder().get().generate(3, 2), RangeError, "maxLength");
});

Deno.test("the ASCII predicates hold for their own kind, and only in ASCII", () => {
  const holding = (name) =>
    [..."aZ1-éÉ١"].filter((char) => CharacterPredicates[name](char.codePointAt(0))).join("");
  const names = [
    "ASCII_LOWERCASE_LETTERS",
    "ASCII_UPPERCASE_LETTERS",
    "ASCII_LETTERS",
    "ASCII_ALPHA_NUMERALS",
  ];
  assertEquals(names.map(holding), ["a", "Z", "aZ", "aZ1"]);
});
