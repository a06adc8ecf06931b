import {
  assert,
  assertEquals,
  assertFalse,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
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

Deno.test("a message lists at most 100 nested contexts", () => {
  let error = new ContextedError("first");
  for (let i = 0; i < 200; i++) {
    error = new ContextedError("next").addContextValue("a", error).addContextValue("b", error);
  }
  for (const message of [error.message, error.message]) {
    assertEquals(message.match(/Exception Context:/g).length, 100);
  }
});

Deno.test("an error that is a value twice shows its context twice", () => {
  const inner = new ContextedError("inner").addContextValue("k", 1);
  const shown = `ContextedError: inner\nException Context:\n\t[1:k=1]\n${RULE}`;
  assertEquals(
    new ContextedError("outer").addContextValue("a", inner).addContextValue("b", inner).message,
    `outer\nException Context:\n\t[1:a=${shown}]\n\t[2:b=${shown}]\n${RULE}`,
  );
});

Deno.test("an error in the place that Java gives the cause is the cause", () => {
  const cause = new TypeError("inner", { cause: "root" });
  const errors = [
    new ContextedError("outer", cause),
    new ContextedError(null, cause),
    new ContextedError(cause),
  ];
  assertEquals(errors.map((error) => error.message), [
    "outer",
    "TypeError: inner",
    "TypeError: inner",
  ]);
  assert(errors.every((error) => error.cause === cause));
});

Deno.test("a message that is built on the old one shows the context once", () => {
  const list = `Exception Context:\n\t[1:k=$&]\n${RULE}`;
  for (const raw of ["failed", ""]) {
    const error = new ContextedError(raw).addContextValue("k", "$&");
    error.message = `Import: ${error.message}!`;
    assertEquals(error.message, `Import: ${raw}!\n${list}`);
  }
});

Deno.test("a map or a set shows its members", () => {
  const error = new ContextedError().addContextValue("m", new Map([["a", new Set([1, 2])]]));
  assertStringIncludes(error.message, '[1:m=Map [["a",Set [1,2]]]]');
  const endless = Object.assign(new Set(), {
    *[Symbol.iterator]() {
      for (;;) yield 0;
    },
  });
  assertStringIncludes(
    error.setContextValue("m", endless).message,
    `=Set [${"0,".repeat(20)}...]]`,
  );
});

Deno.test("a thrown string in place of the options is the cause, and a misspelling is refused", () => {
  assertEquals(new ContextedError("failed", "timeout").cause, "timeout");
  assertThrows(() => new ContextedError("failed", { Cause: 1 }), TypeError, 'mean "cause"');
});
