/**
 * Pins version 1 of the byte format. Users have these bytes in storage: add fixtures, but never
 * edit one. Each is written out from docs/serialization-format.md, and zlib supplies the checksums.
 */
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { ContextedError } from "../../../exception/mod.ts";
import {
  CircularRange,
  DoubleRange,
  IntegerRange,
  Interval,
  LongRange,
  NumberRange,
  Range,
} from "../../../range/mod.ts";
import { Enum } from "../../enums/mod.ts";
import { BigDecimal, Fraction } from "../../numbers/mod.ts";
import { MutableBoolean, MutableNumber, MutableObject, NULL } from "../mod.ts";
import { deserialize, SerializationError, serialize } from "./mod.ts";

/** Reads hexadecimal bytes, in which `'abc'` stands for the tag 09, a length and that ASCII text. */
function bytesOf(notation) {
  const hex = notation.replace(
    /'([^']*)'/g,
    (_, text) => Buffer.from([9, text.length, ...Buffer.from(text)]).toString("hex"),
  );
  return Buffer.from(hex.replace(/\s/g, ""), "hex");
}

function envelope(notation) {
  const payload = bytesOf(notation);
  const bytes = Buffer.concat([bytesOf("89 43 54 53 01 00000000"), payload, Buffer.alloc(4)]);
  bytes.writeUInt32LE(payload.length, 5);
  bytes.writeUInt32LE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  return new Uint8Array(bytes);
}

class Point {
  x = 1;
}
class Color extends Enum {
  static RED = new Color("red");
}
const classes = [Point, Color, MutableBoolean, MutableNumber, MutableObject, {
  type: Headers,
  name: "http.Headers",
  save: (headers) => [...headers],
  load: (pairs) => new Headers(pairs),
}];
classes.push(Range, NumberRange, IntegerRange, LongRange, DoubleRange, CircularRange, Interval);
classes.push(Fraction, BigDecimal, ContextedError);

function withoutStack(error) {
  delete error.stack;
  return error;
}

const shared = [];
const ring = {};
ring.self = ring;

