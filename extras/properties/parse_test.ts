import { assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { fc } from "../../scripts/testing/fast_check.ts";
import { ExtendedProperties, parseProperties, stringifyProperties } from "./mod.ts";

const read = (content) => [...parseProperties(content)];

Deno.test("separators, comments, continued lines and escapes", () => {
  const file = "! c\\\na=1\n b : 2 \nc 3\nd\ne\\ \\==x\\\n   y\\t\\u00e9\\\\\n__proto__=p\na=4";
  assertEquals(read(file), [
    ["a", "4"],
    ["b", "2 "],
    ["c", "3"],
    ["d", ""],
    ["e =", "xy\té\\"],
    ["__proto__", "p"],
  ]);
});

Deno.test("a file gives the same however it was saved", () => {
  const expected = [["größe", "à b"], ["c", "d"]];
  for (const lineBreak of ["\n", "\r\n", "\r"]) {
    const text = "größe=à \\\n  b\nc=d\n\\\n".replaceAll("\n", lineBreak);
    assertEquals(read(Buffer.from(text, "latin1")), expected);
    for (const marked of [text, `\ufeff${text}`]) {
      const wide = Buffer.from(marked, "utf16le");
      const utf8 = new TextEncoder().encode(marked);
      for (const content of [marked, utf8, utf8.buffer, wide, Buffer.from(wide).swap16()]) {
        assertEquals(read(content), expected);
      }
    }
  }
});

Deno.test("bytes may come from another realm", () => {
  const bytes = runInNewContext("Uint8Array.of(97, 61, 98)");
  assertEquals([bytes, bytes.buffer].map(read), [[["a", "b"]], [["a", "b"]]]);
});

Deno.test("what cannot be read is an error that names the cause", () => {
  assertThrows(
    () => read("a=1\nb=C:\\users"),
    RangeError,
    '"\\users" in the entry that ends on line 2',
  );
  assertThrows(() => read(Uint8Array.of(0xff, 0xfe, 0x61)), RangeError, "UTF-16LE");
  assertThrows(() => read(Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9)), RangeError, "UTF-8");
  assertThrows(() => read(null), TypeError, "a string or a Uint8Array");
});

Deno.test("whatever is written is read back, from text and from UTF-8", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."a \t\n\r\\=:#!u\0é\ufeff", "\ud83d", "\ude00"),
  });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(text, text)),
      text,
      fc.boolean(),
      (pairs, comments, escapeUnicode) => {
        const properties = new Map(pairs);
        const file = stringifyProperties(properties, { comments, escapeUnicode });
        assertEquals(read(file), [...properties]);
        assertEquals(read(new TextEncoder().encode(file)), [...properties]);
      },
    ),
  );
});

Deno.test("stringifyProperties keeps the order, and writes only text", () => {
  assertEquals(
    stringifyProperties({ b: "1", a: " 2" }, { comments: "x\n#y" }),
    "#x\n#y\nb=1\na=\\ 2\n",
  );
  assertThrows(() => stringifyProperties({ port: 80 }), TypeError, 'the value of "port"');
  assertThrows(() => stringifyProperties(["ab"]), TypeError, "a key and a value");
  assertThrows(() => stringifyProperties("a=b"), TypeError, "a Map or a record");
});

Deno.test("Java's XML format, and UTF-16 that was read as text, are refused by name", () => {
  const xml = '<properties><entry key="a">b</entry></properties>';
  for (const read of [parseProperties, (text) => new ExtendedProperties(text)]) {
    for (const start of ["", '\ufeff<?xml version="1.0"?>\r\n', "\n<!-- c -->"]) {
      assertThrows(() => read(start + xml), RangeError, "XML properties format");
    }
    assertEquals([...read(`a=${xml}`)], [["a", xml]]);
    assertEquals([...read("<a>=b")], [["<a>", "b"]]);
    assertThrows(() => read("\ufffd\ufffda\0=\0b\0"), RangeError, "pass the bytes");
  }
});
