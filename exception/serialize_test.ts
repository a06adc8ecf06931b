import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { fc } from "../scripts/testing/fast_check.ts";
import {
  ContextedError,
  deserializeError,
  getRootError,
  getStackTrace,
  serializeError,
  UndeclaredThrowableError,
} from "./mod.ts";

class HttpError extends TypeError {}

const throughJSON = (thrown, options) =>
  deserializeError(JSON.parse(JSON.stringify(serializeError(thrown))), options);
const carry = (data) => throughJSON(Object.assign(new Error(), { data })).data;

// Users have these texts in their logs and queues. Add to the list; never change an entry.
const VERSION_1 = {
  simple:
    '{"version":1,"$type":"Error","name":"TypeError","message":"503","classes":["HttpError","TypeError"],"stack":"TypeError: 503\\n    at get (a.js:1:2)","cause":"busy","properties":{"status":503}}',
  tree:
    '{"version":1,"$type":"Error","name":"AggregateError","message":"all","classes":["AggregateError"],"cause":{"$type":"Ref","id":1},"errors":[{"$type":"Ref","id":1},{"$type":"Error","name":"SuppressedError","message":"both","classes":["SuppressedError"],"error":{"$type":"Error","name":"AbortError","message":"stop","classes":["DOMException"]},"suppressed":null}],"refs":[{"$type":"Error","name":"Error","message":"shared","cause":{"$type":"Ref","id":0}}]}',
  context:
    '{"version":1,"$type":"Error","name":"ContextedError","message":"pay\\nException Context:\\n\\t[1:order=7]\\n---------------------------------","classes":["ContextedError"],"context":[["order",7]],"rawMessage":"pay"}',
  values:
    '{"version":1,"$type":"Error","name":"Error","message":"","cause":[{"$type":"Undefined"},{"$type":"Number","value":"NaN"},{"$type":"Number","value":"-0"},{"$type":"Number","value":"-Infinity"},{"$type":"BigInt","value":"-12"},{"$type":"Date","value":"1970-01-01T00:00:00.000Z"},{"$type":"Date","value":null},{"$type":"Map","value":[[1,"a"]]},{"$type":"Set","value":[true]},{"$type":"Object","value":{"$type":"Error"}}]}',
};

function assertStoredAs(error, text) {
  const options = { stack: text.includes('"stack"') };
  assertEquals(JSON.stringify(serializeError(error, options)), text);
  const copy = deserializeError(JSON.parse(text), { classes: { HttpError } });
  assertEquals(JSON.stringify(serializeError(copy, options)), text);
  return copy;
}

Deno.test("version 1: a class, a stack, a cause and properties", () => {
  const stack = "TypeError: 503\n    at get (a.js:1:2)";
  const error = Object.assign(new HttpError("503", { cause: "busy" }), { status: 503, stack });
  const copy = assertStoredAs(error, VERSION_1.simple);
  assert(copy instanceof HttpError);
  assertEquals([copy.stack, copy.cause, { ...copy }], [stack, "busy", { status: 503 }]);
});

Deno.test("version 1: members, a shared error and a cycle", () => {
  const shared = new Error("shared");
  const both = new SuppressedError(new DOMException("stop", "AbortError"), null, "both");
  shared.cause = new AggregateError([shared, both], "all", { cause: shared });
  const copy = assertStoredAs(shared.cause, VERSION_1.tree);
  assertStrictEquals(copy.errors[0], copy.cause);
  assertStrictEquals(copy.cause.cause, copy);
  assert(copy instanceof AggregateError && copy.errors[1] instanceof SuppressedError);
  assertEquals([copy.errors[1].error.code, copy.stack], [
    DOMException.ABORT_ERR,
    "AggregateError: all",
  ]);
});

Deno.test("version 1: a context", () => {
  const error = new ContextedError("pay").addContextValue("order", 7);
  const copy = assertStoredAs(error, VERSION_1.context);
  assertEquals([copy.getRawMessage(), copy.getContextEntries()], ["pay", [["order", 7]]]);
});

Deno.test("version 1: values that JSON lacks", () => {
  const exact = [undefined, NaN, -0, -Infinity, -12n, new Date(0)];
  const collections = [new Map([[1, "a"]]), new Set([true]), { $type: "Error" }];
  const cause = [...exact, new Date(NaN), ...collections];
  const copy = assertStoredAs(new Error("", { cause }), VERSION_1.values).cause;
  assertEquals([copy.slice(0, 6), copy[6].getTime(), copy.slice(7)], [exact, NaN, collections]);
});

Deno.test("any plain data survives", () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("$type", "__proto__", "toJSON", "id", "value"));
  const data = fc.anything({ key, withBigInt: true, withMap: true, withSet: true, maxDepth: 3 });
  fc.assert(fc.property(data, (value) => assertEquals(carry(value), value)));
});

