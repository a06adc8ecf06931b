import { assert, assertEquals, assertThrows } from "@std/assert";
import { ops } from "./ops.ts";
import * as StringUtils from "./string_utils.ts";

const NOT_TEXT_FIRST = ["join", "joinWith", "stripAll", "toEncodedString", "toString", "valueOf"];
const names = Object.keys(StringUtils).filter((name) =>
  /^[a-z]/.test(name) && !NOT_TEXT_FIRST.includes(name)
);
const ARGUMENT_LISTS = [[], [5], ["b"], [1, 5], ["b", 5], ["b", "d"], ["b", "en"], ["b", 1, 5], [[
  "b",
], ["c"]], [() => "x"]];

function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { message: error.message };
  }
}

Deno.test("each method gives what its function gives, and only text continues the chain", () => {
  for (const name of names) {
    const outcomes = [null, " abcd "].flatMap((text) =>
      ARGUMENT_LISTS.map((rest) => ({
        direct: attempt(() => StringUtils[name](text, ...rest)),
        fluent: attempt(() => ops(text)[name](...rest)),
      }))
    );
    assert(outcomes.some(({ direct }) => direct.value != null), `${name} never gave a value`);
    const givesText = outcomes.some(({ direct }) => typeof direct.value === "string");
    for (const { direct, fluent } of outcomes) {
      assertEquals(
        givesText && "value" in fluent ? { value: fluent.value.get() } : fluent,
        direct,
        name,
      );
    }
  }
});

Deno.test("a chain is immutable and patches nothing", () => {
  const start = ops(" a ");
  assertEquals(start.strip().get(), "a");
  assertEquals(start.get(), " a ");
  assertEquals(["isBlank" in String.prototype, "isBlank" in {}, "join" in start], [
    false,
    false,
    false,
  ]);
});

Deno.test("the ends of a chain tell absent from empty", () => {
  assertEquals([ops(undefined).get(), ops(null).orElse(0), ops("").orElse("x")], [null, 0, ""]);
  assertEquals([ops(null).orElseGet(() => "x"), ops("").orElseGet(() => assert(false))], ["x", ""]);
  assertEquals(`${ops("a")}|${ops(null)}|` + ops("b"), "a||b");
  assertEquals(JSON.stringify([ops("a"), ops(null)]), '["a",null]');
});

Deno.test("map skips absent text and checks its result", () => {
  assertEquals(ops("a b").map(encodeURI).get(), "a%20b");
  assertEquals(ops("a").map(() => undefined).map(() => assert(false)).get(), null);
  assertThrows(() => ops("a").map(() => 1), TypeError, "number as text");
  assertThrows(() => ops(1), TypeError, "number as text");
});
