import { assertEquals, assertMatch } from "@std/assert";
import { startStackAtCaller } from "./error_stack.ts";

Deno.test("the stack starts at the caller on a host that keeps it on the prototype", () => {
  class Failure extends Error {
    constructor() {
      super();
      delete this.stack;
      startStackAtCaller(this);
    }
  }
  const caller = () => new Failure();
  assertMatch(caller().stack.split("\n")[1], /at caller /);
});

Deno.test("a stack that the host has put on the error is left alone", () => {
  const error = Object.assign(new Error(), { stack: "as it was" });
  startStackAtCaller(error);
  assertEquals(error.stack, "as it was");
});