const FIXTURES = [
  [[undefined, null, false, true], "12 04 00 01 02 03"],
  [[0, 127, 128, -1, 2 ** 53 - 1], "12 05 0400 047f 048001 0501 04ffffffffffffff0f"],
  [
    [1.5, -0, NaN, 2 ** 53],
    "12 04 06000000000000f83f 060000000000000080 06000000000000f87f 060000000000004043",
  ],
  [[0n, 258n, -(2n ** 64n)], "12 03 070100 07020201 0809000000000000000001"],
  [["", "é😀", "a\ud800", "é😀"], "12 04 0900 0906c3a9f09f9880 0a04610000d8 0c01"],
  [NULL, "0d '@commons-ts/lang NULL'"],
  [[{ a: 1 }, { a: "a" }], "12 02 1101 'a' 0401 1101 0c00 0c00"],
  [[shared, ring, shared], "12 03 1200 1101 'self' 1002 1001"],
  [Object.create(null), "13 'Object' 02 00 00 00"],
  [Object.assign(new Array(3), { 1: true }), "13 'Array' 01 01 0403 00 01 '1' 03"],
  [Object.assign([true], { a: null }), "13 'Array' 01 01 0401 01 01 03 'a' 01"],
  [new Map([[1, null]]), "13 'Map' 01 00 02 00 0401 01"],
  [new Set([true]), "13 'Set' 01 00 01 00 03"],
  [new Date(300), "13 'Date' 01 01 04ac02 00 00"],
  [["g", /g/g, "g"], "12 03 'g' 13 'RegExp' 01 03 'g' 'g' 0400 00 00 0c03"],
  [Object(true), "13 'Boolean' 01 01 03 00 00"],
  [Object(1), "13 'Number' 01 01 0401 00 00"],
  [Object(1n), "13 'BigInt' 01 01 070101 00 00"],
  [Object("a"), "13 'String' 01 01 'a' 00 00"],
  [Uint8Array.of(7).buffer, "13 'ArrayBuffer' 01 01 0b0107 00 00"],
  [Int16Array.of(1, -2), "13 'Int16Array' 01 01 0b040100feff 00 00"],
  [new DataView(Uint8Array.of(7).buffer), "13 'DataView' 01 01 0b0107 00 00"],
  [new URL("a:b"), "13 'URL' 01 01 'a:b' 00 00"],
  [new URLSearchParams("a=b"), "13 'URLSearchParams' 01 01 'a=b' 00 00"],
  [
    withoutStack(new TypeError("m", { cause: 1 })),
    "13 'TypeError' 01 00 04 00 'message' 'm' 'cause' 0401",
  ],
  [
    Object.assign(new DOMException("m", "AbortError"), { stack: "s" }),
    "13 'DOMException' 01 02 'm' 'AbortError' 02 00 'stack' 's'",
  ],
  [new Temporal.Instant(1n), "13 'Temporal.Instant' 01 01 '1970-01-01T00:00:00.000000001Z' 00 00"],
  [new Temporal.PlainMonthDay(2, 29), "13 'Temporal.PlainMonthDay' 01 01 '02-29' 00 00"],
  [
    new Temporal.ZonedDateTime(1n, "UTC"),
    "13 'Temporal.ZonedDateTime' 01 03 070101 'UTC' 'iso8601' 00 00",
  ],
  [
    new Temporal.Duration(1, 2, 3, 4, 5, 6, 7, 8, 9, 10),
    "13 'Temporal.Duration' 01 0a 0401 0402 0403 0404 0405 0406 0407 0408 0409 040a 00 00",
  ],
  [new Point(), "13 'Object' 'Point' 00 00 01 'x' 0401"],
  [new MutableObject("a"), "13 'Object' 'MutableObject' 00 00 01 'value' 'a'"],
  [new MutableNumber(2), "13 'Object' 'MutableNumber' 00 00 01 'value' 0402"],
  [new MutableBoolean(true), "13 'Object' 'MutableBoolean' 00 00 01 'value' 03"],
  [[Color.RED, Color.RED], "12 02 14 'Color' 'red' 1001"],
  [new Headers({ a: "b" }), "15 'http.Headers' 1201 1202 'a' 'b'"],
  [Range.of("a", "b"), "15 'commons-ts.Range' 1202 'a' 'b'"],
  [new NumberRange(1, 2), "15 'commons-ts.NumberRange' 1202 0401 0402"],
  [IntegerRange.of(1, 2), "15 'commons-ts.IntegerRange' 1202 0401 0402"],
  [LongRange.of(1n, 2n), "15 'commons-ts.LongRange' 1202 070101 070102"],
  [DoubleRange.of(1, 2), "15 'commons-ts.DoubleRange' 1202 0401 0402"],
  [CircularRange.between(0, 9, 8, 1), "15 'commons-ts.CircularRange' 1204 0400 0409 0408 0401"],
  [Interval.of(1, 2), "15 'commons-ts.Interval' 1202 0401 0402"],
  [Fraction.TWO_QUARTERS, "15 'commons-ts.Fraction' '2/4'"],
  [new BigDecimal("1.50"), "15 'commons-ts.BigDecimal' '1.50'"],
  [
    Object.assign(new ContextedError("m").addContextValue("k", 7), { stack: "s" }),
    "13 'ContextedError' 'commons-ts.ContextedError' 02 03 'm' 05 01 " +
    "0401 'k' 0407 'stack' 's' 'name' 0c00",
  ],
];

Deno.test("version 1 is written as pinned", () => {
  for (const [value, notation] of FIXTURES) {
    assertEquals(serialize(value, { classes }), envelope(notation), notation);
  }
});

Deno.test("version 1 is read as pinned", () => {
  const show = (value) => Deno.inspect(value, { depth: 9 });
  for (const [value, notation] of FIXTURES) {
    assertEquals(show(deserialize(envelope(notation), { classes })), show(value), notation);
  }
  const [first, middle, last] = deserialize(envelope(FIXTURES[7][1]));
  assert(first === last && middle.self === middle);
});

const WHOLE = bytesOf("89435453 01 07000000 11 01 090161 0401 e0eae56b");

Deno.test("a whole envelope is as pinned", () => {
  assertEquals(serialize({ a: 1 }), new Uint8Array(WHOLE));
  assertEquals(deserialize(WHOLE), { a: 1 });
});

