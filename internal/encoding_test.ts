import { assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { decodeLatin1, detectUnicode, stripByteOrderMark, toBytes } from "./encoding.ts";

const detect = (...bytes) => detectUnicode(Uint8Array.from(bytes));

Deno.test("detectUnicode reads a byte-order mark", () => {
  assertEquals(detect(0xef, 0xbb, 0xbf), "utf-8");
  assertEquals(detect(0xff, 0xfe), "utf-16le");
  assertEquals(detect(0xff, 0xfe, 0x00, 0x4e), "utf-16le");
  assertEquals(detect(0xfe, 0xff, 0x00, 0x61), "utf-16be");
});

Deno.test("detectUnicode recognizes UTF-16 without a mark", () => {
  assertEquals(detect(0x61, 0, 0x3d, 0), "utf-16le");
  assertEquals(detect(0, 0x61, 0, 0x3d), "utf-16be");
});

Deno.test("detectUnicode gives null for unmarked bytes", () => {
  for (const bytes of [[], [0x61], [0x61, 0x3d], [0xef, 0xbb], [0xc3, 0xa9], [0, 0, 0, 0]]) {
    assertEquals(detect(...bytes), null);
  }
});

Deno.test("detectUnicode refuses UTF-32", () => {
  const starts = [[0xff, 0xfe, 0, 0], [0, 0, 0xfe, 0xff], [0x61, 0, 0, 0], [0, 0, 0, 0x61]];
  for (const bytes of starts) assertThrows(() => detect(...bytes), RangeError, "UTF-32");
});

Deno.test("stripByteOrderMark drops one leading mark", () => {
  assertEquals(stripByteOrderMark("\ufeffa\ufeff"), "a\ufeff");
  assertEquals(stripByteOrderMark("a"), "a");
});

Deno.test("decodeLatin1 maps each byte to its code point, at any length", () => {
  assertEquals(decodeLatin1(Uint8Array.of(0x61, 0x80, 0xe9)), "a\u0080é");
  assertEquals(decodeLatin1(new Uint8Array(300_000).fill(0xfc)), "ü".repeat(300_000));
});

Deno.test("toBytes takes views and the buffers of any realm", () => {
  assertEquals(toBytes(Uint8Array.of(1, 2).subarray(1), "file"), Uint8Array.of(2));
  assertEquals(toBytes(runInNewContext("Uint8Array.of(1).buffer"), "file"), Uint8Array.of(1));
  assertThrows(() => toBytes([1], "file"), TypeError, "as file: expected a string or a Uint8Array");
});
