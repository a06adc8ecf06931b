import { assert, assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { getStackFrames, parseStackFrames } from "./mod.ts";
import ENGINES from "./testdata/stacks.json" with { type: "json" };

const frame = (functionName, file, line = null, column = null) => ({
  functionName,
  file,
  line,
  column,
});

for (const [engine, errors] of Object.entries(ENGINES)) {
  Deno.test(`reads the stacks recorded on ${engine}`, () => {
    const file = `${engine.includes("Deno") ? "file://" : ""}/app (v2)/@scope/main.js`;
    const has = (error, name, line) =>
      parseStackFrames(error).some((it) =>
        name.test(it.functionName) && it.file === file && it.line === line && it.column > 0
      );
    for (const [name, error] of Object.entries(errors)) {
      const frames = parseStackFrames(error);
      assertEquals({ ...frames[0], column: null }, frame("inner", file, 5), name);
      assert(name === "awaited" ? has(error, /^later$/, 31) : has(error, /^record$/, 16), name);
      // Every line of the stack is either the header or a frame.
      const header = (error.message ? `TypeError: ${error.message}` : "TypeError").split("\n");
      const lines = error.stack.trimEnd().split("\n");
      assertEquals(
        frames.length,
        lines.length - (lines[0] === header[0] ? header.length : 0),
        name,
      );
      assertEquals(getStackFrames(error).slice(0, -frames.length), header, name);
    }
    assert(has(errors.construct, /^(new )?Repo$/, 10));
    assert(has(errors.oddName, /^(Object\.)?a \(b\) c$/, 27));
    assert(has(errors.multiLine, /^null$|^global code$|anonymous/, 22));
  });
}

Deno.test("reads the less common frames of each engine", () => {
  const cases = [
    ["    at Array.map (<anonymous>)", frame("Array.map", null)],
    ["    at async Promise.all (index 0)", frame("Promise.all", null)],
    ["    at async file:///a.js:1:2", frame(null, "file:///a.js", 1, 2)],
    ["    at (file:///a.js:1:2)", frame(null, "file:///a.js", 1, 2)],
    [
      "    at f [as g] (C:\\Program Files (x86)\\a.js:1:2)",
      frame("f [as g]", "C:\\Program Files (x86)\\a.js", 1, 2),
    ],
    ["    at f (/smile :)/a.js:1:2)", frame("f", "/smile :)/a.js", 1, 2)],
    ["    at http://localhost:8080/a.js:1:2", frame(null, "http://localhost:8080/a.js", 1, 2)],
    [
      "    at f (eval at g (eval at h (/a.js:1:2), <anonymous>:3:4), <anonymous>:5:6)",
      frame("f", "/a.js", 1, 2),
    ],
    ["    at f (eval at g (unknown source), <anonymous>:5:6)", frame("f", null)],
    [
      "    at add (wasm://wasm/1a:wasm-function[1]:0x2b)",
      frame("add", "wasm://wasm/1a:wasm-function[1]:0x2b"),
    ],
    ["    at <parse> (:0)", frame("<parse>", null)],
    ["\tat a.B.run(B.java:12)", frame("a.B.run", "B.java", 12)],
    ["map@[native code]", frame("map", null)],
    ["[native code]", frame(null, null)],
    ["eval code@", frame("eval code", null)],
    ["https://example.com/pkg@1/a.js:1:2", frame(null, "https://example.com/pkg@1/a.js", 1, 2)],
    ["on @click@/a.js:1:2", frame("on @click", "/a.js", 1, 2)],
    ["f@lib/@scope/a.js:1", frame("f", "lib/@scope/a.js", 1)],
    ["promise callback*outer/<@/a.js:1:2", frame("outer/<", "/a.js", 1, 2)],
    ["async*@/a.js:1:2", frame(null, "/a.js", 1, 2)],
    ["f@/a.js line 11 > eval line 1 > Function:1:23", frame("f", "/a.js", 11)],
  ];
  for (const [line, expected] of cases) assertEquals(parseStackFrames(line), [expected], line);
});

Deno.test("text that is not a frame gives none", () => {
  for (
    const source of [null, 7, {}, { stack: 7 }, "", "Error: mail bob@example.com:25", "at noon"]
  ) {
    assertEquals(parseStackFrames(source), []);
  }
  assertEquals(parseStackFrames("Error: a\r\n    at f (a:1:2)\r\n").length, 1);
});

Deno.test("no message, however much it looks like a stack, changes the frames", () => {
  const part = fc.constantFrom(
    "\n",
    "\r\n",
    "    at f (a.js:1:2)",
    "f@a.js:1:2",
    ": ",
    "Error",
    "x",
  );
  const fail = (message) => new Error(message);
  fc.assert(fc.property(fc.array(part), (parts) => {
    const [plain, tricky] = ["plain", parts.join("")].map(fail);
    assertEquals(parseStackFrames(tricky), parseStackFrames(plain));
    assertEquals(parseStackFrames(plain)[0].functionName, "fail");
  }));
});
