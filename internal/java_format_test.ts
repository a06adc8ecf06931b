import { assertEquals, assertThrows } from "@std/assert";
import { javaFormat } from "./java_format.ts";

Deno.test("javaFormat gives what String.format gave on JDK 25", () => {
  const cases = [
    ["%s, %s%n", ["a", null], "a, null\n"],
    ["%2$s %s %<s %s", ["a", "b"], "b a a b"],
    ["%-5s|%5.2S|", ["ab", "cde"], "ab   |   CD|"],
    ["%5%|%%", [0], "    %|%"],
    ["%b %b %B %.1b", [null, false, "x", true], "false false TRUE t"],
    ["%c%C%c", ["a", "b", 128512], "aB😀"],
    ["%d %,d %+d % d %(d", [1, -1234567, 2, 3, -4], "1 -1,234,567 +2  3 (4)"],
    ["%05d %,010d %(06d", [-42, 1234567, -42], "-0042 01,234,567 (0042)"],
    ["%x %X %#o %#06x", [-1, 255, 8, 255], "ffffffff FF 010 0x00ff"],
    ["%x %x", [-1n, -1099511627776], "ffffffffffffffff ffffff0000000000"],
    ["%d %.2f", [null, null], "null nu"],
    ["%.2f %.0f %.0f %#.0f", [1.005, 0.5, 2.5, 3], "1.01 1 3 3."],
    ["%.3f %.1f %,.2f", [9.9995, -0.04, 1e+21], "10.000 -0.0 1,000,000,000,000,000,000,000.00"],
    ["%f %.20f", [1e-7, 0.1], "0.000000 0.10000000000000000000"],
    ["%e %.0E %.1e", [12345.678, 0, 5e-324], "1.234568e+04 0E+00 4.9e-324"],
    [
      "%g %g %.3g %g",
      [0.00009999995, 999999.5, 0.00001, 0],
      "0.000100000 1.00000e+06 1.00e-05 0.00000",
    ],
    ["%08.1f|%+f|%(f|%f", [-0, Infinity, -Infinity, NaN], "-00000.0|+Infinity|(Infinity)|NaN"],
  ];
  for (const [template, args, expected] of cases) {
    assertEquals(javaFormat(template, ...args), expected);
  }
});

Deno.test("javaFormat takes JavaScript's own values, and leaves their text alone", () => {
  assertEquals(javaFormat("%s %s", undefined, Symbol("id")), "null Symbol(id)");
  assertEquals(javaFormat("%s", Object.create(null)), "[object Object]");
  assertEquals(javaFormat("%s", "$& %s"), "$& %s");
  assertEquals(
    javaFormat("%d %+x", 1e21, -(2n ** 64n)),
    "1000000000000000000000 -10000000000000000",
  );
});

Deno.test("javaFormat names what it refuses", () => {
  const cases = [
    ["100%", 1, "conversions"],
    ["%tY", new Date(0), "conversions"],
    ["%D", 1, "conversions"],
    ["%s %s", 1, "no argument"],
    ["%<s", 1, "no argument"],
    ["%0$s", 1, "from 1"],
    ["%d", 1.5, "an integer"],
    ["%f", "1", "a number"],
    ["%c", "ab", "a character"],
    ["%c", 0x110000, "a character"],
    ["%05s", "a", 'flag "0"'],
    ["%++d", 1, "repeated"],
    ["%-d", 1, "need a width"],
    ["%-05d", 1, "contradict"],
    ["%.2d", 1, "precision"],
    ["%+x", 1, "sign"],
    ["%2n", 1, "width"],
    ["%9999999999s", 1, "too large"],
  ];
  for (const [template, value, cause] of cases) {
    assertThrows(() => javaFormat(template, value), RangeError, cause);
  }
});
