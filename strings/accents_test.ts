import { assertEquals } from "@std/assert";
import { stub } from "@std/testing/mock";
import { stripAccents } from "./accents.ts";

Deno.test("stripAccents keeps a lone surrogate on a host that normalizes it away", () => {
  const { normalize } = String.prototype;
  using _ = stub(String.prototype, "normalize", function (form) {
    return normalize.call(this.toWellFormed(), form);
  });
  assertEquals(stripAccents("é\ud83dü😀\ude00"), "e\ud83du😀\ude00");
});
