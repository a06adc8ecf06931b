import { assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { replace, replaceChars, replaceIgnoreCase } from "./replace.ts";

const word = (minLength) => fc.string({ unit: fc.constantFrom(..."ab$&.*"), minLength });

Deno.test("replace is split and join, whatever the characters", () => {
  fc.assert(fc.property(word(0), word(1), word(0), (text, search, replacement) => {
    const whole = text + search + text;
    const expected = whole.split(search).join(replacement);
    assertEquals(replace(whole, search, replacement), expected);
    assertEquals(replaceIgnoreCase(whole, search.toUpperCase(), replacement), expected);
  }));
});

Deno.test("results that are built in batches lose nothing", () => {
  const numbers = Array.from({ length: 10_000 }, (_, i) => i);
  assertEquals(replace(numbers.join(","), ",", "; "), numbers.join("; "));
  assertEquals(replace("a".repeat(9000), "a", "b", 6000), "b".repeat(6000) + "a".repeat(3000));
  assertEquals(replaceChars(numbers.join(",😀-"), ",-", ";"), numbers.join(";😀"));
});
