import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import {
  CompareToBuilder,
  DiffBuilder,
  EqualsBuilder,
  HashCodeBuilder,
  MultilineRecursiveToStringStyle,
  RecursiveToStringStyle,
  ReflectionToStringBuilder,
  ToStringBuilder,
  ToStringStyle,
} from "./mod.ts";
import { DOUBLERS, Link, Money, nest, ring, Secret, WRAPPERS } from "./testdata/shapes.ts";

const { reflectionToString } = ToStringBuilder;
const { JSON_STYLE, NO_CLASS_NAME_STYLE, SHORT_PREFIX_STYLE, SIMPLE_STYLE } = ToStringStyle;

const anonymous = (text) => text.replace(/@[0-9a-f]+/g, "@");
const simple = (value, detail) =>
  anonymous(new ToStringBuilder({}, SIMPLE_STYLE).append("x", value, detail).toString());
const json = (value) =>
  anonymous(new ToStringBuilder({}, JSON_STYLE).append("x", value).toString()).slice(5, -1);

class Point {
  x = 1;
}

Deno.test("JavaScript's own values have a text in plain styles and in JSON", () => {
  const rows = [
    [undefined, "<null>", "null"],
    [1720000000000, "1720000000000", "1720000000000"],
    [-0, "-0.0", "-0.0"],
    [NaN, "NaN", "null"],
    [Float32Array.of(0.1, Infinity), "{0.1,Infinity}", "[0.1,null]"],
    [2n ** 64n, "18446744073709551616", "18446744073709551616"],
    [Object("a"), "a", '"a"'],
    [Symbol("a"), "Symbol(a)", '"Symbol(a)"'],
    [Math.abs, "Function@", '"Function@"'],
    [new Date(0), "1970-01-01T00:00:00.000Z", '"1970-01-01T00:00:00.000Z"'],
    [new Date(NaN), "Invalid Date", '"Invalid Date"'],
    [/a/g, "/a/g", '"\\/a\\/g"'],
    [Temporal.PlainDate.from("2024-02-29"), "2024-02-29", '"2024-02-29"'],
    [Uint8Array.of(1, 2).buffer, "{1,2}", "[1,2]"],
    [{ b: 1, a: [null] }, "{b=1, a={<null>}}", '{"b":1,"a":[null]}'],
    [Object.assign(Object.create(null), { toString: 1 }), "{toString=1}", '{"toString":1}'],
    [{ [Symbol("a")]: 1 }, "{Symbol(a)=1}", '{"Symbol(a)":1}'],
    [new Map([[null, 1], [[2], null]]), "{null=1, {2}=null}", '{"{2}":null}'],
    [new RangeError("low"), "RangeError: low", '"RangeError: low"'],
    [new Point(), "Point@", '"Point@"'],
    [new WeakMap(), "WeakMap@", '"WeakMap@"'],
    [new Money(3), "$3", '"$3"'],
    [{ toString: () => '{"a":1}' }, '{"a":1}', '{"a":1}'],
    [{ toString: () => "{a}" }, "{a}", '"{a}"'],
    [{ toJSON: () => [1], toString: () => "one" }, "one", "[1]"],
  ];
  assertEquals(
    rows.map(([value]) => [simple(value), json(value)]),
    rows.map((row) => row.slice(1)),
  );
});

Deno.test("a summary gives a size or a class", () => {
  const values = [[1], new Set(), { a: 1 }, "a", 1, 2 ** 40, 0.5, 1n, new Point(), null];
  assertEquals(
    values.map((value) => simple(value, false)).join(" "),
    "<size=1> <size=0> <size=1> <String> <Integer> <Long> <Double> <Long> <Point> <null>",
  );
});

Deno.test("an object keeps its identity, which no other has", () => {
  const point = new Point();
  assertMatch(reflectionToString(point), /^Point@[0-9a-f]+\[x=1\]$/);
  assertEquals(reflectionToString(point), reflectionToString(point));
  assert(reflectionToString(point) !== reflectionToString(new Point()));
});

