import { assertEquals } from "@std/assert";
import {
  digitValue,
  isDigit,
  isLetter,
  isLetterOrDigit,
  isLowerCase,
  isTitleCase,
  isUpperCase,
  isWhitespace,
  toLowerCase,
  toTitleCase,
  toUpperCase,
} from "./character.ts";

const those = (test, text) => [...text].filter((char) => test(char.codePointAt(0))).join("");
const mapped = (map, text) =>
  String.fromCodePoint(...[...text].map((char) => map(char.codePointAt(0))));

Deno.test("whitespace is Java's, not JavaScript's", () => {
  assertEquals(
    those(
      isWhitespace,
      "\0\b\t\r\x0e\x1b\x1c\x1f !\x85\u00a0\u1680\u180e\u2007\u200a\u200b\u202f\u3000\ufeff",
    ),
    "\t\r\x1c\x1f \u1680\u200a\u3000",
  );
  assertEquals([-1, NaN].some(isWhitespace), false);
});

Deno.test("classes cover every script and plane", () => {
  const sample = "@AZ[`az{/09:ªǅ中٣²Ⅷⓐ𐐀𝟘\ud801";
  assertEquals(those(isLetter, sample), "AZazªǅ中𐐀");
  assertEquals(those(isDigit, sample), "09٣𝟘");
  assertEquals(those(isLetterOrDigit, sample), "AZaz09ªǅ中٣𐐀𝟘");
  assertEquals(those(isUpperCase, sample), "AZⅧ𐐀");
  assertEquals(those(isLowerCase, sample), "azªⓐ");
  assertEquals(those(isTitleCase, sample), "ǅ");
});

Deno.test("case mappings give one code point for one", () => {
  assertEquals(mapped(toUpperCase, "a1ßŉﬁÿᾀᾳᾲǅა𐐨"), "A1ßŉﬁŸᾈᾼᾲǄᲐ𐐀");
  assertEquals(mapped(toLowerCase, "A1İΣẞᾈǅ𐐀"), "a1iσßᾀǆ𐐨");
  assertEquals(mapped(toTitleCase, "aßǄǅǆǌǳაᲐ𐐨"), "AßǅǅǅǋǲაᲐ𐐀");
});

Deno.test("digit values respect the radix", () => {
  const values = (text, radix) => [...text].map((char) => digitValue(char.codePointAt(0), radix));
  assertEquals(values("7a٣𝟘𝟡²-"), [7, -1, 3, 0, 9, -1, -1]);
  assertEquals(values("fFgｆＦ［", 16), [15, 15, -1, 15, 15, -1]);
  assertEquals([1, 2, 36, 37].map((radix) => digitValue(0x30, radix)), [-1, 0, 0, -1]);
});

Deno.test("characters newer than Java's Unicode follow the host", () => {
  assertEquals(isLetter(0xa7ce), /\p{Assigned}/u.test("\ua7ce"));
});
