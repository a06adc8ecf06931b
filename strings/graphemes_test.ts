import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import * as Graphemes from "./graphemes.ts";
import * as StringUtils from "./string_utils.ts";

const { abbreviate, center, leftPad, length, reverse, rightPad, toGraphemes, truncate } = Graphemes;
const FAMILY = "👨‍👩‍👧‍👦";

const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });
const whole = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

Deno.test("reading in windows finds the boundaries that reading the whole text does", () => {
  const piece = fc.constantFrom(
    ...["a", "©", "\r", "\n", "\u0301", "\u200d", "🇩", "👨", "🏽", "\ufe0f", FAMILY, "中"],
    ...["\u1100", "\u1161", "\u11a8", "\u0600", "क", "\u094d", "\ud83d", "\ude00"],
  );
  const run = fc.tuple(piece, fc.constantFrom(1, 1, 1, 2, 3, 63, 130)).map(([text, n]) =>
    text.repeat(n)
  );
  fc.assert(fc.property(fc.string({ unit: run, maxLength: 20 }), fc.nat(300), (text, width) => {
    const expected = whole(text);
    assertEquals(toGraphemes(text), expected);
    assertEquals(truncate(text, width), expected.slice(0, width).join(""));
  }));
});

Deno.test("flags, families and accents stay whole", () => {
  const text = `${FAMILY}🇩🇪e\u0301\r\nxy`;
  assertEquals(length(text), 6);
  assertEquals(reverse(text), `yx\r\ne\u0301🇩🇪${FAMILY}`);
  assertEquals([abbreviate(text, 6), abbreviate(text, 5)], [text, `${FAMILY}🇩🇪...`]);
  assertEquals([abbreviate(text, "🇫🇷", 2), abbreviate(text, null, 1)], [`${FAMILY}🇫🇷`, FAMILY]);
  assertEquals(leftPad(FAMILY, 4, "🇩🇪🇫🇷"), `🇩🇪🇫🇷🇩🇪${FAMILY}`);
  assertEquals([rightPad(FAMILY, 2, ""), center(FAMILY, -1)], [`${FAMILY} `, FAMILY]);
});

Deno.test("on ASCII the results are those of StringUtils", () => {
  const ascii = fc.string();
  fc.assert(fc.property(ascii, fc.integer({ min: 4, max: 20 }), ascii, (text, size, padding) => {
    const calls = [
      ["abbreviate", size],
      ["abbreviate", "~", size],
      ["truncate", size],
      ["truncate", 2, size],
      ["reverse"],
      ["leftPad", size, padding],
      ["rightPad", size, padding],
      ["center", size, padding],
    ];
    for (const [name, ...args] of calls) {
      assertEquals(Graphemes[name](text, ...args), StringUtils[name](text, ...args), name);
      assert(Graphemes[name](undefined, ...args) === null);
    }
  }));
});

Deno.test("widths that cannot be met are errors", () => {
  assertThrows(() => abbreviate("abcdef", 3), RangeError, "expected at least 4");
  assertThrows(() => truncate("a", -1, 1), RangeError, "as offset");
  assertThrows(() => leftPad("a", 1.5), RangeError, "as size");
});

Deno.test("text that is not a string is refused", () => {
  for (const run of Object.values(Graphemes)) {
    assertThrows(() => run(5, 5), TypeError, "expected a string");
  }
});

Deno.test("abbreviate takes the widths that the one in StringUtils takes", () => {
  assertEquals([abbreviate(null, 2), abbreviate("", 2)], [null, ""]);
  assertThrows(() => abbreviate("ab", "", 0), RangeError, "at least 1");
});

Deno.test("U+0300 is the first character that joins the letter before it", () => {
  assertEquals(["a\u02ff", "a\u0300"].map((text) => length(text)), [2, 1]);
});
