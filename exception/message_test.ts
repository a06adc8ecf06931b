import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import { getMessage, getRootError, toError } from "./mod.ts";

class HttpError extends TypeError {}

Deno.test("getMessage describes whatever was thrown", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const cases = [
    [undefined, ""],
    [new Error(), "Error: "],
    [new HttpError("503"), "HttpError: 503"],
    [Object.assign(new HttpError("503"), { name: "Error" }), "Error: 503"],
    [new DOMException("too slow", "TimeoutError"), "TimeoutError: too slow"],
    [runInNewContext("new URIError('far')"), "URIError: far"],
    [Object.assign(new Error(), { name: 7, message: { id: 1 } }), 'Error: {"id":1}'],
    [{ name: "Quota", message: "full" }, "Quota: full"],
    [{ message: "full" }, "Object: full"],
    [{ name: "Ann", at: [1n, null, new Map()] }, 'Object: {"name":"Ann","at":[1,null,Map []]}'],
    [Object.create(null), "Object: {}"],
    [cyclic, 'Object: {"self":{"self":{"self":{...}}}}'],
    [new Array(2 ** 32 - 1), `Array: [${"undefined,".repeat(20)}...]`],
    [new URL("app:db"), "URL: app:db"],
    [0, "Number: 0"],
    ["", "String: "],
    [Symbol("stop"), "Symbol: Symbol(stop)"],
    [HttpError, "Function: [Function HttpError]"],
    [() => {}, "Function: [Function anonymous]"],
  ];
  for (const [thrown, expected] of cases) assertEquals(getMessage(thrown), expected);
});

Deno.test("toError keeps an error, and wraps anything else", () => {
  for (const error of [new HttpError(), new DOMException(), runInNewContext("new Error()")]) {
    assertStrictEquals(toError(error), error);
  }
  for (
    const [thrown, message] of [[undefined, "undefined"], [null, "null"], [[1, "a"], '[1,"a"]']]
  ) {
    assertEquals(toError(thrown).message, message);
    assertStrictEquals(toError(thrown).cause, thrown);
  }
  const { name, message, stack } = toError({ name: "Quota", message: "full", stack: "f@a:1:2" });
  assertEquals([name, message, stack], ["Quota", "full", "f@a:1:2"]);
  assertEquals(toError({ name: "Ann" }).name, "Error");
  assertEquals(toError({ name: "", message: "full", stack: "f@a:1:2" }).name, "Error");
});

Deno.test("the text of an object that holds large values stays short", () => {
  assertEquals(
    getMessage({ body: new Uint8Array(5000) }),
    'Object: {"body":[Uint8Array of 5000 bytes]}',
  );
  const long = "x".repeat(50_000);
  const wide = (item) => Array(20).fill(item);
  for (const value of [{ long }, { [long]: 1 }, [new Error(long)], wide(wide(wide(long)))]) {
    assert(getMessage(value).length < 40_000);
  }
});

Deno.test("getRootError gives the root cause as an error", () => {
  const root = new RangeError("port");
  assertStrictEquals(getRootError(new Error("a", { cause: root })), root);
  assertEquals(getRootError(new Error("a", { cause: "disk full" })).message, "disk full");
  assertEquals([null, undefined].map((x) => getRootError(x).message), ["null", "undefined"]);
});

Deno.test("a thrown object shows 1,000 characters of each text", () => {
  const text = "x".repeat(1000);
  assertEquals(toError([text, `${text}y`]).message, `["${text}","${text}..."]`);
});
