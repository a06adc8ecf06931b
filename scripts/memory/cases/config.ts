import { DefaultParser, HelpFormatter, Option, Options } from "@commons-ts/lang/extras/cli";
import {
  ExtendedProperties,
  MessageFormat,
  parseProperties,
  stringifyProperties,
} from "@commons-ts/lang/extras/properties";
import { assertEquals, assertThrows } from "@std/assert";
import { keepingLittle } from "./_heap.ts";

const MILLION = 1_000_000;

Deno.test("a million properties are read and written", () => {
  const file = Array.from({ length: MILLION }, (_, i) => `key${i}=value ${i}\n`).join("");
  assertEquals(stringifyProperties(parseProperties(file)) === file, true);
  assertEquals(new ExtendedProperties(file).size, MILLION);
});

Deno.test("one value of millions of escapes, continued lines or commas", () => {
  assertEquals(parseProperties(`a=${"\\t\\\n".repeat(3 * MILLION)}`).get("a")?.length, 3 * MILLION);
  assertEquals(
    new ExtendedProperties(`a=${"x,\\\n".repeat(MILLION)}`).getList("a").length,
    MILLION,
  );
});

Deno.test("a message of ten million characters", () => {
  const text = "x".repeat(10 * MILLION);
  assertEquals(new MessageFormat(`{0,choice,0#${text}{0}}`).format([1]).length, text.length + 1);
});

Deno.test("a million arguments, and a help text of a million words", () => {
  const options = new Options().addOption(
    Option.builder("f").hasArg().desc("word ".repeat(MILLION)).get(),
  );
  const line = new DefaultParser().parse(options, Array(MILLION).fill("-fx"));
  assertEquals(line.getOptionValues("f")?.length, MILLION);
  assertEquals(new HelpFormatter().renderOptions(options).split("word").length, MILLION + 1);
});

Deno.test("many keys that each expand to just under the limit", () => {
  const levels = [1, 2, 3, 4, 5].map((i) => `a${i}=${`\${a${i - 1}}`.repeat(10)}\n`).join("");
  const keys = Array.from({ length: 500 }, (_, i) => `k${i}=${i}\${a5}\n`).join("");
  const properties = new ExtendedProperties(`a0=${"x".repeat(40)}\n${levels}${keys}`);
  assertEquals(properties.getString("k0")?.length, 4 * MILLION + 1);
  assertThrows(() => properties.interpolated().save(), RangeError, "in one call");
});

Deno.test("20 MB of escapes, continued lines or line breaks", () => {
  for (const piece of ["\\t", "x\\\n", "\r", "x,", "\\,", "${b}"]) {
    const file = `b=1\na=${piece.repeat(20 * MILLION / piece.length)}.`;
    assertEquals(parseProperties(file).has("a"), true);
    assertEquals(new ExtendedProperties(file).interpolated().has("b"), true);
  }
});

Deno.test("properties keep no file alive", async () => {
  const kept = await keepingLittle(() =>
    Array.from({ length: 50 }, (_, i) => {
      const file = `a.rather.long.key.${i} = a rather long value\n#${" ".repeat(MILLION)}`;
      return [parseProperties(file), new ExtendedProperties(file)];
    })
  );
  assertEquals(kept.length, 50);
});
