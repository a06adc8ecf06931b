import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { lintPattern } from "./lint.ts";

function mend(pattern) {
  return lintPattern(pattern).reduceRight(
    (text, { index, found, replacement }) =>
      text.slice(0, index) + replacement + text.slice(index + found.length),
    pattern,
  );
}

Deno.test("each mistake has its rule, and its replacement mends the pattern", () => {
  const cases = [
    ["YYYY-MM-dd", "yyyy-MM-dd", "weekYear"],
    ["yyyy-'W'ww", "YYYY-'W'ww", "calendarYear"],
    ["uuuu-MM-dd", "yyyy-MM-dd", "weekdayAsYear"],
    ["yyyy-MM-DD", "yyyy-MM-dd", "dayOfYear"],
    ["yyyy-mm-dd HH:mm", "yyyy-MM-dd HH:mm", "minuteAsMonth"],
    ["mm/dd/yy", "MM/dd/yy", "minuteAsMonth"],
    ["HH mm/dd/yy", "HH MM/dd/yy", "minuteAsMonth"],
    ["dd-mmm-yyyy", "dd-MMM-yyyy", "minuteAsMonth"],
    ["yyyy-MM-dd HH:MM", "yyyy-MM-dd HH:mm", "monthAsMinute"],
    ["MM:ss", "mm:ss", "monthAsMinute"],
    ["HH:mm:SS", "HH:mm:ss", "millisecondAsSecond"],
    ["HH:mm:ss.SSSSSS", "HH:mm:ss.SSS", "fractionWidth"],
    ["hh:mm", "HH:mm", "missingAmPm"],
    ["HH:mm a", "hh:mm a", "needlessAmPm"],
    ["YYYY-mm-DD", "yyyy-MM-dd", "weekYear minuteAsMonth dayOfYear"],
    ["hh:MM:SS.SSS", "HH:mm:ss.SSS", "missingAmPm monthAsMinute millisecondAsSecond"],
  ];
  for (const [pattern, mended, rules] of cases) {
    assertEquals(lintPattern(pattern).map(({ rule }) => rule).join(" "), rules, pattern);
    assertEquals(mend(pattern), mended);
    assertEquals(lintPattern(mended), []);
  }
});

Deno.test("sound patterns draw no warning", () => {
  const patterns = [
    "",
    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
    "yyyyMMddHHmmssSSS",
    "HH:mm dd.MM.yyyy",
    "HHmmddMMyy",
    "HH MM/dd",
    "YYYY-'W'ww-u",
    "yyyy-MM-dd 'week' w",
    "yyyy-DDD",
    "yyyy-MM-dd (D)",
    "mm:ss",
    "mm",
    "mm:SSS",
    "HH:MMM",
    "dd/MM:yyyy",
    "MM-dd u",
    "h:mm a",
    "'YYYY-mm-DD hh'",
  ];
  for (const pattern of patterns) assertEquals(lintPattern(pattern), [], pattern);
});

Deno.test("a warning explains itself", () => {
  const [warning] = lintPattern("'on' YYYY-MM-dd");
  assertEquals([warning.index, warning.found], [5, "YYYY"]);
  assertStringIncludes(warning.message, "prints 2025-12-30 for 30 December 2024");
  assertStringIncludes(warning.message, 'Use "yyyy"');
});

Deno.test("an invalid pattern is an error", () => {
  assertThrows(() => lintPattern("yyyy-MM-ddT"), RangeError, 'unknown letter "T"');
  assertThrows(() => lintPattern(null), TypeError);
});

Deno.test("a java.time pattern is told where it belongs", () => {
  for (const pattern of ["ss.SSSSSS", "uuuu-MM-dd"]) {
    assertStringIncludes(lintPattern(pattern)[0].message, "or DateTimeFormatter");
  }
});

Deno.test("java.time patterns have their own mistakes", () => {
  const lint = (pattern) =>
    lintPattern(pattern, { syntax: "DateTimeFormatter" })
      .map(({ rule, replacement }) => `${rule} ${replacement}`);
  for (const sound of ["uuuu-MM-dd['T'HH:mm[:ss[.SSSSSS]]]", "h:mm B", "ss.S", "ppH:mm"]) {
    assertEquals(lint(sound), [], sound);
  }
  assertEquals(lint("uuuu-mm"), ["minuteAsMonth MM"]);
  assertEquals(lint("HH[:MM]"), ["monthAsMinute mm"]);
  assertEquals(lint("uuuu-ww"), ["calendarYear YYYY"]);
  assertEquals(lint("YYYY-MM-DD hh"), ["weekYear yyyy", "dayOfYear dd", "missingAmPm HH"]);
  assertEquals(lint("ss.n"), ["nanosAsFraction SSSSSSSSS"]);
  assertEquals(lint("ss.nnnnnn"), ["nanosAsFraction SSSSSS"]);
  assertEquals(lint("ss.nnnnnnnn"), ["nanosAsFraction SSSSSSSS"]);
  assertEquals(["ss.nnnnnnnnn", "n"].flatMap(lint), []);
  assertThrows(() => lint("ddd"), RangeError, "wrong count of letters");
  assertThrows(() => lintPattern("d", { syntax: "Joda" }), RangeError, "a pattern syntax");
});

Deno.test("it works as a callback", () => {
  assertEquals(["yyyy", "YYYY"].flatMap(lintPattern).map(({ rule }) => rule), ["weekYear"]);
});
