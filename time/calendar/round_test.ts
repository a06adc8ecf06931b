import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { listTransitions } from "../../scripts/testing/zone_check.ts";
import { ceiling, round, truncate } from "./round.ts";

const FIELDS = [
  "year",
  "quarter",
  "month",
  "semiMonth",
  "week",
  "day",
  "amPm",
  "hour",
  "minute",
  "second",
  "millisecond",
];

const STEPS = [...FIELDS.map((field) => [field, 1]), ["minute", 15], ["minute", 90], ["hour", 2]];

function assertGives(method, timeZone, date, field, expected, options = { locale: "de-DE" }) {
  assertEquals(method(new Date(date), field, { timeZone, ...options }), new Date(expected));
}

Deno.test("round turns at the middle of each field", () => {
  for (
    const [field, middle, down, up] of [
      ["year", "2024-07-01T00:00", "2024-01-01T00:00", "2025-01-01T00:00"],
      ["quarter", "2023-02-15T00:00", "2023-01-01T00:00", "2023-04-01T00:00"],
      ["quarter", "2024-05-17T00:00", "2024-04-01T00:00", "2024-07-01T00:00"],
      ["quarter", "1969-11-16T00:00", "1969-10-01T00:00", "1970-01-01T00:00"],
      ["week", "1970-01-01T12:00", "1969-12-29T00:00", "1970-01-05T00:00"],
      ["month", "2023-02-15T00:00", "2023-02-01T00:00", "2023-03-01T00:00"],
      ["month", "2024-01-17T00:00", "2024-01-01T00:00", "2024-02-01T00:00"],
      ["semiMonth", "2024-01-09T00:00", "2024-01-01T00:00", "2024-01-16T00:00"],
      ["semiMonth", "2024-02-24T00:00", "2024-02-16T00:00", "2024-03-01T00:00"],
      ["day", "1969-12-31T12:00", "1969-12-31T00:00", "1970-01-01T00:00"],
      ["amPm", "2024-01-10T18:00", "2024-01-10T12:00", "2024-01-11T00:00"],
      ["hour", "2024-01-10T18:30", "2024-01-10T18:00", "2024-01-10T19:00"],
      ["second", "1950-01-10T18:30:00.500", "1950-01-10T18:30", "1950-01-10T18:30:01"],
    ]
  ) {
    assertGives(round, "+05:45", Date.parse(`${middle}+05:45`) - 1, field, `${down}+05:45`);
    assertGives(round, "+05:45", `${middle}+05:45`, field, `${up}+05:45`);
  }
});

Deno.test("a week starts on the day that the locale's region has", () => {
  const days = [["en-US", 7], ["de_DE", 8], [new Intl.Locale("ar-EG"), 6], ["en-u-fw-tue", 9]];
  for (const [locale, day] of days) {
    assertGives(truncate, "UTC", "2024-07-10T12:00Z", "week", `2024-07-0${day}`, { locale });
  }
  assertThrows(() => truncate(0, "week", { locale: "?" }), RangeError, "locale");
  assertThrows(() => truncate(0, "week", { timeZone: "UTC", local: "de" }), TypeError, "locale");
  assertGives(truncate, "UTC", 1, "day", 0, { local: true, locale: "?" });
});

Deno.test("an increment counts from local midnight", () => {
  for (
    const [method, field, increment, expected] of [
      [truncate, "minute", 20, "10:00"],
      [ceiling, "minute", 20, "10:20"],
      [round, "minute", 15, "10:15"],
      [round, "minute", 90, "10:30"],
      [ceiling, "hour", 8, "16:00"],
      [truncate, "hour", 24, "00:00"],
      [truncate, "second", 20, "10:07:20"],
      [ceiling, "millisecond", 250, "10:07:30"],
      [truncate, "day", 1, "00:00"],
      [truncate, "hour", null, "10:00"],
    ]
  ) {
    const [date, result] = ["10:07:30", expected].map((time) => `2024-07-10T${time}+05:45`);
    assertGives(method, "Asia/Kathmandu", date, field, result, { increment });
  }
});

Deno.test("a step that clocks repeat counts twice, and one that they skip starts at the jump", () => {
  const [zone, step] = ["Europe/Berlin", { increment: 2 }];
  assertGives(ceiling, zone, "2024-10-27T02:30+02:00", "hour", "2024-10-27T02:00+01:00", step);
  assertGives(truncate, zone, "2024-03-31T03:30+02:00", "hour", "2024-03-31T03:00+02:00", step);
});

Deno.test("half days and days ignore a repeated midnight, also as steps of hours", () => {
  const [zone, date] = ["America/Havana", "2024-11-03T00:30-04:00"];
  assertGives(ceiling, zone, date, "amPm", "2024-11-03T12:00-05:00");
  assertGives(ceiling, zone, date, "hour", "2024-11-03T12:00-05:00", { increment: 12 });
  assertGives(ceiling, zone, date, "hour", "2024-11-03T00:00-05:00", { increment: 8 });
});

