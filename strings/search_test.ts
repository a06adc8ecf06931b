import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { regionMatches } from "./char_sequence.ts";
import {
  countMatches,
  indexOf,
  indexOfIgnoreCase,
  lastIndexOf,
  lastIndexOfIgnoreCase,
  lastOrdinalIndexOf,
  ordinalIndexOf,
} from "./search.ts";

/** Mostly one letter, so that long searches match, nearly match and overlap. */
const runs = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."aaaaaaaaaaaaaaab"), minLength: 1, maxLength, size: "max" });

Deno.test("searches of any length agree with the built-in ones", () => {
  fc.assert(
    fc.property(
      runs(200),
      fc.nat(100),
      fc.integer({ min: 1, max: 60 }),
      fc.nat(210),
      (text, at, length, start) => {
        const search = text.slice(at, at + length) || "ba";
        assertEquals(indexOf(text, search, start), text.indexOf(search, start));
        assertEquals(lastIndexOf(text, search, start), text.lastIndexOf(search, start));
        assertEquals(
          indexOfIgnoreCase(text.toUpperCase(), search, start),
          text.indexOf(search, start),
        );
        assertEquals(
          lastIndexOfIgnoreCase(text, search.toUpperCase(), start),
          text.lastIndexOf(search, start),
        );
        assertEquals(countMatches(text, search), text.split(search).length - 1);
      },
    ),
  );
});

Deno.test("ordinal searches count overlapping matches from either end", () => {
  fc.assert(
    fc.property(runs(60), runs(8), fc.integer({ min: 1, max: 9 }), (text, search, ordinal) => {
      const starts = [...text].flatMap((_, i) => text.startsWith(search, i) ? [i] : []);
      assertEquals(ordinalIndexOf(text, search, ordinal), starts[ordinal - 1] ?? -1);
      assertEquals(lastOrdinalIndexOf(text, search, ordinal), starts.at(-ordinal) ?? -1);
    }),
  );
});

Deno.test("ignoring case never shifts an index", () => {
  assertEquals(indexOfIgnoreCase("İßx", "X"), 2);
  assertEquals(indexOfIgnoreCase("ΟΔΟΣ!", "ος"), 2);
  assertEquals(indexOfIgnoreCase("a𐐀", "𐐨"), 1);
});

Deno.test("half a pair has no case", () => {
  assertEquals(indexOfIgnoreCase("𐐀A", "\udc00a"), 1);
  assertEquals(indexOfIgnoreCase("𐐀A", "\udc28a"), -1);
  assertEquals(lastIndexOfIgnoreCase("𐐀𐐨", "\udc00"), 1);
});

Deno.test("a number is a code point", () => {
  assertEquals(indexOf("a😀", 0x1f600), 1);
  assertEquals(indexOf("-1", -1), -1);
  assertThrows(() => indexOf("a", 0.5), RangeError, "code point");
});

Deno.test("the first and the last code point are found, and no match is the 0th", () => {
  assertEquals([-1, 0, 0x10ffff, 0x110000].map((code) => indexOf("\0\u{10ffff}", code)), [
    -1,
    0,
    1,
    -1,
  ]);
  assertEquals([ordinalIndexOf("a", "", 0), ordinalIndexOf(null, "a", 1)], [-1, -1]);
});

Deno.test("a region may reach the end of either text, but lie outside neither", () => {
  const matches = ([start, otherStart, length]) =>
    regionMatches("aa", false, start, "aa", otherStart, length);
  assertEquals([[0, 0, 2], [2, 2, 0]].map(matches), [true, true]);
  assertEquals([[-1, 0, 0], [0, -1, 0], [3, 0, 0], [0, 3, 0]].filter(matches), []);
});
