import { assert, assertEquals, assertThrows } from "@std/assert";
import { roundtrip } from "../extras/objects/serialization/mod.ts";
import { deserializeError, NotImplementedError, serializeError } from "./mod.ts";

const cause = new RangeError("yen");

Deno.test("NotImplementedError takes options, or Java's arguments", () => {
  const rows = [
    [[], "", undefined, null],
    [["later", { cause, code: "A-1" }], "later", cause, "A-1"],
    [["later", cause, "A-1"], "later", cause, "A-1"],
    [["later", null, "A-1"], "later", undefined, "A-1"],
    [[cause, "A-1"], "RangeError: yen", cause, "A-1"],
    [[null, { cause }], "RangeError: yen", cause, null],
  ];
  for (const [args, ...expected] of rows) {
    const error = new NotImplementedError(...args);
    assertEquals([error.message, error.cause, error.getCode()], expected);
  }
  assertThrows(() => new NotImplementedError("a", { Code: "A-1" }), TypeError, 'mean "code"');
});

Deno.test("NotImplementedError comes back from JSON and from bytes", () => {
  const error = new NotImplementedError("later", "A-1");
  for (const copy of [deserializeError(serializeError(error)), roundtrip(error)]) {
    assert(copy instanceof NotImplementedError);
    assertEquals([copy.name, copy.getCode()], ["NotImplementedError", "A-1"]);
  }
});
