import { assert, assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import * as StringUtils from "./string_utils.ts";

/** For each function with more than its text, a call that works. */
const ARGUMENTS = [
  ["abbreviate center left leftPad repeat right rightPad rotate substring truncate", [5]],
  ["abbreviate mid substring truncate", [1, 5]],
  ["abbreviate overlay", [".", 1, 5]],
  [
    `abbreviate abbreviateMiddle getLevenshteinDistance indexOf indexOfIgnoreCase lastIndexOf
    lastIndexOfIgnoreCase lastOrdinalIndexOf ordinalIndexOf repeat split splitByWholeSeparator
    splitByWholeSeparatorPreserveAllTokens splitPreserveAllTokens`,
    ["b", 5],
  ],
  ["center leftPad rightPad indexOfAny", [5, "b"]],
  ["replace replaceIgnoreCase", ["b", "c", 5]],
  [
    "replaceAll replaceChars replaceFirst replaceOnce replaceOnceIgnoreCase replacePattern substringBetween substringsBetween",
    ["b", "c"],
  ],
  ["replaceEach replaceEachRepeatedly", [["b"], ["c"]]],
  ["getFuzzyDistance", ["b", "en"]],
  [
    `appendIfMissing appendIfMissingIgnoreCase chomp compare compareIgnoreCase containsAny
    containsAnyIgnoreCase containsIgnoreCase containsNone containsOnly countMatches difference
    endsWith endsWithAny endsWithIgnoreCase equals equalsAny equalsAnyIgnoreCase equalsIgnoreCase
    getJaroWinklerDistance indexOfAnyBut lastIndexOfAny prependIfMissing prependIfMissingIgnoreCase
    remove removeAll removeEnd removeEndIgnoreCase removeFirst removeIgnoreCase removePattern
    removeStart removeStartIgnoreCase startsWith startsWithAny startsWithIgnoreCase strip stripEnd
    stripStart unwrap wrap wrapIfMissing`,
    ["b"],
  ],
  ["reverseDelimited", ["b"]],
];
const NOT_TEXT_FIRST = ["join", "toEncodedString", "toString", "valueOf"];

const listed = ARGUMENTS.flatMap(([names, rest]) => names.split(/\s+/).map((name) => [name, rest]));
const calls = Object.keys(StringUtils)
  .filter((name) => typeof StringUtils[name] === "function" && !NOT_TEXT_FIRST.includes(name))
  .filter((name) => !listed.some(([other]) => other === name))
  .map((name) => [name, []])
  .concat(listed)
  .map(([name, rest]) => ({ name, args: ["abcdefg", ...rest] }));

function outcome(name, args) {
  try {
    return StringUtils[name](...args);
  } catch (error) {
    // An engine's own error, such as "text.slice is not a function", does not count.
    return { threw: /^Cannot (use|replace) /.test(error.message) ? error.name : error.message };
  }
}

/** Lists the calls where putting `value` for an argument that `applies` does not throw `error`. */
function accepting(applies, value, error) {
  return calls.flatMap(({ name, args }) =>
    args.flatMap((argument, i) =>
      applies(argument, name, i) && outcome(name, args.with(i, value))?.threw !== error
        ? [`${name} ${i}`]
        : []
    )
  );
}

Deno.test("the sample calls work", () => {
  assertEquals(calls.filter(({ name, args }) => outcome(name, args)?.threw), []);
});

Deno.test("undefined is the same as null, and is never returned", () => {
  for (const { name, args } of calls) {
    args.forEach((argument, i) => {
      if (typeof argument === "number") return;
      const result = outcome(name, args.with(i, undefined));
      assertEquals(result, outcome(name, args.with(i, null)), `${name} ${i}`);
      assert(result !== undefined, name);
    });
  }
});

Deno.test("a value that is not a string is refused wherever text is expected", () => {
  const isText = (argument, name, i) =>
    typeof argument === "string" && argument !== "en" && !(name === "reverseDelimited" && i === 1);
  for (const value of [true, false, {}]) assertEquals(accepting(isText, value, "TypeError"), []);
  assertEquals(accepting((_argument, _name, i) => i === 0, 0, "TypeError"), []);
  assertThrows(() => StringUtils.isBlank(5), TypeError, "Cannot use this number as text");
});

Deno.test("anything but an array is refused wherever a list of replacements is expected", () => {
  for (const value of ["", 5, { b: "c" }, new Map([["b", "c"]]), new Set(["b"])]) {
    assertEquals(accepting(Array.isArray, value, "TypeError"), []);
  }
});

Deno.test("a RegExp, an array or a buffer may come from another realm", () => {
  const [regex, list, buffer] = runInNewContext("[/b/, ['b'], Uint8Array.of(97).buffer]");
  assertEquals(StringUtils.replaceAll("abb", regex, "c"), "acc");
  assertEquals(StringUtils.replaceEach("ab", list, ["c"]), "ac");
  assertEquals(StringUtils.toEncodedString(buffer), "a");
});

Deno.test("a fraction or NaN is refused wherever an integer is expected", () => {
  for (const value of [1.5, NaN]) {
    assertEquals(accepting((argument) => typeof argument === "number", value, "RangeError"), []);
  }
  assertThrows(() => StringUtils.leftPad("a", 1.5), RangeError, "Cannot use 1.5 as size");
});

Deno.test("an array stands for rest parameters, however long it is", () => {
  const texts = Array(300_000).fill(" a");
  assertEquals(StringUtils.isNoneBlank(texts), true);
  assertEquals(StringUtils.containsAny("b a", texts), true);
  assertEquals(StringUtils.getCommonPrefix(texts), " a");
  assertEquals(StringUtils.stripAll(texts).at(-1), "a");
  assertEquals(texts[0], " a");
});

Deno.test("the classes of characters end where Java's do", () => {
  const { isAsciiPrintable, isNumericSpace } = StringUtils;
  assertEquals([..."\x1f ~\x7f"].map(isAsciiPrintable), [false, true, true, false]);
  assertEquals(["1 2", "1a"].map(isNumericSpace), [true, false]);
});

Deno.test("U+FFFF is one unit long, and the character after it counts", () => {
  const { capitalize, splitByCharacterType, stripStart } = StringUtils;
  assertEquals([capitalize("\uffffa"), stripStart("\uffffa", "\uffff")], ["\uffffa", "a"]);
  assertEquals(splitByCharacterType("\uffffa"), ["\uffff", "a"]);
});

Deno.test("a text may be all wrapping, and one absent text differs by the whole other", () => {
  const { difference, unwrap } = StringUtils;
  assertEquals([unwrap("''", "'"), unwrap("'", "'")], ["", "'"]);
  assertEquals([difference(null, "a"), difference("a", null)], ["a", "a"]);
});

Deno.test("half of a pair is a character where it stands alone", () => {
  const { indexOfDifference, stripEnd } = StringUtils;
  assertEquals(["a\ude00", "😀"].map((text) => stripEnd(text, "\ude00")), ["a", "😀"]);
  assertEquals(["\ud83d", "😁"].map((other) => indexOfDifference("😀", other)), [1, 0]);
});

Deno.test("trimAsciiControl takes control characters off, and leaves a space", () => {
  assertEquals(StringUtils.trimAsciiControl("\x1f a\x7f"), " a");
});
