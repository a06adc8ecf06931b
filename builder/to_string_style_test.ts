import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  RecursiveToStringStyle,
  StandardToStringStyle,
  ToStringBuilder,
  ToStringStyle,
} from "./mod.ts";
import { Link } from "./testdata/shapes.ts";

const { reflectionToString } = ToStringBuilder;

Deno.test("a constant is one object, which with() leaves alone", () => {
  const style = ToStringStyle.SHORT_PREFIX_STYLE;
  assertStrictEquals(ToStringStyle.SHORT_PREFIX_STYLE, style);
  const round = style.with({ contentStart: "(", contentEnd: ")", nullText: undefined });
  assertEquals([round, style].map((each) => reflectionToString({ a: null }, each)), [
    "Object(a=<null>)",
    "Object[a=<null>]",
  ]);
});

Deno.test("formatValue sees every value with the name of the nearest field", () => {
  const style = ToStringStyle.JSON_STYLE.with({
    formatValue: (_, name) => name === "pin" ? '"*"' : null,
  });
  const value = { cards: [{ pin: 1, kind: "debit" }], byName: new Map([["pin", 2]]), pin: [3] };
  assertEquals(JSON.parse(reflectionToString(value, style)), {
    byName: { pin: '"*"' },
    cards: [{ pin: '"*"', kind: "debit" }],
    pin: '"*"',
  });
});

Deno.test("recursive can choose the objects that it opens", () => {
  const style = ToStringStyle.NO_CLASS_NAME_STYLE.with({ recursive: (link) => link.value !== 2 });
  assertEquals(
    reflectionToString({ a: new Link(1, new Link(2)) }, style),
    "[a=[next=Link[next=<null>,value=2],value=1]]",
  );
});

Deno.test("maxOutputLength cuts the containers that come after it", () => {
  const style = new RecursiveToStringStyle(12).with({ useIdentityHashCode: false });
  assertEquals(
    reflectionToString({ a: [1], b: [2], c: 3, d: /x/ }, style),
    "Object[a={1},b=...<truncated>,c=3,d=/x/]",
  );
  const cutAt = (maxOutputLength) =>
    reflectionToString({ a: [1] }, style.with({ maxOutputLength }));
  assertEquals([9, 10].map(cutAt), ["Object[a=...<truncated>]", "Object[a={1}]"]);
});

Deno.test("JSON can be indented and recursive, and keeps its punctuation", () => {
  const style = ToStringStyle.JSON_STYLE.with({ indent: "  ", recursive: true, arrayStart: "(" });
  const expected = { link: { next: null, value: [1, 2] }, map: { a: 1 } };
  const value = { link: new Link([1, 2]), map: new Map([["a", 1]]) };
  assertEquals(reflectionToString(value, style), JSON.stringify(expected, null, 2));
});

Deno.test("a builder keeps the settings that it was made with", () => {
  const style = new StandardToStringStyle();
  style.setUseIdentityHashCode(false);
  const builder = new ToStringBuilder({}, style);
  style.setContentEnd(")");
  assertEquals([builder.toString(), reflectionToString({}, style)], ["Object[]", "Object[)"]);
});

Deno.test("an opening text that ends in the separator loses it when no field follows", () => {
  const style = ToStringStyle.SHORT_PREFIX_STYLE.with({ contentStart: ":", fieldSeparator: ":" });
  assertEquals(reflectionToString({}, style), "Object]");
  assertEquals(reflectionToString({ a: 1, b: 2 }, style), "Object:a=1:b=2]");
});

Deno.test("bad options are named", () => {
  assertThrows(() => new ToStringStyle({ nulText: "" }), TypeError, 'mean "nullText"');
  assertThrows(() => new ToStringStyle({ nullText: null }), TypeError, "null as nullText");
  assertThrows(() => new ToStringStyle({ formatValue: "x" }), TypeError, "as formatValue");
  assertThrows(() => new ToStringStyle({ recursive: "yes" }), TypeError, "as recursive");
  assertThrows(() => new ToStringStyle("json"), TypeError, "as options");
  assertThrows(() => new RecursiveToStringStyle(1.5), RangeError, "maxOutputLength");
  assertThrows(() => ToStringStyle.JSON_STYLE.with({ indent: "-" }), RangeError, "as indent");
  assertThrows(() => ToStringBuilder.setDefaultStyle(null), TypeError, "null as style");
});

Deno.test("maxOutputLength cuts a long collection of any kind after 100 items", () => {
  const zeros = Array(5000).fill(0);
  const style = new RecursiveToStringStyle(12).with({ useIdentityHashCode: false });
  for (const a of [zeros, new Uint8Array(zeros), new ArrayBuffer(5000)]) {
    assertEquals(reflectionToString({ a }, style), `Object[a={${"0,".repeat(100)}...<truncated>}]`);
  }
  const json = ToStringStyle.JSON_STYLE.with({ maxOutputLength: 12 });
  for (const a of [zeros, new Set(zeros.keys()), new Map(zeros.entries()), { ...zeros }]) {
    const items = Object.entries(JSON.parse(reflectionToString({ a }, json)).a);
    assertEquals([items.length, items[100].includes("...<truncated>")], [101, true]);
  }
});
