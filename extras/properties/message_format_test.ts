import { assertEquals, assertThrows } from "@std/assert";
import { BigDecimal } from "../numbers/mod.ts";
import { MessageFormat } from "./mod.ts";

const options = { locale: "en_US", timeZone: "Asia/Tokyo" };
const format = (pattern, ...values) => new MessageFormat(pattern, options).format(values);

Deno.test("quotes make text, and values stay text", () => {
  assertEquals(format("It''s '{0}': {0} {1} {2}", "{1}'", undefined), "It's {0}: {1}' null {2}");
  assertEquals(format("{0,choice,0#{1}}", 0, "{0}"), "{0}");
  assertEquals(MessageFormat.format("{1} {0}", "a", true), "true a");
  assertEquals(format("{9999}"), "{9999}");
});

Deno.test("JavaScript's numbers and dates are recognized", () => {
  assertEquals(format("{0}", 12345678901234567890n), "12,345,678,901,234,567,890");
  assertEquals(format("{0,number,0.00}", new BigDecimal("1.015")), "1.02");
  assertEquals(format("{0,time,HH:mm}", { epochMilliseconds: 0 }), "09:00");
  assertEquals(format("{0,list,or}", ["a", 1]), "a or 1");
  assertEquals(format("{0,list,unit}", ["a", "b"]), "a, b");
});

Deno.test("format works as a callback", () => {
  const message = new MessageFormat("<{0}>", options);
  assertEquals([["a"], ["b"], null].map(message.format), ["<a>", "<b>", "<{0}>"]);
  assertEquals([message.toPattern(), message.getLocale()], ["<{0}>", "en-US"]);
});

Deno.test("a malformed pattern and a value of the wrong type are named", () => {
  const faults = {
    "a{0,choice,{": "the brace at index 1 is not closed",
    "{name}": 'from 0 to 9999, not "name"',
    "{0,dtf_date}": 'not "dtf_date"',
    "{0,list,and}": 'not "and"',
    "{0,choice,1#a|0#b}": "rising limits",
    "{0,choice,1#a|1#b}": "rising limits",
    "{0,choice,1<a|1<b}": "rising limits",
    "{10000}": 'from 0 to 9999, not "10000"',
  };
  for (const [pattern, cause] of Object.entries(faults)) {
    assertThrows(() => new MessageFormat(pattern), RangeError, cause);
  }
  for (const type of ["number", "date", "list", "choice,0#a"]) {
    assertThrows(() => format(`{0,${type}}`, "1"), TypeError, "this string as {0}");
  }
  assertThrows(() => new MessageFormat("").format("a"), TypeError, "an array");
  assertThrows(() => new MessageFormat("", { timeZone: "Nowhere" }), RangeError, "Nowhere");
});

Deno.test("choices nest 32 deep", () => {
  const nested = (depth) => `${"{0,choice,0#".repeat(depth)}{0}${"}".repeat(depth)}`;
  assertEquals(format(nested(32), 7), "7");
  assertThrows(() => format(nested(10_000), 7), RangeError, "nest over 32");
});

Deno.test("dates follow SimpleDateFormat", () => {
  assertEquals(format("{0,date,ZZ 'ZZ'}", 0), "+0900 ZZ");
  const arabic = new MessageFormat("{0,date,yyyy '1' Z}", { locale: "ar-EG", timeZone: "UTC" });
  assertEquals(arabic.format([0]), "\u0661\u0669\u0667\u0660 1 +0000");
});

Deno.test("any value of parsed JSON can be printed", () => {
  const values = JSON.parse('[{"toString":1}, [{"toString":1}], {"epochMilliseconds":"x"}]');
  assertEquals(
    new MessageFormat("{0}{1}{1,list}{2}").format(values),
    "[object Object]".repeat(4),
  );
});