Deno.test("reflection prints built-in values by their contents", () => {
  const values = [
    null,
    "a",
    [1],
    new Map([[1, 2]]),
    new Date(0),
    new Secret(1),
    new Error("no", { cause: 1 }),
  ];
  assertEquals(values.map((value) => reflectionToString(value, SHORT_PREFIX_STYLE)), [
    "<null>",
    "String[a]",
    "Array[{1}]",
    "Map[{1=2}]",
    "Date[1970-01-01T00:00:00.000Z]",
    "Secret[]",
    "Error[cause=1,message=no,name=Error]",
  ]);
  assertEquals(values.map((value) => reflectionToString(value, JSON_STYLE)), [
    "null",
    '"a"',
    "[1]",
    '{"1":2}',
    '"1970-01-01T00:00:00.000Z"',
    "{}",
    '{"cause":1,"message":"no","name":"Error"}',
  ]);
  assertEquals(
    new ReflectionToStringBuilder([1], JSON_STYLE).append("a", 2).toString(),
    '{"a":2,"value":[1]}',
  );
});

Deno.test("reflection takes include, exclude and excludeNullValues", () => {
  const print = (options) =>
    reflectionToString({ c: null, b: 2, a: 1 }, { style: NO_CLASS_NAME_STYLE, ...options });
  assertEquals(print({ exclude: ["b"] }), "[a=1,c=<null>]");
  assertEquals(print({ include: ["b", "c"], excludeNullValues: true }), "[b=2]");
  assertThrows(
    () => print({ include: ["b"], exclude: ["b"] }),
    RangeError,
    "both included and excluded",
  );
  assertThrows(() => reflectionToString({}, "json"), TypeError, "as options");
  assertThrows(() => print({ style: {} }), TypeError, "a ToStringStyle");
});

Deno.test("an excluded property is not read, nor shown where a cycle returns to the top", () => {
  const user = {
    get password() {
      throw new Error("read");
    },
  };
  user.self = { user };
  const text = reflectionToString(user, { style: NO_CLASS_NAME_STYLE, exclude: ["password"] });
  assertEquals(anonymous(text), "[self={user=Object@}]");
});

Deno.test("a builder can be printed again and appended to afterwards", () => {
  const style = new RecursiveToStringStyle().with({ useIdentityHashCode: false });
  const builder = new ReflectionToStringBuilder({ point: new Point() }, style);
  assertEquals([builder.toString(), builder.build()], Array(2).fill("Object[point=Point[x=1]]"));
  assertEquals(builder.append("a", 1).toString(), "Object[a=1,point=Point[x=1]]");
});

Deno.test("an append that throws adds nothing", () => {
  const list = [{
    toString() {
      throw new Error("no text");
    },
  }];
  const builder = new ToStringBuilder({}, JSON_STYLE).append("a", 1);
  assertThrows(() => builder.append("b", list), Error, "no text");
  assertThrows(() => builder.append(1), TypeError, "without a name");
  assertThrows(() => builder.appendAsObjectToString({}), TypeError, "without a name");
  assertThrows(() => builder.append("b", [], false), TypeError, "full detail");
  assertThrows(() => builder.append(1, 2), TypeError, "a field name");
  assertThrows(
    () => new ReflectionToStringBuilder({}).reflectionAppendArray("a"),
    TypeError,
    "an array",
  );
  list.pop();
  assertEquals(builder.append("b", list).toString(), '{"a":1,"b":[]}');
});

Deno.test("JSON stays valid with no object and with foreign text", () => {
  assertEquals(new ToStringBuilder(null, JSON_STYLE).append("x", 1).toString(), '{"x":1}');
  const builder = new ToStringBuilder({}, JSON_STYLE).appendSuper("{ }").appendSuper('{"a":1}');
  assertEquals(builder.appendSuper("A[b={2}]").toString(), '{"a":1,"super":"A[b={2}]"}');
});

Deno.test("a cycle is printed up to the object that closes it", () => {
  assertEquals(simple(ring([1, 2])), "{value=1, next={value=2, next=Object@}}");
  assertEquals(json(ring([1])), '{"value":1,"next":"Object@"}');
  const links = ring([1, 2], (value) => new Link(value));
  assertEquals(anonymous(`${links}`), "Link[next=Link[next=Link@,value=2],value=1]");
});

Deno.test("a shared object is printed again, except by a recursive style", () => {
  const shared = [1];
  assertEquals(simple([shared, shared]), "{{1},{1}}");
  const text = reflectionToString(
    { a: shared, b: shared, c: new Money(3) },
    new RecursiveToStringStyle(),
  );
  assertEquals(anonymous(text), "Object@[a={1},b=Array@,c=$3]");
});

