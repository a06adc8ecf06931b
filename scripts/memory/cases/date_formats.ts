import { DateTimeFormatter, FastDateFormat, format, SimpleDateFormat } from "@commons-ts/lang/time";
import { assertEquals, assertThrows } from "@std/assert";

const UTC = { timeZone: "UTC", locale: "en" };

Deno.test("100,000 patterns and reference dates leave the caches bounded", () => {
  for (let i = 0; i < 100_000; i++) {
    const pattern = `'#${i}' yyyy-MM-dd`;
    const formatter = DateTimeFormatter.ofPattern(pattern, { ...UTC, referenceDate: i });
    assertEquals(formatter.parseMillis(format(0, pattern, UTC)), 0);
    assertEquals(new SimpleDateFormat(pattern, UTC).parseMillis(formatter.format(0)), 0);
  }
});

Deno.test("the longest java.time pattern works, and a longer one is refused", () => {
  const formatter = DateTimeFormatter.ofPattern("u-".repeat(50_000), UTC);
  assertEquals(formatter.parseMillis(formatter.format(0)), 0);
  assertThrows(
    () => DateTimeFormatter.ofPattern("u-".repeat(5e7)),
    RangeError,
    "100000 characters",
  );
});

Deno.test("a text of 100 million digits is read or refused", () => {
  const digits = "1".repeat(1e8);
  const formatter = DateTimeFormatter.ofPattern("H:m:s.S", { ...UTC, anyFractionWidth: true });
  assertEquals(formatter.parseNanos(`0:0:0.${digits}`), 111_111_111n);
  assertEquals(FastDateFormat.getInstance("y", UTC).tryParse(digits), null);
  assertEquals(new SimpleDateFormat("y", UTC).tryParse(digits), null);
});
