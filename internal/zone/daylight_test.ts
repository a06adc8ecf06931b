import { assertEquals } from "@std/assert";
import { Daylight } from "./daylight.ts";
import { zoneNames } from "./names.ts";
import { Zone } from "./zone.ts";

const HOUR = 3_600_000;

/** A zone as some host might have it. `hoursIn` takes a year and whether it is a northern summer. */
function zoneWith(intlId, hoursIn) {
  const offsetAt = (instant) => {
    const date = new Date(instant);
    return hoursIn(date.getUTCFullYear(), date.getUTCMonth() > 2 && date.getUTCMonth() < 10) * HOUR;
  };
  return new Zone(intlId, intlId, { offsetAt });
}

function namesAt(zone, englishName, ...dates) {
  const daylight = new Daylight(zone, englishName);
  const names = zoneNames(zone, "en-US", "short");
  return dates.map(Date.parse).map((date) =>
    names[daylight.nameAt(date, zone.offsetAt(date))].name
  );
}

Deno.test("daylight time that becomes permanent does not rename the past", () => {
  const zone = zoneWith("America/Vancouver", (year, isSummer) => year > 2026 || isSummer ? -7 : -8);
  const englishName = (date) =>
    `Pacific ${zone.offsetAt(date) === -7 * HOUR ? "Daylight" : "Standard"} Time`;
  assertEquals(
    namesAt(zone, englishName, "2025-01-15", "2025-07-15", "2030-01-15", "2030-07-15"),
    ["PST", "PDT", "PDT", "PDT"],
  );
});

Deno.test("an offset that only newer rules have is printed as it is", () => {
  const zone = zoneWith("Asia/Tokyo", (year) => year > 2027 ? 8.5 : 9);
  assertEquals(
    namesAt(zone, () => "Japan Standard Time", "2025-01-15", "2027-01-15", "2030-01-15"),
    ["JST", "JST", "GMT+08:30"],
  );
});

Deno.test("a summer name that a host has all year is not daylight time", () => {
  const zone = zoneWith("America/Coyhaique", (year, isWinter) => year < 2025 && isWinter ? -4 : -3);
  const englishName = (date) =>
    `Chile ${zone.offsetAt(date) === -3 * HOUR ? "Summer" : "Standard"} Time`;
  assertEquals(
    namesAt(zone, englishName, "2023-01-15", "2025-01-15", "2025-07-15", "2030-01-15"),
    ["GMT-02:00", "GMT-03:00", "GMT-03:00", "GMT-03:00"],
  );
});

Deno.test("EST5EDT and its like have their names on a host that has none for them", () => {
  for (const id of ["EST5EDT", "CST6CDT", "MST7MDT", "PST8PDT"]) {
    const zone = zoneWith(id, (_, isSummer) => isSummer - id[3]);
    const { abbreviations } = new Daylight(
      zone,
      (date) => `GMT-0${-zone.offsetAt(date) / HOUR}:00`,
    );
    assertEquals(abbreviations.join(id[3]), id);
  }
});
