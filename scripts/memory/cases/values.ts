import { RecursiveToStringStyle, ToStringBuilder, ToStringStyle } from "@commons-ts/lang/builder";
import { getMessage, serializeError } from "@commons-ts/lang/exception";
import { ArrayUtils } from "@commons-ts/lang/extras/arrays";
import { ObjectUtils } from "@commons-ts/lang/extras/objects";
import { Pair } from "@commons-ts/lang/extras/tuple";
import { Validate } from "@commons-ts/lang/extras/validate";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";

const { reflectionToString } = ToStringBuilder;
const { JSON_STYLE, NO_CLASS_NAME_STYLE } = ToStringStyle;

Deno.test("a buffer of 10 MB is printed whole, or cut at maxOutputLength", () => {
  const body = Buffer.alloc(1e7);
  assertEquals(ArrayUtils.toString(body).length, 2e7 + 1);
  assertEquals(reflectionToString({ body }, NO_CLASS_NAME_STYLE).length, 2e7 + 8);
  assert(reflectionToString({ body }, new RecursiveToStringStyle(1000)).length < 1100);
});

Deno.test("the JSON style takes a string of 60 MB, and names its limit beyond", () => {
  const text = `${"x".repeat(99)}/`.repeat(600_000);
  assert(JSON.parse(reflectionToString({ text }, JSON_STYLE)).text === text);
  const wide = { text: "€".repeat(6e7) };
  assertThrows(() => reflectionToString(wide, JSON_STYLE), RangeError, "100000000 characters");
});

Deno.test("a text without end stops at the limit", () => {
  const list = Array(1e6).fill("€".repeat(1000));
  assertThrows(() => ArrayUtils.toString(list), RangeError, "100000000 characters");
});

Deno.test("a buffer of 50 MB in an error costs neither memory nor the root cause", () => {
  const body = Buffer.alloc(5e7);
  const cause = Object.assign(new Error("write"), { code: "EPIPE" });
  const json = serializeError(Object.assign(new Error("upload", { cause }), { body }));
  assertEquals(json.properties, { body: "[Buffer of 50000000 bytes]" });
  assertEquals((json.cause as typeof json).properties, { code: "EPIPE" });
  assertEquals(getMessage({ body }), 'Object: {"body":[Buffer of 50000000 bytes]}');
  assertEquals(getMessage(body), "Buffer: [Buffer of 50000000 bytes]");
});

Deno.test("a million records in an error are cut", () => {
  const rows = Array.from({ length: 1e6 }, (_, id) => ({ id }));
  assertEquals(serializeError(Object.assign(new Error(), { rows })).truncated, true);
});

Deno.test("matchesPattern takes 10 MB that is not all Latin-1", () => {
  const text = `${"a".repeat(1e7)}€`;
  Validate.matchesPattern(text, "[^<]*");
  assertThrows(() => Validate.matchesPattern(`${text}<`, "[^<]*", "markup"), RangeError, "markup");
});

Deno.test("mode compares each value about once, though Java's hash codes collide", () => {
  let reads = 0;
  const counted = (i: number): number[] =>
    Object.defineProperty([i, 0], 1, { get: () => (reads++, -31 * i) });
  const lists = Array.from({ length: 30_000 }, (_, i) => counted(i + 1));
  assertEquals(ObjectUtils.mode([...lists, [7, -217]]), lists[6]);
  assert(reads < 100_000);
  const pairs = Array.from({ length: 30_000 }, (_, i) => Pair.of(i, i));
  assertEquals(ObjectUtils.mode([...pairs, Pair.of(7, 7)]), pairs[7]);
});

Deno.test("ObjectUtils.toString takes an array nested 100,000 deep", () => {
  let nested: unknown = "leaf";
  for (let i = 0; i < 100_000; i++) nested = [nested];
  assertEquals(ObjectUtils.toString(nested), "leaf");
});
