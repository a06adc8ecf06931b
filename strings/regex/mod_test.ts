import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { removeAll, removeFirst, removePattern, replaceAll, replaceFirst } from "./mod.ts";

const mark = (text, pattern) => replaceAll(text, pattern, "<$0>");

Deno.test("a missing argument leaves the text alone", () => {
  assertEquals(replaceAll(undefined, "a", "b"), null);
  assertEquals(replaceAll("a", null, "b"), "a");
  assertEquals(replaceFirst("a", "(", undefined), "a");
  assertEquals(removeFirst(null, null), null);
});

Deno.test("Java's syntax keeps Java's meaning", () => {
  for (
    const [pattern, text, expected] of [
      ["\\s", "a\u00a0 ", "a\u00a0< >"],
      ["(?U)\\s", "a\u00a0", "a<\u00a0>"],
      [".+", "a\u0085b", "<a>\u0085<b>"],
      ["(?d).+", "a\rb", "<a\rb>"],
      ["a$", "a\r\n", "<a>\r\n"],
      ["(?m)^", "a\r\nb\n", "<>a\r\n<>b\n"],
      ["(?i)é|k", "ÉK\u212a", "É<K>\u212a"],
      ["(?iu)é|k", "É\u212a", "<É><\u212a>"],
      ["(?iu)ß", "ẞ", "<ẞ>"],
      ["a(?i:b)c", "aBc aBC", "<aBc> aBC"],
      ["[a-z&&[^aeiou]]+", "strength", "<str>e<ngth>"],
      ["[^a[b]]", "abc", "ab<c>"],
      ["[]a]+", "]ab", "<]a>b"],
      ["\\p{Lower}+", "aé", "<a>é"],
      ["\\p{IsLowercase}+", "aé", "<aé>"],
      ["\\p{IsGreek}", "aα", "a<α>"],
      ["\\Qa.\\E+", "a..ab", "<a..>ab"],
      ["a++a|(?>b|bc)d", "aa bcd bd", "aa bcd <bd>"],
      ["(?x) a b # comment\n c", "abc", "<abc>"],
      ["(?<q>['\"]).*?\\k<q>", `'a"b' c`, `<'a"b'> c`],
      ["(a)\\11", "aa1", "<aa1>"],
      ["\\R{2}", "\r\n \n\r", "\r\n <\n\r>"],
      ["\\b", "e\u0301 x", "<>e\u0301<> <>x<>"],
      ["\\0101\\x42\\u0043\\cJ\\ud83d\\ude00", "ABC\n😀", "<ABC\n😀>"],
      ["(|a)?", "a", "<>a<>"],
      ["(?m)\\Aa|b\\Z", "a\nb\na\nb", "<a>\nb\na\n<b>"],
      ["(?i)[a-z]+", "aZ", "<aZ>"],
      ["\\a\\0377\\0400\\x{10ffff}", "\x07\xff 0\u{10ffff}", "<\x07\xff 0\u{10ffff}>"],
      ["\\p{Lu}\\p{javaLowerCase}\\p{IsUppercase}", "aaA AAA Aaa AaA", "aaA AAA Aaa <AaA>"],
      ["(?i)\\p{Digit}\\p{IsDigit}", "a1 1a 11", "a1 1a <11>"],
      ["[a&]+", "a&", "<a&>"],
      ["(?x)[ab]#c\n d", "ad", "<ad>"],
      ["a{0,2147483647}b", "ab", "<ab>"],
      [`${"(a)".repeat(9)}(b)\\10`, "aaaaaaaaabb", "<aaaaaaaaabb>"],
      [`${"(".repeat(100)}a${")".repeat(100)}`, "a", "<a>"],
      ["(?x)a#".padEnd(32_768), "a", "<a>"],
    ]
  ) assertEquals(mark(text, pattern), expected, pattern);
});

Deno.test("replacements follow Java's syntax", () => {
  assertEquals(replaceAll("ab", "(?>a)(b)", "$1$10\\$1"), "bb0$1");
  assertEquals(replaceAll("aaaaaaaaab", `${"(a)".repeat(9)}(b)`, "$10$11"), "ba1");
  assertEquals(replaceAll("ab", "(?<x>a)|b", "[${x}]"), "[a][]");
  assertEquals(replaceAll("ab", /(?<x>a)|b/, "[${x}$1]"), "[aa][]");
  assertEquals(replaceAll("a", "b", "$"), "a");
  assertThrows(() => replaceAll("a", /a/, "$&"), RangeError, "write \\$");
  assertThrows(() => replaceAll("a", "a", "$1"), RangeError, "no group 1");
  assertThrows(() => replaceAll("a", "a", "${constructor}"), RangeError, "no group named");
  assertThrows(() => replaceAll("a", "a", "\\"), RangeError, "after the last backslash");
});

