import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { replaceEach, replaceEachRepeatedly } from "./replace_each.ts";

const word = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(..."ab"), minLength, maxLength });

Deno.test("the leftmost match wins, and then the first in the list", () => {
  fc.assert(fc.property(word(1, 40), fc.array(word(1, 4), { minLength: 1 }), (text, searches) => {
    const labels = searches.map((_, i) => `<${i}>`);
    const expected = text.replace(
      new RegExp(searches.join("|"), "g"),
      (match) => labels[searches.indexOf(match)],
    );
    assertEquals(replaceEach(text, searches, labels), expected);
    assertEquals(replaceEach(text, [...searches, "#".repeat(300)], [...labels, ""]), expected);
  }));
});

Deno.test("lists must be arrays of one length", () => {
  assertThrows(() => replaceEach("a", ["a"], ["b", "c"]), RangeError, "1 search strings, but 2");
  assertThrows(() => replaceEach("a", "a", "b"), TypeError, "two arrays");
});

Deno.test("repeating stops after five passes", () => {
  assertEquals(replaceEachRepeatedly("a", [..."abcde"], [..."bcdef"]), "f");
  assertThrows(() => replaceEachRepeatedly("a", ["a", "b"], ["b", "a"]), Error, "after 5 passes");
});
