import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { hashString } from "../../internal/java_hash.ts";
import { FastDateFormat } from "./fast_date_format.ts";

const BERLIN = { timeZone: "Europe/Berlin", locale: "de-DE" };

Deno.test("getInstance caches by every setting", () => {
  const format = FastDateFormat.getInstance("yyyy", BERLIN);
  assertStrictEquals(FastDateFormat.getInstance("yyyy", { ...BERLIN, locale: "de_DE" }), format);
  const changes = [{ timeZone: "CET" }, { locale: "de" }, { strict: true }, { centuryStart: 0 }];
  for (const change of changes) {
    const other = FastDateFormat.getInstance("yyyy", { ...BERLIN, ...change });
    assertFalse(other === format || other.equals(format) || format.equals(other));
  }
  for (const other of [FastDateFormat.getInstance("y", BERLIN), null, `${format}`]) {
    assertFalse(format.equals(other));
  }
});

Deno.test("the cache forgets, and a new instance equals the old", () => {
  const format = FastDateFormat.getInstance("yyyy", BERLIN);
  for (let i = 0; i < 1100; i++) FastDateFormat.getInstance(`${i}`, BERLIN);
  const again = FastDateFormat.getInstance("yyyy", BERLIN);
  assert(again !== format && again.equals(format));
  assertEquals(again.hashCode(), hashString("FastDateFormat[yyyy,de_DE,Europe/Berlin]"));
});

Deno.test("the defaults are the host's", () => {
  const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
  const format = FastDateFormat.getInstance("H m", { timeZone: null, locale: undefined });
  const date = new Date(1_720_000_000_000);
  assertEquals(format.format(date), `${date.getHours()} ${date.getMinutes()}`);
  assertEquals(format.getLocale(), locale);
  assert(format.equals(FastDateFormat.getInstance("H m", { timeZone, locale })));
  assertStrictEquals(
    FastDateFormat.getInstance(),
    FastDateFormat.getDateTimeInstance("short", "short"),
  );
});

Deno.test("locales are accepted in each spelling", () => {
  const formatIn = (locale) => FastDateFormat.getInstance("y", { timeZone: "+05:30", locale });
  const locales = ["DE-de", new Intl.Locale("de-DE"), "zh_TW_#Hant", "sr__#Latn", ""];
  assertEquals(locales.map((locale) => formatIn(locale).getLocale()), [
    "de-DE",
    "de-DE",
    "zh-Hant-TW",
    "sr-Latn",
    "und",
  ]);
  const java = {
    "ja_JP_JP": "ja-JP-u-ca-japanese-x-jp",
    "th_TH_TH_#u-nu-thai": "th-TH-u-nu-thai-x-th",
    "ja-JP-u-ca-japanese-x-lvariant-JP": "ja-JP-u-ca-japanese-x-jp",
    "no_NO_NY": "nn-NO",
    "en_US_WIN": "en-US-x-win",
    "ca_ES_VALENCIA": "ca-ES-valencia",
    "de_DE_#u-fw-sun": "de-DE-u-fw-sun",
    "de_DE_u_fw_sun": "de-DE-u-fw-sun",
    "zh_Hant_TW": "zh-Hant-TW",
  };
  for (const [name, tag] of Object.entries(java)) assertEquals(formatIn(name).getLocale(), tag);
  assertEquals(`${formatIn("zh-Hant-TW")}`, "FastDateFormat[y,zh_TW_#Hant,GMT+05:30]");
});

Deno.test("styles have Java's patterns", () => {
  const styles = ["full", "long", "medium", "short"];
  const dates = (locale) =>
    styles.map((s) => FastDateFormat.getDateInstance(s, { locale }).getPattern());
  const times = (locale) =>
    styles.map((s) => FastDateFormat.getTimeInstance(s, { locale }).getPattern());
  const both = (date, time, locale) =>
    FastDateFormat.getDateTimeInstance(date, time, { locale }).getPattern();
  assertEquals(dates("en-US"), ["EEEE, MMMM d, y", "MMMM d, y", "MMM d, y", "M/d/yy"]);
  assertEquals(dates("ja-JP"), ["y年M月d日EEEE", "y年M月d日", "y/MM/dd", "y/MM/dd"]);
  assertEquals(times("de-DE"), ["HH:mm:ss zzzz", "HH:mm:ss z", "HH:mm:ss", "HH:mm"]);
  assertEquals(both("long", "short", "en-US"), "MMMM d, y, h:mm\u202fa");
  assertEquals(both("long", "short", "es-ES"), "d 'de' MMMM 'de' y, H:mm");
  assertEquals(both("long", "short", "fr-FR"), "d MMMM y HH:mm");
  assertEquals(both("long", "short", "ru-RU"), "d MMMM y\u202f'г'., HH:mm");
  assertEquals(both("long", "short", "vi-VN"), "HH:mm d MMMM, y");
  assertEquals(both("long", "long", "it-IT"), "d MMMM y, HH:mm:ss z");
  const format = FastDateFormat.getDateTimeInstance("medium", "long", BERLIN);
  assertEquals(format.format(1_720_000_000_000), "03.07.2024, 11:46:40 MESZ");
});

Deno.test("getMaxLengthEstimate is Java's", () => {
  const options = { timeZone: "America/New_York", locale: "en-US" };
  const patterns = ["", "y", "yy", "M", "d", "ddd", "MMMM", "zzzz", "Z", "ZZ", "X", "'at' a"];
  assertEquals(
    patterns.map((pattern) => FastDateFormat.getInstance(pattern, options).getMaxLengthEstimate()),
    [0, 4, 2, 2, 4, 3, 9, 21, 5, 6, 3, 5],
  );
});

Deno.test("bad arguments fail at once, with their cause", () => {
  const get = (...args) => () => FastDateFormat.getInstance(...args);
  assertThrows(
    get("yyyy-MM-ddTHH"),
    RangeError,
    'unknown letter "T" (put text in single quotes) at index 10',
  );
  assertThrows(get("h 'o''clock"), RangeError, "unclosed quote at index 2");
  assertThrows(get("XXXX"), RangeError, "more than three X");
  assertThrows(get(null), TypeError, "Cannot use null as a date pattern");
  assertThrows(get(undefined), TypeError, "Cannot use undefined as a date pattern");
  assertThrows(get("y", { timeZone: "Mars/Base" }), RangeError, "Mars/Base");
  assertThrows(get("y", { locale: "not a tag" }), RangeError, 'locale "not a tag"');
  assertThrows(get("y", { centuryStart: new Date(NaN) }), RangeError, "invalid Date");
  assertThrows(get("y", "Europe/Berlin"), TypeError, "expected { timeZone, locale,");
  assertThrows(get("y", new Intl.Locale("de")), TypeError, "expected { timeZone, locale,");
  assertThrows(() => FastDateFormat.getDateInstance("LONG"), RangeError, '"LONG" as a style');
  assertThrows(() => FastDateFormat.getDateTimeInstance("long"), RangeError, "as a style");
});
