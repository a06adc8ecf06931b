import { assertEquals, assertThrows } from "@std/assert";
import { GenericTypeValidator, GenericValidator } from "./mod.ts";

const { formatCreditCard, formatDate, formatFloat, formatInt } = GenericTypeValidator;
const { isDate, isInRange, maxLength, minLength } = GenericValidator;

Deno.test("options choose the locale's form, and an index from map does not", () => {
  assertEquals(formatInt("1,000", { locale: "en-US" }), 1000);
  assertEquals(["1,000", "1,000", "+1"].map(formatInt), [null, null, 1]);
});

Deno.test("a strict date is the whole text, and as long as its pattern", () => {
  const texts = ["2024-01-02", "2024-1-2", "2024-1-2xx", "2024-02-30"];
  assertEquals(texts.map((text) => isDate(text, "yyyy-MM-dd", true)), [true, false, false, false]);
  assertEquals(texts.map((text) => isDate(text, "yyyy-MM-dd", false)), [true, true, true, false]);
  assertEquals(
    formatDate("2024", "yyyy", true, { timeZone: "+01:00" }),
    new Date("2023-12-31T23:00Z"),
  );
});

Deno.test("unlike in Java, a card's number with spaces around it is read", () => {
  assertEquals(formatCreditCard(" 4111111111111111"), 4111111111111111n);
});

Deno.test("a failed conversion passes no test of range or length", () => {
  assertThrows(() => isInRange(formatInt("x"), 0, 10), TypeError, "null as value");
  assertThrows(() => maxLength(null, 5), TypeError, "null as text");
});

Deno.test("the least length and the greatest float are allowed", () => {
  assertEquals([minLength("ab", 2), minLength("a", 2)], [true, false]);
  const read = (text) => formatFloat(text, { locale: "en-US" });
  assertEquals(["3.4028234663852886E38", "3.4028235E38"].map(read), [2 ** 128 - 2 ** 104, null]);
});

Deno.test("an absent pattern matches no date", () => {
  assertEquals([isDate("1/2/24", null, false), formatDate("1/2/24", null, false)], [false, null]);
});
