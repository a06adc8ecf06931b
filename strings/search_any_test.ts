import { assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import {
  containsAny,
  containsAnyIgnoreCase,
  containsNone,
  containsOnly,
  indexOfAny,
  indexOfAnyBut,
  lastIndexOfAny,
} from "./search_any.ts";

const word = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(..."abc"), minLength, maxLength });
/** Never matches, and makes a list long enough for the automaton. */
const BALLAST = "#".repeat(300);

Deno.test("one string is a set of characters, and a list is substrings", () => {
  assertEquals(indexOfAny("a cab", "cb"), 2);
  assertEquals(indexOfAny("a cab", ["cb"]), -1);
  assertEquals(indexOfAny("a cab", "cb", "ab"), 3);
  assertEquals(indexOfAny("a cab", 1, "a", "b"), 3);
  assertEquals(containsAny("a", ""), false);
  assertEquals(containsAny("a", [""]), true);
  assertEquals(containsAny("a", null), false);
});

Deno.test("short and long lists find what separate searches find", () => {
  fc.assert(fc.property(word(0, 30), fc.array(word(1, 5), { maxLength: 8 }), (text, searches) => {
    const starts = [...text].flatMap((_, i) =>
      searches.some((s) => text.startsWith(s, i)) ? [i] : []
    );
    for (const list of [searches, [null, BALLAST, ...searches]]) {
      assertEquals(indexOfAny(text, list), starts[0] ?? -1);
      assertEquals(lastIndexOfAny(text, list), starts.at(-1) ?? -1);
      assertEquals(containsAnyIgnoreCase(text.toUpperCase(), list), starts.length > 0);
    }
  }));
});

Deno.test("a long list treats empty strings and half pairs as a short one does", () => {
  assertEquals(containsAnyIgnoreCase("a", BALLAST, ""), true);
  assertEquals(containsAnyIgnoreCase("𐐀", BALLAST, "\udc00"), true);
  assertEquals(containsAnyIgnoreCase("𐐀", BALLAST, "\udc28"), false);
});

Deno.test("sets of any size keep surrogate pairs apart", () => {
  for (const rest of ["", "xy", BALLAST]) {
    assertEquals(containsNone("😁", `😀${rest}`), true);
    assertEquals(indexOfAny("😁😀", `😀${rest}`), 2);
    assertEquals(indexOfAnyBut("😀😁", `😀${rest}`), 2);
    assertEquals(containsOnly("\ud83d", `😀${rest}`), false);
  }
});

Deno.test("a long list matches the first of its texts at index 0", () => {
  assertEquals([containsAnyIgnoreCase("Ab", "a", BALLAST), lastIndexOfAny("ab", "a", BALLAST)], [
    true,
    0,
  ]);
});

Deno.test("the least and the greatest surrogate match only as part of their own pair", () => {
  assertEquals([
    indexOfAny("\ud800\udc00", "\ud800\udc01"),
    indexOfAny("\ud801\udfff", "\ud802\udfff"),
  ], [-1, -1]);
});
