import { assert, assertEquals } from "@std/assert";
import { isWhitespace } from "../internal/character.ts";
import { split } from "./split.ts";
import { containsWhitespace, deleteWhitespace, normalizeSpace } from "./whitespace.ts";

Deno.test("the patterns and the character test mean the same whitespace", () => {
  for (let code = 0; code <= 0xffff; code++) {
    const text = `a${String.fromCharCode(code)}b`;
    if (
      containsWhitespace(text) !== isWhitespace(code) ||
      (split(text).length === 2) !== isWhitespace(code)
    ) {
      assert(false, `U+${code.toString(16)}`);
    }
  }
});

Deno.test("a run is one run wherever it falls in a long text", () => {
  for (const gap of [" ", " \t\n", " ".repeat(20_000)]) {
    const words = Array.from({ length: 100_000 / gap.length | 0 }, (_, i) => i);
    assertEquals(normalizeSpace(gap + words.join(gap)), words.join(" "));
    assertEquals(deleteWhitespace(words.join(gap) + gap), words.join(""));
  }
});

Deno.test("whitespace counts at either end of a text", () => {
  assertEquals([" a", "a ", "a"].map(containsWhitespace), [true, true, false]);
});
