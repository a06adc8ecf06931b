import { assertEquals } from "@std/assert";
import { quote } from "./quote.ts";

Deno.test("quote keeps input on one line, and out of a terminal's control", () => {
  assertEquals(
    quote("a\r\n\x1b[2J\x85\u2028\u202e"),
    '"a\\u000d\\n\\u001b[2J\\u0085\\u2028\\u202e"',
  );
  assertEquals(quote('é 😀 \\ "~'), '"é 😀 \\ "~"');
});

Deno.test("quote cuts after 60 characters", () => {
  const sixty = "x".repeat(60);
  assertEquals([quote(sixty), quote(`${sixty}y`)], [`"${sixty}"`, `"${sixty}..."`]);
});
