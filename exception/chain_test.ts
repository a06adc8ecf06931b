import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { getCause, getRootCause, getThrowableCount, getThrowableList, stream } from "./mod.ts";

Deno.test("a chain visits each value once, wherever it loops back to", () => {
  fc.assert(fc.property(fc.integer({ min: 1, max: 8 }), fc.nat(10), (length, target) => {
    const links = Array.from({ length }, (_, id) => ({ id }));
    links.forEach((link, i) => link.cause = links[i + 1] ?? links[target]);
    assertEquals(getThrowableList(links[0]).map(({ id }) => id), links.map(({ id }) => id));
    assertStrictEquals(getRootCause(links[0]), links.at(-1));
  }));
});

Deno.test("any value but a missing one is a cause", () => {
  for (const cause of [0, "", false, NaN, 1n, Symbol.iterator, parseInt]) {
    assertStrictEquals(getRootCause(new Error("a", { cause })), cause);
    assertStrictEquals(getCause(new Error("a", { cause })), cause);
  }
  for (const cause of [null, undefined]) {
    assertEquals(getThrowableCount(new Error("a", { cause })), 1);
    assertEquals([getRootCause(cause), getCause(cause)], [null, null]);
  }
});

Deno.test("a method named cause is called", () => {
  class Wrapper extends Error {
    cause() {
      return "inner";
    }
  }
  assertEquals(getRootCause(new Wrapper()), "inner");
});

Deno.test("stream reads no further than it is asked to", () => {
  let reads = 0;
  const link = () => Object.defineProperty({}, "cause", { get: () => (reads++, link()) });
  const [_first, _second] = stream(link());
  assertEquals(reads, 1);
});

Deno.test("a chain that a getter makes endless stops at the limit", () => {
  class Endless {
    get cause() {
      return new Endless();
    }
  }
  assertEquals(getThrowableCount(new Endless()), 1_000_000);
});

Deno.test("getCause tries methods and properties, and takes only errors from them", () => {
  const inner = new Error("inner");
  const legacy = {
    getNested: () => inner,
    getException: () => "text",
    getNextException: JSON.parse,
  };
  assertStrictEquals(getCause(legacy), inner);
  assertStrictEquals(getCause({ getCause: () => inner }), inner);
  assertStrictEquals(getCause({ a: 1, b: inner, cause: 2 }, [null, "a", "b", "cause"]), inner);
  assertEquals(getCause({ cause: inner }, []), null);
});

Deno.test("getCause() can be passed to map, and refuses a name that is not in a list", () => {
  assertEquals([{ cause: "a" }, { cause: "b" }].map(getCause), ["a", "b"]);
  assertThrows(() => getCause({}, "originalError"), TypeError, "this string as names");
});
