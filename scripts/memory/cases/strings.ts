import { assert, assertEquals, assertThrows } from "@std/assert";
import * as strings from "@commons-ts/lang/strings";
import { StringEscapeUtils } from "@commons-ts/lang/strings/escape";
import * as graphemes from "@commons-ts/lang/strings/graphemes";
import { matchesWhole, wholeMatcher } from "../../../strings/regex/match.ts";

const MEGABYTE = 1_000_000;

type Escaper = (text: string) => string;

for (const [name, member] of Object.entries(StringEscapeUtils)) {
  // The JSON and JavaScript forms of `unescapeJava` are that function.
  if (!/^escape|^unescape(?!Json|Ecma)/.test(name)) continue;
  Deno.test(`${name} on 20 MB that is full of work for it`, () => {
    const convert = member as Escaper;
    const piece = name.startsWith("un") ? String.raw`\n&lt;""\€` : `"<€ '$a;\\&`;
    const times = 2 * MEGABYTE;
    const quote = name === "unescapeCsv" ? '"' : "";
    const result = convert(quote + piece.repeat(times) + quote);
    const [one, two] = [1, 2].map((count) => convert(quote + piece.repeat(count) + quote));
    assertEquals(result.length, one.length + (two.length - one.length) * (times - 1));
    assert(result.endsWith(one.slice(1)));
  });
}

Deno.test("escapeCsv marks 10 million formulas in one field", () => {
  const field = StringEscapeUtils.escapeCsv(";=".repeat(10 * MEGABYTE), { escapeFormulas: true });
  assert(field === `"${";'=".repeat(10 * MEGABYTE)}"`);
});

for (const rare of ["€", "😀"]) {
  const body = "a".repeat(10 * MEGABYTE) + rare;

  Deno.test(`patterns loop over 10 MB that holds one ${rare}`, () => {
    assertEquals(strings.removePattern(`${rare}<!--${body}-->b`, "<!--.*?-->"), `${rare}b`);
    assertEquals(strings.replaceAll(body, "[\\p{L}&&[^b]]{2,}(.)", "$1"), rare);
    assertEquals(matchesWhole(body, "[^<]*"), true);
    assertEquals(matchesWhole(`${body}<`, "[^<]*"), false);
    assertEquals(wholeMatcher("[\\S\\s]*(\\W)").groups(body), [rare]);
  });
}

Deno.test("a pattern that the engine cannot finish is an error, and no failed match", () => {
  const text = "ab".repeat(10 * MEGABYTE);
  assertThrows(() => strings.removeAll(text, "(a|b)*"), RangeError, "exceeds the limits");
  const error = assertThrows(() => matchesWhole(text, "(a|b)*"), Error, "exceeds the limits");
  assertEquals(error.name, "Error");
});

Deno.test("a pattern that is kept from the host's engine takes 10 MB, or names its limit", () => {
  const text = "a".repeat(10 * MEGABYTE);
  assertEquals(matchesWhole(`${text}!`, "^([a-z]+ ?)+$"), false);
  assertThrows(() => strings.removeAll(text, "(a|aa)+b"), RangeError, "memory (128 MiB)");
  assertThrows(
    () => strings.removeAll(text, "(?=a+b?)(?=a+c?)(?=a+d?)(?=a+e?)a!"),
    RangeError,
    "(128 MiB)",
  );
  assertThrows(() => strings.removeAll(text, "(?:aa?){5000000}"), RangeError, "(500000)");
  // This needs more than the limit, unless what the search has passed is forgotten.
  const words = `${"a".repeat(999)} `.repeat(10_000);
  assert(strings.removeAll(words, "(?=a+b?)(?=a+c?)(?=a+d?)(?=a+e?)a+ ") === "");
});

Deno.test("a size that no string can have is refused by name", () => {
  const { center, leftPad, repeat, rightPad } = strings;
  const pads = [leftPad, rightPad, center, graphemes.leftPad, graphemes.rightPad, graphemes.center];
  for (const size of [2 ** 29, 2 ** 31 - 1, 2 ** 31]) {
    const calls = [() => repeat("a", size), () => repeat("", ",", size)];
    for (const call of [...calls, ...pads.map((pad) => () => pad("a", size, "xy"))]) {
      assertThrows(call, RangeError, "the limit is 536870888");
    }
    assertThrows(() => strings.format(`%.${size}f`, 1), RangeError, "passes 10000000");
  }
  assertEquals(center("a", 2 ** 29 - 24, "xy").length, 2 ** 29 - 24);
  assertEquals(repeat("", 2 ** 31), "");
});

Deno.test("an array nested 100,000 deep is joined, formatted and substituted", () => {
  let deep: unknown[] = [0];
  for (let i = 0; i < 100_000; i++) deep = [deep, 1];
  const expected = `0${",1".repeat(100_000)}`;
  assert(strings.join(deep, ",") === expected);
  assert(strings.joinWith(",", deep) === expected);
  assert(strings.format("%s", deep) === expected);
  assert(strings.StrSubstitutor.replace("${deep}", { deep }) === expected);
});
