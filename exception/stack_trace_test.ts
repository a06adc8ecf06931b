import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { stub } from "@std/testing/mock";
import { getRootCauseStackTrace, getStackTrace, printRootCauseStackTrace } from "./mod.ts";

function at(error, ...names) {
  error.stack = error + names.map((name) => `\n    at ${name}`).join("");
  return error;
}

const lines = (...all) => all.join("\n") + "\n";

Deno.test("members are printed wherever they are in the chain", () => {
  const shared = at(new TypeError("bad"), "check", "all", "main");
  const cleanup = at(new SuppressedError(at(new Error("close"), "main"), shared, "both"), "main");
  const first = at(new Error("first", { cause: 404 }), "get", "all", "main");
  const batch = at(
    new AggregateError([first, undefined, shared, cleanup], "batch", { cause: "root" }),
    "all",
    "main",
  );
  assertEquals(
    getStackTrace(at(new Error("top", { cause: batch }), "run", "main")),
    lines(
      "Error: top",
      "\tat run",
      "\tat main",
      "Caused by: AggregateError: batch",
      "\tat all",
      "\t... 1 more",
      "\tMember 1 of 4: Error: first",
      "\t\tat get",
      "\t\t... 2 more",
      "\tCaused by: Number: 404",
      "\tMember 2 of 4: undefined",
      "\tMember 3 of 4: TypeError: bad",
      "\t\tat check",
      "\t\t... 2 more",
      "\tMember 4 of 4: SuppressedError: both",
      "\t\t... 1 more",
      "\t\tThrown: Error: close",
      "\t\t\t... 1 more",
      "\t\tSuppressed: [CIRCULAR REFERENCE: TypeError: bad]",
      "Caused by: String: root",
    ),
  );
});

Deno.test("members are found in subclasses and imitations, but not in any error's data", () => {
  class Batch extends AggregateError {
    name = "Batch";
  }
  assertStringIncludes(getStackTrace(new Batch(["a", "a"])), "\tMember 2 of 2: String: a\n");
  const compiled = Object.assign(new Error(), { name: "SuppressedError", error: 1, suppressed: 2 });
  assertStringIncludes(getStackTrace(compiled), "\tThrown: Number: 1\n\tSuppressed: Number: 2\n");
  assertEquals(
    getStackTrace(at(Object.assign(new Error("a"), { errors: [1], error: 2 }))),
    "Error: a\n",
  );
});

Deno.test("a header is kept while it is true, and replaced once it is not", () => {
  const withStack = (stack) => getStackTrace(Object.assign(new TypeError("no"), { stack }));
  assertEquals(withStack("TypeError [E_ARG]: no\n    at f"), "TypeError [E_ARG]: no\n\tat f\n");
  assertEquals(
    withStack("a.js:1\n  ^\nTypeError: no\n    at f"),
    "a.js:1\n  ^\nTypeError: no\n\tat f\n",
  );
  for (const stale of ["Error: no", "TypeError: old\nlines", "TypeError: oh: no", "no"]) {
    assertEquals(withStack(`${stale}\n    at f`), "TypeError: no\n\tat f\n");
  }
  assertEquals(withStack(undefined), "TypeError: no\n");
});

Deno.test("text that a library put among the frames stays", () => {
  const stack = "Error: old\n    at f\nFrom previous event: a\n    at g";
  assertEquals(
    getStackTrace({ name: "Error", message: "a", stack }),
    "Error: a\n\tat f\nFrom previous event: a\n\tat g\n",
  );
});

Deno.test("frames are folded in stacks that the engine cut short", () => {
  const numbered = (from) => Array.from({ length: 10 }, (_, i) => `f${from + i}`);
  const cause = at(new Error("inner"), ...numbered(0));
  const error = at(new Error("outer", { cause }), ...numbered(2));
  assertMatch(
    getStackTrace(error),
    /Caused by: Error: inner\n\tat f0\n\tat f1\n\t\.\.\. 8 more\n$/,
  );
  assertEquals(getRootCauseStackTrace(error).slice(0, 4), [
    "Error: inner",
    "\tat f0",
    "\tat f1",
    " [wrapped] Error: outer",
  ]);
});

Deno.test("frames are folded in real stacks, however deep", () => {
  const read = () => JSON.parse("{");
  const load = () => {
    try {
      return read();
    } catch (cause) {
      return new Error("cannot load", { cause });
    }
  };
  for (const depth of [0, 30]) {
    const descend = (n) => n > 0 ? descend(n - 1) : load();
    assertMatch(getStackTrace(descend(depth)), /\tat read .*\n\tat load .*\n\t\.\.\. \d+ more\n$/);
  }
});

Deno.test("deep nesting is printed in linear space", () => {
  let error = "first";
  for (let i = 0; i < 20_000; i++) {
    error = { name: "SuppressedError", message: "", suppressed: error };
  }
  const trace = getStackTrace(error);
  assert(trace.endsWith(`\n${"\t".repeat(32)}Suppressed: String: first\n`));
  assert(trace.length < 20_000 * 70);
});

Deno.test("an endless list of members is cut, and the trace says so", () => {
  const error = at(new AggregateError([]));
  error.errors = new Array(2 ** 32 - 1);
  assert(getStackTrace(error).endsWith("Member 999999 of 4294967295: undefined\n... truncated\n"));
});

Deno.test("printRootCauseStackTrace writes to the console when it has nowhere else", () => {
  using error = stub(console, "error");
  printRootCauseStackTrace("100%c", null);
  printRootCauseStackTrace(null);
  assertEquals(error.calls.map(({ args }) => args), [["%s", "String: 100%c"]]);
});

Deno.test("printRootCauseStackTrace() can be passed to forEach", () => {
  using error = stub(console, "error");
  ["a", "b"].forEach(printRootCauseStackTrace);
  assertEquals(error.calls.map(({ args }) => args[1]), ["String: a", "String: b"]);
});
