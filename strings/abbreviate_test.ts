import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { abbreviate, abbreviateMiddle, truncate } from "./abbreviate.ts";

Deno.test("shortened text fits and has no half of a pair", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "😀"), maxLength: 30, size: "max" });
  fc.assert(
    fc.property(text, fc.nat(40), fc.integer({ min: 7, max: 20 }), (whole, offset, width) => {
      for (
        const short of [
          abbreviate(whole, offset, width),
          abbreviateMiddle(whole, "…", width),
          truncate(whole, offset, width),
        ]
      ) {
        assert(short.length <= width && short.isWellFormed(), short);
      }
    }),
  );
});

Deno.test("a width with no room names the least that would do", () => {
  assertThrows(() => abbreviate("abcdefg", 3), RangeError, "3 as maxWidth: expected at least 4");
  assertThrows(() => abbreviate("abcdefghij", 5, 6), RangeError, "expected at least 7");
  assertThrows(() => abbreviate("abcdefg😀😀😀", 8, 5), RangeError, "expected at least 7");
  assertThrows(() => abbreviate("abcdefg", "…"), RangeError, "as maxWidth");
});

Deno.test("a text that just fits stays, and an offset at the last start shows the end", () => {
  assertEquals(abbreviateMiddle("abcde", ".", 5), "abcde");
  assertEquals(abbreviate("abcdefg", 4, 6), "...efg");
});
