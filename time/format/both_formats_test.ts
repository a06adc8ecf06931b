// What holds for FastDateFormat and DateTimeFormatter alike.
import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { inspect, isDeepStrictEqual } from "node:util";
import { format } from "../date_format_utils.ts";
import { DateTimeFormatter } from "./date_time_formatter.ts";
import { FastDateFormat } from "./fast_date_format.ts";
import { hasDateNames } from "./has_date_names.ts";

const CLASSES = {
  FastDateFormat: FastDateFormat.getInstance,
  DateTimeFormatter: DateTimeFormatter.ofPattern,
};
const UTC = { timeZone: "UTC", locale: "en-US" };

for (const [name, create] of Object.entries(CLASSES)) {
  Deno.test(`${name}: a reference date gives the nearest year that has the date`, () => {
    const read = (pattern, text, reference, timeZone = "UTC") =>
      create(pattern, { ...UTC, timeZone, referenceDate: new Date(reference) }).parse(text)
        .toISOString().slice(0, 16);
    assertEquals(read("MMM d HH:mm", "Feb 29 06:00", "2025-03-01"), "2024-02-29T06:00");
    assertEquals(read("MMM d HH:mm", "Feb 29 06:00", "2026-12-20"), "2028-02-29T06:00");
    assertEquals(read("MMM d HH:mm", "Feb 29 06:00", "2100-06-01"), "2104-02-29T06:00");
    assertEquals(read("MMM d HH:mm", "Dec 31 23:59", "2025-01-01"), "2024-12-31T23:59");
    assertEquals(read("MMM d HH:mm", "Jan 1 00:01", "2024-12-31"), "2025-01-01T00:01");
    assertEquals(read("EEE MMM d", "Fri May 13", "2024-01-01"), "2022-05-13T00:00");
    assertEquals(read("D", "366", "2023-01-01"), "2024-12-31T00:00");
    assertEquals(read("MMM", "Nov", "2025-01-01"), "2024-11-01T00:00");
    assertEquals(read("yyyy MMM d", "1999 Dec 31", "2025-01-01"), "1999-12-31T00:00");
    assertEquals(read("HH:mm", "23:50", "2025-01-01T00:10Z"), "2024-12-31T23:50");
    assertEquals(read("HH:mm", "08:00", "2025-01-01T22:00Z", "Asia/Tokyo"), "2025-01-01T23:00");
    assertEquals(read("HH:mm XXX", "08:00 +09:00", "2025-01-01T22:00Z"), "2025-01-01T23:00");
    // Halfway between two years, the reference's own wins.
    assertEquals(read("MMM d", "Jul 2", "2022-12-31T12:00Z"), "2022-07-02T00:00");
    assertEquals(read("MMM d", "Jul 2", "2022-12-31T12:00:00.001Z"), "2023-07-02T00:00");
    // No year has this date, so it is left to the class's own rules.
    const overflow = name === "FastDateFormat" ? "2025-05-01T00:00" : "2025-04-30T00:00";
    assertEquals(read("MMM d", "Apr 31", "2025-01-01"), overflow);
    assertEquals(read("MMM d", "Apr 31", "2024-12-31"), overflow);
  });

  Deno.test(`${name}: a locale's names are words, and parse back`, () => {
    const pattern = "EEEE d MMMM yyyy G h:mm a z";
    for (const locale of "fa fr-CM az ml pt-BR se-FI hr he mr ne-IN ja_JP_JP th_TH_TH".split(" ")) {
      for (const timeZone of ["Asia/Tehran", "Africa/Casablanca", "America/Noronha"]) {
        const formatter = create(pattern, { timeZone, locale });
        const date = Date.UTC(2025, 2, 10, 17);
        assertEquals(formatter.parseMillis(formatter.format(date)), date, `${locale} ${timeZone}`);
      }
      assertFalse(/\d/.test(create("a", { ...UTC, locale }).format(54_000_000)), locale);
      assertFalse(/^M\d/.test(create("MMMM", { ...UTC, locale }).format(0)), locale);
    }
    assertEquals(create("h:mm a", { ...UTC, locale: "fr-CM" }).format(54_000_000), "3:00 soir");
    const persian = create("d MMMM yyyy", { ...UTC, locale: "fa" });
    assertEquals(persian.parse("10 فوریهٔ 2024"), new Date("2024-02-10"));
    for (const [locale, month] of [["bg", "сеп"], ["lt", "rugs."]]) {
      const short = create("d MMM yyyy", { ...UTC, locale });
      assertEquals(short.parse(`1 ${month} 2024`), new Date("2024-09-01"));
    }
    const malayalam = create("z", { timeZone: "Africa/Casablanca", locale: "ml" });
    assertEquals(malayalam.format(Date.UTC(2025, 2, 10)), "ജിഎംടി");
  });

  Deno.test(`${name}: a locale is English just where the host has no names for it`, () => {
    for (const locale of ["az", "ne-IN", "tlh", "de", "uz-UZ"]) {
      const isEnglish = create("MMMM EEEE", { ...UTC, locale }).format(0) === "January Thursday";
      assertEquals(isEnglish, !hasDateNames(locale), locale);
    }
  });

  Deno.test(`${name}: its methods work as callbacks`, () => {
    const { format, parse, parseMillis, tryParse } = create("yyyy", UTC);
    const dates = [new Date(0), new Date("1971")];
    assertEquals(dates.map(format), ["1970", "1971"]);
    assertEquals(["1970", "1971"].map(parse), dates);
    assertEquals(Array.from(["1970", "1971"], parse), dates);
    assertEquals(["1970", "1971"].map(parseMillis), dates.map(Number));
    assertEquals(["1970", "x"].map(tryParse), [dates[0], null]);
  });

  Deno.test(`${name}: it logs and compares by its settings, used or not`, () => {
    const used = create("yyyy.", UTC);
    used.parse(used.format(0));
    for (let i = 0; i < 1100; i++) create(`${i}`, UTC);
    const unused = create("yyyy.", UTC);
    assert(used !== unused && isDeepStrictEqual(used, unused) && used.equals(unused));
    assertEquals(used.hashCode(), unused.hashCode());
    assertEquals(inspect(used), inspect(unused));
    assert(inspect(used).includes("yyyy."));
    assertFalse(used.equals(create("yyyy.", { ...UTC, referenceDate: 0 })));
  });

  Deno.test(`${name}: a misspelt option is refused, and another key is not`, () => {
    assertThrows(() => create("yyyy", { timezone: "UTC" }), TypeError, 'did you mean "timeZone"');
    assertThrows(() => create("yyyy", { referencedate: 0 }), TypeError, '"referenceDate"');
    assertEquals(create("yyyy", { ...UTC, retries: 3 }).format(0), "1970");
  });
}

Deno.test("printing and parsing numbers in a named zone does not touch Intl", () => {
  const intl = Object.getOwnPropertyDescriptor(globalThis, "Intl");
  const get = () => {
    throw new Error("Intl was touched");
  };
  Object.defineProperty(globalThis, "Intl", { get, configurable: true });
  try {
    const pattern = "yyyy-MM-dd HH:mm:ss.SSS XXX";
    for (const locale of [undefined, "gl_ES"]) {
      const options = { timeZone: "Indian/Cocos", locale };
      const text = format(0, pattern, options);
      assertEquals(text, "1970-01-01 06:30:00.000 +06:30");
      for (const create of Object.values(CLASSES)) {
        assertEquals(create(pattern, options).format(0), text);
        assertEquals(create(pattern, options).parseMillis(text), 0);
      }
    }
  } finally {
    Object.defineProperty(globalThis, "Intl", intl);
  }
});

Deno.test("a subclass's bound method gets all of its arguments", () => {
  class Prefixed extends FastDateFormat {
    format(date, prefix) {
      return prefix + super.format(date);
    }
  }
  const { format } = new Prefixed("yyyy", { timeZone: "UTC" });
  assertEquals(format(0, "in "), "in 1970");
});