Deno.test("a RegExp keeps its flags and its state", () => {
  const regex = /a./iy;
  regex.lastIndex = 3;
  assertEquals(removeAll("-Abab", regex), "-");
  assertEquals(removeFirst("abab", /a/g), "bab");
  assertEquals(removePattern("a\nb", regex), "b");
  assertEquals(regex.lastIndex, 3);
});

Deno.test("a match never starts between the halves of a pair", () => {
  assertEquals(replaceAll("😀", "", "-"), "-😀-");
  assertEquals(replaceAll("a😀b", "\\z|\\B", "-"), "a😀b-");
  assertEquals(replaceAll("𐐀a", "(?<=\\p{L})a", "-"), "𐐀-");
});

Deno.test("a pair at the end of the text is found", () => {
  for (const end of ["\\z", "\\Z", "$"]) assertEquals(removeAll("aa😀", `[😀-😎]${end}`), "aa");
});

Deno.test("what would match differently is refused", () => {
  for (
    const pattern of String.raw`\p{InGreek} \p{javaJavaIdentifierStart} \G \X \N{SPACE} \b{g} (?c)a
      (a)?\1 \1(a) (?i)(a)\1 (|a)+ (a?){2} (?<=a+) (?<=(a+)?) (?<=a{1,2}+) (?<=(a|bc){2}) (?:\R)+ [a&&] a{2}{3}`
      .split(/\s+/)
  ) assertThrows(() => removeAll("α", pattern), RangeError, "is not supported");
  assertThrows(() => replaceAll("ab", "(?:(a)|b)+", "$1"), RangeError, "is not supported");
  assertEquals(replaceAll("ab", "(?:(a)|b)+", "x"), "x");
  assertThrows(() => removeAll("a", "[a&&b&c]"), RangeError, 'an unescaped "&"');
  assertThrows(() => replaceAll("abc", "(?<=(a|ab))c", "$1"), RangeError, "is not supported");
});

Deno.test("a repeated group may match nothing only as its last resort", () => {
  assertEquals(mark("aab b", "(?:a|)+b"), "<aab> <b>");
  assertEquals(mark("abac c", "(?:a*b*)+c"), "<abac> <c>");
  assertEquals(mark("aab", "(?:a+?)+b"), "<aab>");
  for (const pattern of ["(?:|a)+b", "(?:a*?b*)+c", "(?:a*?)+b"]) {
    assertThrows(() => mark("aab", pattern), RangeError, "can match the empty string");
  }
});

Deno.test("a group in a lookaround or a loop is given only if it is sure to hold Java's text", () => {
  for (
    const [pattern, expected] of [
      ["(?=(a|ab))a", "<a><a>b"],
      ["(?<=(a{2}))b", "aa<aa>"],
      ["(a|b)+", "<b>"],
    ]
  ) assertEquals(replaceAll("aab", pattern, "<$1>"), expected, pattern);
  for (const pattern of ["(?!(a))b", "(?<=(a{1,2}))b", "(a*)+"]) {
    assertThrows(() => replaceAll("aab", pattern, "<$1>"), RangeError, "group 1");
  }
});

Deno.test("an invalid pattern names its fault", () => {
  for (
    const [pattern, cause] of [
      ["(a", 'expected ")"'],
      ["a)", "closes no group"],
      ["[a", 'expected "]"'],
      ["*", "nothing to repeat"],
      ["a{2,1}", "out of range"],
      ["a{1,2147483648}", "out of range"],
      ["a{x}", "expected a count"],
      ["[b-a]", "ends before it starts"],
      ["\\xg", "hexadecimal"],
      ["\\x{110000}", "above U+10FFFF"],
      ["\\09", "octal"],
      ["\\k<x>", "no group is named"],
      ["(?<x>a)(?<x>b)", "two groups"],
      ["(".repeat(5000), "limit of 100"],
      ["[".repeat(5000), "limit of 100"],
      ["a".repeat(32_769), "limit of 32768"],
    ]
  ) assertThrows(() => removeAll("a", pattern), RangeError, cause);
});

Deno.test("quoted text matches only itself", () => {
  const unit = fc.constantFrom(..."ab.*[]()\\^$Q #");
  fc.assert(fc.property(fc.string({ unit }), fc.string({ unit, minLength: 1 }), (text, part) => {
    assertEquals(removeAll(text, `(?x)\\Q${part}\\E`), text.replaceAll(part, ""));
  }));
});

Deno.test("word boundaries agree with and without marks in the text, and can stand in a row", () => {
  assertEquals(mark("ab é", "\\b"), "<>ab<> é");
  assertEquals(mark("ab é \u0301", "\\b"), "<>ab<> é \u0301");
  for (const flags of ["", "(?U)"]) {
    assertEquals(mark("e\u0301 x", flags + "\\b".repeat(40)), "<>e\u0301<> <>x<>");
  }
});
