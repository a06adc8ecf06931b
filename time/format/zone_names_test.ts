import { assert, assertEquals } from "@std/assert";
import { FastDateFormat } from "./fast_date_format.ts";

const JANUARY = "2024-01-15T12:00Z";
const JULY = "2024-07-15T12:00Z";

function name(timeZone, date, pattern = "z", locale = "en-US") {
  return FastDateFormat.getInstance(pattern, { timeZone, locale }).format(new Date(date));
}

/** The offset in hours that a text is read as, or `null` unless all of it is read. */
function hoursOf(text, timeZone = "UTC", locale = "en-US") {
  const date = FastDateFormat.getInstance("z", { timeZone, locale, strict: true }).tryParse(text);
  return date && 0 - date.getTime() / 3_600_000;
}

Deno.test("Date.toString's pattern prints Java's abbreviations, and reads them back", () => {
  const expected = {
    "Europe/Berlin": "11:46:40 CEST",
    "Asia/Kolkata": "15:16:40 IST",
    "Asia/Tokyo": "18:46:40 JST",
    "Australia/Sydney": "19:46:40 AEST",
    "Europe/London": "10:46:40 BST",
    "Europe/Dublin": "10:46:40 IST",
    "Asia/Shanghai": "17:46:40 CST",
    "America/Sao_Paulo": "06:46:40 GMT-03:00",
    "Africa/Casablanca": "10:46:40 GMT+01:00",
    "+05:45": "15:31:40 GMT+05:45",
    "GMT": "09:46:40 GMT",
    "UTC": "09:46:40 UTC",
  };
  for (const [timeZone, middle] of Object.entries(expected)) {
    const options = { timeZone, locale: "en-US" };
    const format = FastDateFormat.getInstance("EEE MMM dd HH:mm:ss zzz yyyy", options);
    assertEquals(format.format(1_720_000_000_000), `Wed Jul 03 ${middle} 2024`);
    assertEquals(format.parseMillis(`Wed Jul 03 ${middle} 2024`), 1_720_000_000_000);
  }
});

Deno.test("the name changes at the very millisecond", () => {
  const around = (zone, iso) => [-1, 0].map((step) => name(zone, Date.parse(iso) + step));
  assertEquals(around("America/New_York", "2024-03-10T07:00Z"), ["EST", "EDT"]);
  assertEquals(around("Australia/Lord_Howe", "2024-04-06T15:00Z"), ["GMT+11:00", "GMT+10:30"]);
  // Here the offset stayed the same, and only its meaning changed.
  assertEquals(around("America/Indiana/Knox", "1991-10-27T07:00Z"), ["CDT", "CST"]);
  // This daylight time lasted a week.
  assertEquals(name("America/Boa_Vista", "2000-10-11"), "GMT-03:00");
});

Deno.test("a zone has its two latest names for all time", () => {
  assertEquals(name("Europe/Istanbul", "2010-01-01", "z Z"), "GMT+03:00 +0200");
  assertEquals(name("Europe/Istanbul", "2020-07-01"), "GMT+03:00");
  assertEquals(name("Europe/Lisbon", "1994-01-01", "z Z"), "WET +0100");
  assertEquals(name("America/New_York", "1943-12-01"), "EDT");
  assertEquals(name("Asia/Tokyo", "1950-07-01"), "JDT");
  assertEquals(name("America/New_York", "1850-07-01"), "EST");
  assertEquals(name("Africa/Casablanca", "2025-03-15"), "GMT");
  assertEquals(name("Africa/Casablanca", "2025-07-15"), "GMT+01:00");
  // Releases of the zone database differ here, but the name is true in each.
  assert(["GMT Z", "GMT+01:00 +01"].includes(name("Africa/Casablanca", "2095-07-01", "z X")));
  assertEquals(name("Europe/Dublin", 0), "GMT");
});

Deno.test("long and localized names come from Intl", () => {
  assertEquals(name("America/New_York", JULY, "zzzz"), "Eastern Daylight Time");
  assertEquals(name("GMT", JULY, "zzzz"), "Greenwich Mean Time");
  assertEquals(name("America/Sao_Paulo", "2010-01-01", "zzzz"), "Brasilia Summer Time");
  assertEquals(name("Asia/Tomsk", JULY, "zzzz"), "GMT+07:00");
  assertEquals(name("Europe/Berlin", JANUARY, "z zzzz", "de"), "MEZ Mitteleuropäische Normalzeit");
  assertEquals(name("America/New_York", JULY, "z", "de-DE"), "EDT");
  assertEquals(name("America/New_York", JULY, "z", "en-GB"), "GMT-04:00");
  assertEquals(name("Asia/Tokyo", JULY, "z", "en-GB"), "JST");
  assertEquals(name("Asia/Kathmandu", JULY, "z", "fr"), "UTC+05:45");
});

Deno.test("a shared name is the format's own zone's, and otherwise Java's choice", () => {
  assertEquals(["Asia/Kolkata", "Europe/Dublin", "UTC"].map((z) => hoursOf("IST", z)), [5.5, 1, 2]);
  assertEquals(["Asia/Shanghai", "America/Havana", "UTC"].map((z) => hoursOf("CST", z)), [
    8,
    -5,
    -6,
  ]);
  assertEquals(hoursOf("MDT", "America/Phoenix"), -6);
  assertEquals(hoursOf("GMT", "Africa/Casablanca"), 0);
});

Deno.test("the names of other zones are read, the longest first", () => {
  const texts = ["jst", "WIT", "WITA", "ET", "WEST", "West Africa Standard Time", "Eastern Time"];
  assertEquals(texts.map((text) => hoursOf(text)), [9, 9, 8, -5, 1, 1, -5]);
  assertEquals(["XYZ", "Europe/Berlin", "GMT+24:00"].map((t) => hoursOf(t)), [null, null, null]);
  assertEquals(hoursOf("Brasilia Summer Time"), null);
  assertEquals(hoursOf("Brasilia Summer Time", "America/Sao_Paulo"), -2);
  const french = ["UTC+08:00", "heure d’été du centre de l’Australie", "EDT"];
  assertEquals(french.map((text) => hoursOf(text, "UTC", "fr-FR")), [8, 10.5, -4]);
});

Deno.test("a name outranks an offset", () => {
  const format = FastDateFormat.getInstance("z Z", { timeZone: "UTC", locale: "en-US" });
  const hours = ["EDT +0100", "+0100 EDT", "UTC +0100"].map((t) => format.parseMillis(t) / -3.6e6);
  assertEquals(hours, [-4, -4, 1]);
  assertEquals(format.parseMillis("WET +0100"), 0);
});

Deno.test("every zone reads back both of its present names", () => {
  for (const timeZone of Intl.supportedValuesOf("timeZone")) {
    // Java has one name for both of this station's offsets.
    if (timeZone === "Antarctica/Troll") continue;
    const format = FastDateFormat.getInstance("yyyy-MM-dd HH:mm z", { timeZone, locale: "en-US" });
    for (const date of [Date.UTC(2030, 0, 15), Date.UTC(2030, 6, 15)]) {
      assertEquals(format.parseMillis(format.format(date)), date, timeZone);
    }
  }
});