Deno.test("rounding rejects an increment that makes no even steps of the clock", () => {
  for (
    const [field, increment, cause] of [
      ["minute", 7, "divide 24 hours"],
      ["hour", 48, "divide 24 hours"],
      ["minute", 0, "at least 1"],
      ["minute", 1.5, "an integer"],
      ["day", 2, "only hours"],
      ["amPm", 2, "only hours"],
    ]
  ) {
    assertThrows(() => round(0, field, { increment }), RangeError, cause);
  }
  assertThrows(() => round(0, "hour", { timeZone: "UTC", incremnt: 2 }), TypeError, '"increment"');
});

Deno.test("each repeated hour is an hour of its own", () => {
  assertGives(
    truncate,
    "America/New_York",
    "2024-11-03T01:40-04:00",
    "hour",
    "2024-11-03T01:00-04:00",
  );
  assertGives(
    truncate,
    "America/New_York",
    "2024-11-03T01:40-05:00",
    "hour",
    "2024-11-03T01:00-05:00",
  );
  assertGives(
    ceiling,
    "America/New_York",
    "2024-11-03T01:40-04:00",
    "hour",
    "2024-11-03T01:00-05:00",
  );
  assertGives(
    round,
    "America/New_York",
    "2024-03-10T01:40-05:00",
    "hour",
    "2024-03-10T03:00-04:00",
  );
});

Deno.test("a change of clocks does not move a boundary", () => {
  assertGives(
    truncate,
    "America/Sao_Paulo",
    "2017-10-15T10:00-02:00",
    "month",
    "2017-10-01T00:00-03:00",
  );
  assertGives(
    ceiling,
    "America/Sao_Paulo",
    "2017-10-15T10:00-02:00",
    "day",
    "2017-10-16T00:00-02:00",
  );
  assertGives(
    ceiling,
    "America/New_York",
    "2024-03-10T01:40-05:00",
    "amPm",
    "2024-03-10T12:00-04:00",
  );
  assertGives(
    ceiling,
    "Australia/Lord_Howe",
    "2024-04-07T01:40+11:00",
    "hour",
    "2024-04-07T02:00+10:30",
  );
});

Deno.test("a skipped boundary is the instant of the jump", () => {
  assertGives(
    truncate,
    "America/Sao_Paulo",
    "2017-10-15T10:00-02:00",
    "day",
    "2017-10-15T01:00-02:00",
  );
  assertGives(
    truncate,
    "Asia/Kathmandu",
    "1986-01-01T00:20+05:45",
    "year",
    "1986-01-01T00:15+05:45",
  );
  assertGives(
    truncate,
    "Pacific/Chatham",
    "2024-09-29T03:50+13:45",
    "hour",
    "2024-09-29T03:45+13:45",
  );
  assertGives(ceiling, "Pacific/Apia", "2011-12-29T13:00-10:00", "day", "2011-12-31T00:00+14:00");
});

Deno.test("offsets before 1900 are the host's", () => {
  assertGives(truncate, "America/New_York", "1880-01-01T12:00Z", "day", "1880-01-01T04:56:02Z");
});

Deno.test("near transitions, truncate and ceiling enclose the date and are fixed points", () => {
  const transitions = [
    "America/Havana",
    "America/St_Johns",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "Pacific/Chatham",
    "Africa/Monrovia",
  ]
    .flatMap((name) => listTransitions(name, 1900, 2025));
  const distance = fc.integer({ min: -8e6, max: 8e6 });
  fc.assert(
    fc.property(fc.constantFrom(...transitions), distance, ({ name, at }, distance) => {
      const date = at + distance;
      for (const [field, increment] of STEPS) {
        const options = { timeZone: name, increment };
        const [down, up] = [+truncate(date, field, options), +ceiling(date, field, options)];
        assert(down <= date && date <= up);
        assert([down, up].includes(+round(date, field, options)));
        for (const method of [truncate, ceiling]) {
          assertEquals([+method(down, field, options), +method(up, field, options)], [down, up]);
        }
      }
    }),
    { numRuns: 1000 },
  );
});

Deno.test("a ceiling waits for a whole minute after clocks are set back into the middle of one", () => {
  // At the end of 1908, Lusaka went from 24:00:00 to 23:49:42.
  assertGives(ceiling, "Africa/Lusaka", "1908-12-31T21:48:48.591Z", "minute", "1908-12-31T21:50Z");
});

Deno.test("rounding rejects unknown fields and results beyond Date", () => {
  for (const method of [truncate, round, ceiling]) {
    assertThrows(
      () => method(0, "fortnight"),
      RangeError,
      '"fortnight" as field: expected one of year, month',
    );
    assertThrows(() => method(0, "constructor"), RangeError);
    assertThrows(() => method(undefined, "day"), TypeError);
  }
  assertThrows(() => ceiling(8.64e15, "year", { timeZone: "UTC" }), RangeError, "a Date holds");
  assertThrows(() => truncate(-8.64e15, "year", { timeZone: "UTC" }), RangeError, "a Date holds");
});