Deno.test("every cut and every flipped bit is refused", () => {
  for (let length = 1; length < WHOLE.length; length++) {
    assertThrows(() => deserialize(WHOLE.subarray(0, length)), SerializationError, "cut short");
  }
  for (let bit = 0; bit < 8 * WHOLE.length; bit++) {
    const damaged = WHOLE.map((byte, i) => i === bit >> 3 ? byte ^ 1 << bit % 8 : byte);
    assertThrows(
      () => deserialize(damaged),
      SerializationError,
      bit >= 72 ? "checksum" : "the input",
    );
  }
});

Deno.test("foreign input is refused by name", () => {
  for (
    const [bytes, reason] of [
      [bytesOf(""), "is empty"],
      [Buffer.from("{}"), "not written by serialize"],
      [bytesOf("aced0005 70"), "by Java serialization"],
      [bytesOf("89435453 02"), "format version 2"],
      [Buffer.concat([WHOLE, WHOLE]), "has 40 bytes, but the value ends after 20"],
    ]
  ) assertThrows(() => deserialize(bytes), SerializationError, reason);
  for (const wrong of [null, "text", [1]]) {
    assertThrows(() => deserialize(wrong), TypeError, "expected a Uint8Array");
  }
});

Deno.test("a malformed payload is refused although its checksum is right", () => {
  for (
    const [notation, reason] of [
      ["", "runs past the end"],
      ["01 01", "more follows"],
      ["7f", "tag 127"],
      ["0b00", "tag 11"],
      ["04 ffffffffffffffff7f", "too large"],
      ["04 8080808080808010", "too large"],
      ["12 ffffffff0f 01", "runs past the end"],
      ["09 ffffffff0f", "runs past the end"],
      ["0901ff", "not UTF-8"],
      ["0a0161", "odd length"],
      ["0c00", "leads nowhere"],
      ["1201 1001", "leads nowhere"],
      ["15 'http.Headers' 1000", "leads nowhere"],
      ["0d01", "expected a string"],
      ["1101 1200 01", "a key is neither"],
      ["13 'Function' 01 01 'x' 00 00", 'type "Function" is unknown'],
      ["13 'Object' 'constructor' 00 00 00", '"constructor" is not listed'],
      ["13 'Map' 02 00 00 00", "expected a string"],
      ["13 'Uint8Array' 01 01 04ffffffff07 00 00", "do not make a Uint8Array"],
      ["13 'Uint8Array' 01 01 0b00 00 01 'a' 01", "do not make a Uint8Array"],
      ["13 'Date' 01 01 0400 01 00 01", "do not make a Date"],
      ["13 'URL' 01 01 0c00 00 00", "a head has the tag 12"],
      ["13 'Int16Array' 01 01 0b0100 00 00", "Int16Array cannot be rebuilt"],
      ["13 'RegExp' 01 03 '(' '' 0400 00 00", "RegExp cannot be rebuilt"],
      ["13 'Map' 01 00 01 00 01", "a key has no value"],
      ["13 'Error' 01 00 02 00 '__proto__' 01", "an item is unknown"],
      ["13 'ContextedError' 01 02 03 'm' 01 00 0400", 'type "ContextedError" is unknown'],
      ["13 'ContextedError' 'commons-ts.ContextedError' 02 03 'm' 01 00 0401", "its context"],
      ["13 'Enum' 'Color' 00 00 00", "stored as a bare Enum"],
      ["15 'commons-ts.Fraction' '1/0'", "the denominator is zero"],
    ]
  ) assertThrows(() => deserialize(envelope(notation), { classes }), SerializationError, reason);
});

Deno.test("a type that the runtime lacks is refused by name", () => {
  const bytes = serialize(new Temporal.Instant(0n));
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, "Temporal");
  delete globalThis.Temporal;
  try {
    assertThrows(() => deserialize(bytes), SerializationError, "runtime has no Temporal.Instant");
  } finally {
    Object.defineProperty(globalThis, "Temporal", descriptor);
  }
  assertStrictEquals(deserialize(bytes).epochNanoseconds, 0n);
});
