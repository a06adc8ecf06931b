import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { checkCallbackOptions, checkOptions } from "./options.ts";

const NAMES = ["timeZone", "locale", "max"];

Deno.test("checkOptions refuses a misspelling of an option that is absent", () => {
  for (
    const key of [
      "timezone",
      "time_zone",
      "TimeZone",
      "timeZones",
      "tmeZone",
      "timeZoen",
      "timeSone",
      "zone",
      "tz",
      "TZ",
    ]
  ) {
    const message = `Cannot use the option "${key}": did you mean "timeZone"?`;
    assertThrows(() => checkOptions({ [key]: "UTC" }, NAMES), TypeError, message);
  }
  assertThrows(() => checkOptions({ MAX: 1 }, NAMES), TypeError, '"max"');
});

Deno.test("checkOptions allows other keys, and a misspelling beside the right name", () => {
  const allowed = [
    { timeZoneName: "short", location: "here", map: 1, "": 1 },
    { timezone: "Asia/Tokyo", timeZone: "UTC" },
    { zone: "eu-west", tz: "Asia/Tokyo", timeZone: "UTC" },
    { timezone: undefined },
  ];
  for (const options of allowed) assertStrictEquals(checkOptions(options, NAMES), options);
  assertEquals(checkOptions({ zone: "eu-west" }, ["locale"]), { zone: "eu-west" });
});

Deno.test("checkOptions takes absent options, and nothing else that is not an object", () => {
  assertEquals(checkOptions(null, NAMES), {});
  assertEquals(checkOptions(undefined, NAMES), {});
  assertThrows(() => checkOptions("UTC", NAMES), TypeError, "expected { timeZone, locale, max }");
  assertThrows(() => checkOptions(new Intl.Locale("de"), NAMES), TypeError, "Locale as options");
});

Deno.test("only the options of a callback may be an index", () => {
  assertEquals(checkCallbackOptions(0, NAMES), {});
  assertThrows(() => checkCallbackOptions({ timezone: "UTC" }, NAMES), TypeError, '"timeZone"');
  assertThrows(() => checkOptions(0, NAMES), TypeError, "Cannot use this number as options");
});
