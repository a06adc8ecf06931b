import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { getBytes } from "../../strings/charset.ts";
import { Digester, DigesterError } from "./mod.ts";

const digester = new Digester().addObjectCreate("a", Array).addCallMethod("a", "push", 0);
const declared = (name, text) => `<?xml version="1.0" encoding="${name}"?>\n<a>${text}</a>`;
const latin = (text) => getBytes(text, "ISO-8859-1");

const FILES = [
  [getBytes("<a>é€😀</a>"), "é€😀"],
  [getBytes(`\ufeff${declared("ISO-8859-1", "é")}`), "é"],
  [getBytes(declared("UTF-8", "é😀"), "UTF-16"), "é😀"],
  [getBytes(declared("UTF-16", "é"), "UTF-16LE"), "é"],
  [getBytes(declared("utf-16", "é")), "é"],
  [latin(declared("ISO-8859-1", "\x80é")), "\x80é"],
  [latin(declared("Cp1252", "\x80é")), "€é"],
  [latin(declared("US-ASCII", "a\x7f")), "a\x7f"],
  [latin(declared("Shift_JIS", "\x93\xfa".repeat(200))), "日".repeat(200)],
  [getBytes(`<a>${"€😀".repeat(60)}</a>`), "€😀".repeat(60)],
];

Deno.test("the mark wins, then the declaration, then UTF-8", () => {
  for (const [bytes, text] of FILES) {
    assertEquals(digester.parse(bytes), [text]);
    assertEquals(digester.parse(bytes.buffer), [text]);
  }
  assertEquals(digester.parse(`\ufeff${declared("no-such", "é")}`), ["é"]);
});

Deno.test("our table of windows-1252 is the standard one", () => {
  const bytes = Uint8Array.from({ length: 128 }, (_, i) => 0x80 + i);
  const xml = latin(declared("windows-1252", String.fromCharCode(...bytes)));
  assertEquals(digester.parse(xml), [new TextDecoder("windows-1252").decode(bytes)]);
});

Deno.test("bytes that arrive one by one in the same buffer give the same text", async () => {
  async function* oneByOne(bytes) {
    const buffer = new Uint8Array(1);
    for (const byte of bytes) yield buffer.fill(byte);
  }
  for (const [bytes, text] of FILES) {
    assertEquals(await digester.parseStream(oneByOne(bytes)), [text]);
  }
});

Deno.test("wrong bytes are an error at their place, which names the fix", () => {
  const fails = (bytes, part) => assertThrows(() => digester.parse(bytes), DigesterError, part);
  fails(
    latin("<a>\n<b>caf\xe9</b></a>"),
    "line 2, column 7 in a/b: these bytes are not UTF-8: save",
  );
  fails(latin(declared("ascii", "é")), "line 2, column 4 in a: these bytes are not ASCII");
  fails(latin("<a/>\xc3"), "not UTF-8");
  fails(latin(declared("no-such", "a")), 'encoding "no-such"');
  fails(Uint8Array.of(0x3c, 0, 0, 0), "UTF-32");
});

Deno.test("a wrong byte is also an error at the start of a chunk", async () => {
  const chunks = [latin(declared("ascii", "a".repeat(300))), latin("\xe9<")];
  const parse = () => digester.parseStream(ReadableStream.from(chunks));
  await assertRejects(parse, DigesterError, "these bytes are not ASCII");
});

Deno.test("a UTF-16 file that was read as text is named as such", () => {
  for (const charset of ["UTF-16LE", "UTF-16BE"]) {
    for (const mark of ["", "\ufeff"]) {
      const text = new TextDecoder().decode(getBytes(`${mark}<a/>`, charset));
      assertThrows(() => digester.parse(text), DigesterError, "read as UTF-8: pass the bytes");
    }
  }
});
