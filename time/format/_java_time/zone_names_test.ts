import { assertEquals } from "@std/assert";
import { DateTimeFormatter } from "../date_time_formatter.ts";

function name(pattern, timeZone, locale = "en-US") {
  return DateTimeFormatter.ofPattern(pattern, { timeZone, locale }).format(1_720_000_000_000);
}

/** The offset in hours at which a zone is read after a local time, or `null`. */
function hoursOf(letters, zone, { local = "2024-07-15 12:00", timeZone = "UTC" } = {}) {
  const date = DateTimeFormatter.ofPattern(`uuuu-MM-dd HH:mm ${letters}`, {
    timeZone,
    locale: "en",
  })
    .tryParse(`${local} ${zone}`);
  return date && (Date.parse(`${local}Z`) - date) / 3_600_000;
}

Deno.test("a zone has specific and generic names", () => {
  assertEquals(
    name("z|zzzz|v|vvvv", "America/New_York"),
    "EDT|Eastern Daylight Time|ET|Eastern Time",
  );
  assertEquals(name("v|vvvv", "America/Phoenix"), "MT|Mountain Time");
  assertEquals(name("v", "Pacific/Honolulu"), "HST");
  assertEquals(name("v|vvvv", "Europe/London"), "GMT|United Kingdom Time");
  assertEquals(name("z", "America/New_York", "de-DE"), "EDT");
});

Deno.test("a name stands for a zone, and picks its side of a repeated hour", () => {
  assertEquals(["PST", "PDT", "PT", "JST", "BST", "IST"].map((z) => hoursOf("z", z)), [
    -7,
    -7,
    -7,
    9,
    1,
    5.5,
  ]);
  const repeated = { local: "2024-11-03 01:30" };
  assertEquals(["EDT", "EST"].map((zone) => hoursOf("z", zone, repeated)), [-4, -5]);
  // CET is an id too, which would mean the earlier side.
  assertEquals(hoursOf("z'-x'", "CET-x", { local: "2024-10-27 02:30" }), 1);
  assertEquals(hoursOf("zzzz", "Nepal Time"), 5.75);
  assertEquals([hoursOf("zzzz", "EST"), hoursOf("z", "est")], [null, null]);
});

Deno.test("a shared name is the formatter's own zone's", () => {
  assertEquals(hoursOf("z", "MST"), -6);
  assertEquals(hoursOf("z", "MST", { timeZone: "America/Phoenix" }), -7);
  assertEquals(hoursOf("z", "CST", { timeZone: "Asia/Shanghai" }), 8);
  assertEquals(hoursOf("z'x'", "CSTx", { timeZone: "Asia/Shanghai" }), 8);
});

Deno.test("ids and offsets are read by VV and by z, and an offset outranks a zone", () => {
  const ids = {
    "Z": 0,
    "UT": 0,
    "-01:30": -1.5,
    "GMT+05:45": 5.75,
    "EST5EDT": -4,
    "US/Pacific": -7,
  };
  for (const letters of ["VV", "z"]) {
    for (const [id, hours] of Object.entries(ids)) assertEquals(hoursOf(letters, id), hours, id);
    for (const id of ["Mars/Base", "EUROPE/PARIS", "+19:00"]) {
      assertEquals(hoursOf(letters, id), null);
    }
  }
  assertEquals(hoursOf("VV", "PST"), null);
  assertEquals(hoursOf("VV'-x'", "America/Port-au-Prince-x"), -4);
  assertEquals(hoursOf("VV X", "Asia/Tokyo +01"), 1);
});
