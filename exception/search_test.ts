import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import {
  hasCause,
  indexOfThrowable,
  indexOfType,
  throwableOfType,
  UndeclaredThrowableError,
} from "./mod.ts";

Deno.test("a built-in class matches its twin from another realm", () => {
  const foreign = runInNewContext(
    "class Sub extends TypeError {}; new Sub('a', { cause: new TypeError('b') })",
  );
  assertEquals([TypeError, Error, RangeError].map((type) => indexOfType(foreign, type)), [
    0,
    0,
    -1,
  ]);
  assertEquals([TypeError, Error].map((type) => indexOfThrowable(foreign, type)), [1, -1]);
});

Deno.test("a name alone does not make a class match", () => {
  const Impostor = { TypeError: class extends Error {} }.TypeError;
  assertFalse(hasCause(new Impostor(), TypeError));
  assertFalse(hasCause(runInNewContext("new TypeError()"), Impostor));
  assertFalse(hasCause({ name: "TypeError", message: "" }, TypeError));
  assertFalse(hasCause(new DOMException("a", "SyntaxError"), SyntaxError));
});

Deno.test("any class can be searched for", () => {
  const cause = new Response(null, { status: 503 });
  assertStrictEquals(throwableOfType(new Error("a", { cause }), Response), cause);
  assertEquals(indexOfThrowable(new Error("a", { cause: new DOMException() }), DOMException), 1);
});

Deno.test("hasCause unwraps only what wrapAndThrow wrapped, and takes a missing class", () => {
  const error = new Error("a", { cause: new URIError() });
  assertFalse(hasCause(error, URIError));
  assert(hasCause(error.cause, URIError));
  assert(hasCause(new UndeclaredThrowableError(error.cause), URIError));
  assertFalse(hasCause(new UndeclaredThrowableError(error), UndeclaredThrowableError));
  assertFalse(hasCause(error, null));
});

Deno.test("fromIndex must be an integer", () => {
  assertThrows(() => indexOfType(new Error(), Error, 0.5), RangeError, "0.5 as fromIndex");
});
