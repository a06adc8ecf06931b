import { assert, assertEquals, assertFalse, assertMatch, assertStringIncludes } from "@std/assert";
import { ContextedError, DefaultExceptionContext, getStackTrace, parseStackFrames } from "./mod.ts";

const RULE = "-".repeat(33);

Deno.test("message and stack show values that are added later", () => {
  const context = new DefaultExceptionContext();
  const error = new ContextedError("Import failed", { context }).addContextValue("row", 7);
  const frames = parseStackFrames(error);
  context.addContextValue("cells", { a: ["x"] }).addContextValue("log", "\n    at f (a:1:2)");
  const message = `Import failed\nException Context:\n\t[1:row=7]\n\t[2:cells={"a":["x"]}]\n` +
    `\t[3:log=\n    at f (a:1:2)]\n${RULE}`;
  assertEquals(error.message, message);
  assert(error.stack.startsWith(`ContextedError: ${message}\n    at `));
  assert(getStackTrace(error).startsWith(`ContextedError: ${message}\n\tat `));
  assertEquals(parseStackFrames(error), frames);
  assertEquals(frames[0].file, import.meta.url);
});

Deno.test("it behaves as an Error does", () => {
  class PaymentError extends ContextedError {
    name = "PaymentError";
  }
  const error = new PaymentError("declined");
  assertFalse("cause" in error);
  assertEquals(Object.keys(error), ["name"]);
  assertMatch(error.stack, /^PaymentError: declined\n/);
  error.message = "expired";
  error.stack = "elsewhere";
  assertEquals([error.getRawMessage(), `${error}`, error.stack], [
    "expired",
    "PaymentError: expired",
    "elsewhere",
  ]);
  assertEquals(Object.freeze(error).addContextValue("a", 1).getContextValues("a"), [1]);
});

Deno.test("what it returns are copies, with labels in the order of their entries", () => {
  const error = new ContextedError().addContextValue("b", 1).addContextValue("a", undefined);
  error.getContextEntries()[0][1] = 2;
  error.getContextLabels().clear();
  assertEquals(error.getContextEntries(), [["b", 1], ["a", undefined]]);
  assertEquals([...error.getContextLabels()], ["b", "a"]);
  assertEquals(error.getFirstContextValue("a"), null);
});

Deno.test("no value keeps the message from being written", () => {
  const error = new ContextedError("outer");
  error.addContextValue("self", error).addContextValue("bad", { toString: () => JSON.parse("{") });
  assertStringIncludes(error.message, "[1:self=ContextedError: outer]");
  assertStringIncludes(error.message, "[2:bad=Exception thrown on toString(): SyntaxError: ");
});

Deno.test("a message lists each nested context once, and at most 100", () => {
  let error = new ContextedError("first");
  for (let i = 0; i < 200; i++) {
    error = new ContextedError("next").addContextValue("a", error).addContextValue("b", error);
  }
  for (const message of [error.message, error.message]) {
    assertEquals(message.match(/Exception Context:/g).length, 100);
  }
});
