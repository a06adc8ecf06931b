import { assert, assertEquals, assertFalse, assertStrictEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import {
  asRuntimeException,
  isChecked,
  isUnchecked,
  rethrow,
  UndeclaredThrowableError,
  wrapAndThrow,
} from "./mod.ts";

function caught(action, value) {
  try {
    action(value);
  } catch (thrown) {
    return thrown;
  }
  return "nothing was thrown";
}

Deno.test("the six programming errors are unchecked, in subclasses and other realms too", () => {
  for (const type of [TypeError, RangeError, ReferenceError, SyntaxError, EvalError, URIError]) {
    const errors = [new type(), new (class extends type {})(), runInNewContext(`new ${type.name}`)];
    assert(errors.every((error) => isUnchecked(error) && !isChecked(error)));
  }
  const others = [
    new Error(),
    new AggregateError([new TypeError()]),
    new DOMException("a", "SyntaxError"),
    Object.assign(new Error(), { name: "TypeError" }),
    "TypeError",
    0,
  ];
  assert(others.every((thrown) => isChecked(thrown) && !isUnchecked(thrown)));
  assertFalse(isChecked(undefined) || isUnchecked(undefined));
});

Deno.test("rethrow passes on any value, even a missing one", () => {
  for (const value of [null, undefined, "boom", new Error()]) {
    assertStrictEquals(caught(rethrow, value), value);
    assertStrictEquals(caught(asRuntimeException, value), value);
  }
});

Deno.test("wrapAndThrow wraps once", () => {
  const wrapper = caught(wrapAndThrow, new Error("disk full"));
  assert(wrapper instanceof UndeclaredThrowableError);
  assertEquals(`${wrapper}`, "UndeclaredThrowableError: Error: disk full");
  assertStrictEquals(caught(wrapAndThrow, wrapper), wrapper);
});
