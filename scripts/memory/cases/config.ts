import { DefaultParser, HelpFormatter, Option, Options } from "@commons-ts/lang/extras/cli";
import {
  ExtendedProperties,
  MessageFormat,
  parseProperties,
  stringifyProperties,
} from "@commons-ts/lang/extras/properties";
import { assertEquals } from "@std/assert";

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