Deno.test("any graph of errors keeps its shape", () => {
  const node = fc.record({
    message: fc.string(),
    cause: fc.nat(45),
    members: fc.array(fc.nat(45), { maxLength: 2 }),
  });
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 40, size: "max" }), (nodes) => {
      const errors = nodes.map(({ message }) => new AggregateError([], message));
      nodes.forEach(({ cause, members }, i) => {
        errors[i].cause = errors[cause % 2 ? i + 1 : cause];
        errors[i].errors.push(...members.map((index) => errors[index]));
      });
      assertEquals(getStackTrace(throughJSON(errors[0])), getStackTrace(errors[0]));
    }),
    { numRuns: 40 },
  );
});

Deno.test("other values become plain data or text", () => {
  class Point {
    x = 1;
  }
  const cases = [
    [new Point(), { x: 1 }],
    [new URL("app:db"), "app:db"],
    [{ toJSON: () => new Date(5) }, new Date(5)],
    [/a/g, "/a/g"],
    [Object(1), 1],
    [Object.assign(Object.create({ valueOf: () => 5 }), { cents: 500 }), { cents: 500 }],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [new Uint8Array([1, 2]), [1, 2]],
    [parseInt, "[Function parseInt]"],
    [Symbol("id"), "Symbol(id)"],
    [{ toJSON: () => JSON.parse("{") }, "[Unreadable]"],
    [Object.defineProperty({}, "a", { enumerable: true, get: () => JSON.parse("{") }), {
      a: "[Unreadable]",
    }],
  ];
  for (const [value, expected] of cases) assertEquals(carry(value), expected);
});

Deno.test("a toJSON that calls serializeError does not loop", () => {
  function toJSON() {
    return serializeError(this, { stack: false });
  }
  const error = Object.assign(new Error("a"), { toJSON });
  assertEquals(JSON.parse(JSON.stringify(error)).message, "a");
  assertEquals(JSON.parse(JSON.stringify({ message: "b", toJSON })).message, "b");
});

Deno.test("what is not an error is wrapped, and options leave parts out", () => {
  const copy = throughJSON("boom");
  assertEquals([copy.message, copy.cause], ["boom", "boom"]);
  const error = new Error("a", { cause: Object.assign(new Error("b"), { token: "secret" }) });
  assertEquals(serializeError(error, { stack: false, properties: false }).cause, {
    $type: "Error",
    name: "Error",
    message: "b",
  });
});

Deno.test("a class comes back only if it is built in or listed", () => {
  class PaymentError extends ContextedError {
    constructor() {
      super("declined");
      constructed++;
    }
  }
  let constructed = 0;
  const payment = new PaymentError().addContextValue("a", 1);
  const cases = [
    [new HttpError(), {}, TypeError],
    [new HttpError(), { HttpError }, HttpError],
    [runInNewContext("new URIError()"), {}, URIError],
    [new UndeclaredThrowableError("a"), {}, UndeclaredThrowableError],
    [payment, {}, ContextedError],
    [payment, { PaymentError }, PaymentError],
  ];
  for (const [error, classes, expected] of cases) {
    const copy = throughJSON(error, { classes });
    assertStrictEquals(Object.getPrototypeOf(copy), expected.prototype);
    assertEquals([copy.name, copy.message], [error.name, error.message]);
  }
  assertEquals(constructed, 1);
  const classes = ["Function", "constructor", "__proto__", "ContextedError"];
  const forged = deserializeError({
    version: 1,
    $type: "Error",
    name: "Worker",
    message: "",
    classes,
  });
  assertStrictEquals(Object.getPrototypeOf(forged), Error.prototype);
});

Deno.test("__proto__ is an ordinary property", () => {
  const properties = JSON.parse('{"__proto__":{"admin":true}}');
  const copy = throughJSON(deserializeError({ ...serializeError(new Error()), properties }));
  assertEquals(Object.entries(copy), [["__proto__", { admin: true }]]);
  assertFalse("admin" in copy);
});

Deno.test("shared data is written once, and too much data is cut", () => {
  let data = [];
  for (let i = 0; i < 100; i++) data = [data, data];
  const [first, second] = carry(data);
  assertStrictEquals(first, second);

  const json = serializeError(new Error("big", { cause: new Array(2 ** 32 - 1).fill(0, 0, 9) }));
  assertEquals([json.truncated, json.cause.length], [true, 999_999]);
});

Deno.test("the 17th error of a chain moves to refs, so that the JSON stays shallow", () => {
  const chain = (length) => new Error(`${length}`, length > 1 ? { cause: chain(length - 1) } : {});
  assertFalse("refs" in serializeError(chain(16)));
  assertEquals(serializeError(chain(17)).refs.map(({ message }) => message), ["1"]);
});

Deno.test("the list of classes has no empty name, and no name twice in a row", () => {
  const Namesake = { HttpError: class extends HttpError {} }.HttpError;
  const error = new (class extends Namesake {})();
  assertEquals(serializeError(error).classes, ["HttpError", "TypeError"]);
});