Deno.test("the multi-line recursive style prints null in a map", () => {
  const text = reflectionToString(
    { m: new Map([["k", null]]) },
    new MultilineRecursiveToStringStyle(),
  );
  assertEquals(anonymous(text), "Object@[\n  m={k=null}\n]");
});

Deno.test("depth does not reach the stack", () => {
  for (const wrap of WRAPPERS) {
    const value = nest(6000, "leaf", wrap);
    for (const style of [SIMPLE_STYLE, new MultilineRecursiveToStringStyle()]) {
      assert(reflectionToString({ value }, style).includes("leaf"));
    }
  }
});

Deno.test("a value that would print exponentially is cut short, as valid JSON", () => {
  const text = json(nest(100, 1, DOUBLERS[0]));
  assert(text.length < 2_000_000);
  assertEquals(JSON.parse(text)[1], "Array@");
  assert(`${nest(100, 1, DOUBLERS[4])}`.length < 5_000_000);
});

Deno.test("a JSON string is ASCII and reads back, whatever its length", () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).join("");
  const text = `${"a".repeat(8191)}😀${units}`;
  const written = new ToStringBuilder({}, JSON_STYLE).append("x", text).toString();
  assert(JSON.parse(written).x === text && !/[^ -\x7f]/.test(written));
  assertEquals(json('/"\\\b\f\n\r\t\x1f\x7fé'), '"\\/\\"\\\\\\b\\f\\n\\r\\t\\u001F\x7f\\u00E9"');
});

Deno.test("a cycle is found at any depth", () => {
  for (const length of [22, 23, 24, 25, 60]) {
    const text = simple(nest(length, ring([1]), (inner) => [inner]));
    assertEquals(text, `${"{".repeat(length)}{value=1, next=Object@}${"}".repeat(length)}`);
  }
});

Deno.test("every reflection form refuses a misspelled option", () => {
  const calls = [
    (options) => reflectionToString({}, options),
    (options) => EqualsBuilder.reflectionEquals({}, {}, options),
    (options) => HashCodeBuilder.reflectionHashCode({}, options),
    (options) => CompareToBuilder.reflectionCompare({}, {}, options),
    (options) => DiffBuilder.reflectionDiff({}, {}, options),
  ];
  for (const call of calls) {
    assertThrows(() => call({ excludes: ["password"] }), TypeError, 'did you mean "exclude"');
    call({ exclude: [], label: "other keys are fine" });
  }
});

Deno.test("the JSON style gives one text with and without the help of JSON.stringify", () => {
  // Any `formatValue` makes the printer do all the work.
  const byHand = JSON_STYLE.with({ formatValue: () => null });
  const assertSameText = (x) =>
    assertEquals(reflectionToString({ x }, JSON_STYLE), reflectionToString({ x }, byHand));
  const values = fc.anything({ withDate: true, withBoxedValues: true, stringUnit: "binary" });
  fc.assert(fc.property(fc.oneof(values, fc.jsonValue()), assertSameText));
  [0, -0, 1e-3, 9e-4, 1e7, 1e7 + 0.5, 2 ** 53, "/é\x1f", "\\u", new Date(NaN), undefined, {}]
    .forEach((a) => assertSameText([{ a }]));
  assertSameText([Object.defineProperty({ a: 1 }, "toString", { value: () => "own" })]);
  const owner = { password: "secret" };
  const text = new ToStringBuilder(owner, JSON_STYLE).append("x", { owner }).toString();
  assertEquals(anonymous(text), '{"x":{"owner":"Object@"}}');
});

Deno.test("a value that is met again is not taken for a cycle, at any depth", () => {
  const shared = [1];
  const at = (depth) => nest(depth, shared, (inner) => [inner]);
  const textAt = (depth) => nest(depth, "{1}", (inner) => `{${inner}}`);
  for (let depth = 0; depth < 40; depth++) {
    assertEquals(simple([at(depth), at(40)]), `{${textAt(depth)},${textAt(40)}}`);
  }
});

Deno.test("a recursive builder prints the same text each time", () => {
  const style = NO_CLASS_NAME_STYLE.with({ recursive: true });
  const builder = new ReflectionToStringBuilder({ b: new Point() }, style).append("a", new Point());
  assertEquals([`${builder}`, `${builder}`], ["[a=[x=1],b=[x=1]]", "[a=[x=1],b=[x=1]]"]);
});
