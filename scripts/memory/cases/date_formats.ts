import { DecimalFormat } from "@commons-ts/lang/extras/numbers";
import { format as formatText, removeAll } from "@commons-ts/lang/strings";
import {
  DateTimeFormatter,
  FastDateFormat,
  format,
  formatDuration,
  SimpleDateFormat,
} from "@commons-ts/lang/time";
import { assertEquals, assertThrows } from "@std/assert";
import { keepingLittle } from "./_heap.ts";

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

Deno.test("a cached pattern or zone keeps no document alive that it was cut from", async () => {
  const cut = (text: string): string => `${text}${" ".repeat(2 ** 20)}`.slice(0, text.length);
  const zones = Intl.supportedValuesOf("timeZone").filter(({ length }) => length > 15).slice(0, 30);
  await keepingLittle(() =>
    zones.forEach((zone) => {
      const text = `'${zone}'`;
      FastDateFormat.getInstance(cut(text), { timeZone: cut(zone) }).format(0);
      DateTimeFormatter.ofPattern(cut(text), UTC).format(0);
      format(0, cut(text), UTC);
      formatDuration(0, cut(text));
      formatText(cut(text));
      formatText({ timeZone: cut(zone) }, "%tH", 0);
      removeAll("a", cut(text));
      new DecimalFormat(cut(`${text}0`)).format(0);
    })
  );
});