Deno.test("damaged data is refused with its cause", () => {
  const error = (fields) => ({ version: 1, $type: "Error", name: "E", message: "m", ...fields });
  const cases = [
    [null, "the value to be an object"],
    ["{}", "parse the text first"],
    [{ name: "E", message: "m" }, 'no "version"'],
    [error({ $type: "Map" }), '"$type" to be "Error"'],
    [error({ message: 1 }), '"message" to be a string'],
    [error({ classes: "TypeError" }), '"classes" to be an array'],
    [error({ properties: [] }), '"properties" to be an object'],
    [error({ context: [["a"]] }), "a pair"],
    [error({ cause: { $type: "Ref", id: 1 } }), 'unknown "id"'],
    [error({ cause: { $type: "Ref", id: 1 }, refs: [{ $type: "Ref", id: 1 }] }), 'type "Ref"'],
    [error({ cause: { $type: "BigInt", value: "1e3" } }), 'type "BigInt"'],
    [error({ cause: { $type: "Date", value: "soon" } }), 'type "Date"'],
    [error({ cause: { $type: "Date", value: "NaN" } }), 'type "Date"'],
    [error({ cause: { $type: "Number", value: "many" } }), 'type "Number"'],
    [error({ cause: { $type: "Function", value: "1" } }), 'type "Function"'],
  ];
  for (const [json, cause] of cases) assertThrows(() => deserializeError(json), TypeError, cause);
  assertThrows(() => deserializeError(error({ version: 2 })), RangeError, "version 2");
});

Deno.test("an error's toJSON chooses its properties, at any depth", () => {
  class RequestError extends Error {
    config = { url: "/pay", token: "secret" };
    toJSON() {
      return { message: "other", config: { url: this.config.url }, status: undefined };
    }
  }
  const failed = new RequestError("503", { cause: new TypeError("reset") });
  const { cause } = serializeError(new Error("a", { cause: failed }), { stack: false });
  assertEquals([cause.message, cause.cause.message], ["503", "reset"]);
  assertEquals(cause.properties, { config: { url: "/pay" } });
  for (const form of [{ version: 1 }, { $type: "Error" }]) {
    const error = Object.assign(new Error(), { toJSON: () => form });
    assertEquals({ ...throughJSON(error) }, form);
  }
  for (const toJSON of [() => "text", () => ["a"], () => JSON.parse("{")]) {
    const error = Object.assign(new Error(), { token: "secret", toJSON });
    assertFalse("properties" in serializeError(error));
  }
});

Deno.test("a chain of errors whose toJSON is serializeError keeps its links and its redaction", () => {
  class AppError extends Error {
    code = 7n;
    token = "secret";
    toJSON() {
      return serializeError(this, { redact: ["token"] });
    }
  }
  let error;
  for (let i = 0; i < 60; i++) error = new AppError(`${i}`, { cause: error });
  for (const json of [serializeError(error), JSON.parse(JSON.stringify(error))]) {
    const root = getRootError(deserializeError(json));
    assertEquals([root.message, { ...root }], ["0", { code: 7n, token: "[Redacted]" }]);
  }
});

Deno.test("redact hides a key in any case and at any depth, in messages too", () => {
  const headers = { Authorization: "secret", accept: "json" };
  const inner = Object.assign(new Error("b"), { list: [{ headers }], token: { id: "secret" } });
  const error = new ContextedError("a", { cause: inner })
    .addContextValue("token", "secret")
    .addContextValue("request", { headers, byName: new Map([["TOKEN", "secret"]]) });
  const redact = ["authorization", "Token"];
  for (const thrown of [error, { headers }, new AggregateError([error])]) {
    const text = JSON.stringify(serializeError(thrown, { redact }));
    assert(!text.includes("secret") && text.includes("[Redacted]") && text.includes("json"), text);
  }
  assert(error.message.includes("token=secret"));
  assertThrows(() => serializeError(error, { redact: "token" }), TypeError, "array of strings");
  assertThrows(() => serializeError(error, { redacts: redact }), TypeError, 'mean "redact"');
});

Deno.test("large binary data becomes a short text", () => {
  assertEquals(carry(new Uint8Array(1024)).length, 1024);
  assertEquals(
    carry([new Uint8Array(1025), Buffer.alloc(2000), new ArrayBuffer(3000), new Float64Array(500)]),
    ["Uint8Array of 1025", "Buffer of 2000", "ArrayBuffer of 3000", "Float64Array of 4000"]
      .map((text) => `[${text} bytes]`),
  );
});

Deno.test("a large property does not cost the root cause its code", () => {
  const root = Object.assign(new Error("c"), { code: "ENOSPC" });
  const error = new Error("a", { cause: new AggregateError([new Error("b", { cause: root })]) });
  const json = serializeError(Object.assign(error, { rows: Array(1_000_000).fill(0) }));
  assertEquals([json.truncated, json.cause.errors[0].cause.properties], [true, { code: "ENOSPC" }]);
});

Deno.test("serializeError and deserializeError work as callbacks", () => {
  const copies = [new Error("a"), new Error("b")].map(serializeError).map(deserializeError);
  assertEquals(copies.map(String), ["Error: a", "Error: b"]);
});
