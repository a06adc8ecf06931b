import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { getBytes, toEncodedString } from "./charset.ts";

Deno.test("the Unicode charsets round-trip any well-formed text", () => {
  const charset = fc.constantFrom("UTF-8", "utf-16", "UTF-16BE", "UnicodeLittleUnmarked", null);
  fc.assert(fc.property(fc.string({ unit: "binary" }), charset, (text, name) => {
    const marked = `\ufeff${text}`;
    assertEquals(toEncodedString(getBytes(marked, name), name), marked);
  }));
});

Deno.test("ISO-8859-1 maps every byte to the same code point", () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, i) => i);
  assertEquals(toEncodedString(bytes, "latin1"), String.fromCharCode(...bytes));
  assertEquals(getBytes(String.fromCharCode(...bytes), "ISO-8859-1"), bytes);
});

Deno.test("long text is repaired as short text is", () => {
  assertEquals(toEncodedString(getBytes("aé😀".repeat(9000), "US-ASCII")), "a??".repeat(9000));
  assertEquals(
    toEncodedString(getBytes("a😀".repeat(9000), "UTF-16"), "UTF-16"),
    "a😀".repeat(9000),
  );
});

Deno.test("bytes may be signed, a view or a buffer, and stay as they are", () => {
  const bytes = Uint8Array.of(0, 0x61, 0xed, 0xa0, 0x80, 0x62);
  assertEquals(toEncodedString(bytes.subarray(1)), "a\ufffdb");
  assertEquals(toEncodedString(bytes.subarray(1, 3), "UTF-16BE"), "\u61ed");
  assertEquals(toEncodedString(bytes.buffer), "\0a\ufffdb");
  assertEquals(toEncodedString(Int8Array.of(-61, -87)), "é");
  assertEquals([...bytes], [0, 0x61, 0xed, 0xa0, 0x80, 0x62]);
});

Deno.test("what is not bytes or a charset is refused", () => {
  assertThrows(() => toEncodedString("abc"), TypeError, "string as bytes");
  assertThrows(() => toEncodedString(null), TypeError, "null as bytes");
  assertThrows(() => toEncodedString([256]), RangeError, "256 as a byte");
  assertThrows(() => getBytes("a", "constructor"), RangeError, '"constructor" as charset');
});

Deno.test("a byte is from -128 to 255, and ASCII ends at 127", () => {
  assertEquals(toEncodedString([127, 128, 255], "US-ASCII"), "\x7f\ufffd\ufffd");
  for (const byte of [-129, 0.5, 256]) {
    assertThrows(() => toEncodedString([byte], "US-ASCII"), RangeError, "-128 to 255");
  }
});
