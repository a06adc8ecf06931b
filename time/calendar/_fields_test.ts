import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { listTransitions } from "../../scripts/testing/zone_check.ts";
import { fromFields, getFields } from "./_fields.ts";

const UTC = { timeZone: "UTC" };
const BERLIN = { timeZone: "Europe/Berlin" };
const DATE = { year: 2023, month: 2, day: 1 };

const transitions = ["America/Havana", "Australia/Lord_Howe", "Pacific/Apia", "Africa/Monrovia"]
  .flatMap((name) => listTransitions(name, 1900, 2025));
const nearTransition = fc.tuple(
  fc.constantFrom(...transitions),
  fc.integer({ min: -8e6, max: 8e6 }),
)
  .map(([{ name, at }, distance]) => [name, at + distance]);
const anywhere = fc.tuple(
  fc.constantFrom("UTC", "America/New_York", "-00:30"),
  fc.integer({ min: -8.63e15, max: 8.63e15 }),
);

Deno.test("getFields gives Temporal's fields, and fromFields undoes it", () => {
  fc.assert(
    fc.property(fc.oneof(nearTransition, anywhere), ([timeZone, millis]) => {
      const zoned = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(timeZone);
      const fields = getFields(millis, { timeZone });
      for (const name in fields) assertEquals(fields[name], zoned[name], name);
      assertEquals(+fromFields(fields, { timeZone, disambiguation: "reject" }), millis);
      assertEquals(+fromFields(zoned, { timeZone }), millis);
    }),
    { numRuns: 1000 },
  );
});

Deno.test("fromFields resolves skipped and repeated times as Temporal does", () => {
  const choice = fc.constantFrom(undefined, "compatible", "earlier", "later", "reject");
  const outcome = (run) => {
    try {
      return run();
    } catch (error) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(nearTransition, choice, ([timeZone, millis], disambiguation) => {
      const { offset } = getFields(millis - 86_400_000, { timeZone });
      const fields = { ...getFields(millis, { timeZone: offset }), offset: undefined };
      const plain = Temporal.PlainDateTime.from(fields);
      assertEquals(
        outcome(() => +fromFields(fields, { timeZone, disambiguation })),
        outcome(() => plain.toZonedDateTime(timeZone, { disambiguation }).epochMilliseconds),
      );
    }),
    { numRuns: 1000 },
  );
});

Deno.test("an offset settles a repeated time that it fits, and nothing else", () => {
  const repeated = { year: 2024, month: 10, day: 27, hour: 2, minute: 30 };
  const skipped = { ...repeated, month: 3, day: 31 };
  const reject = { ...BERLIN, disambiguation: "reject" };
  for (const offset of ["+01:00", "+02:00"]) {
    assertEquals(
      fromFields({ ...repeated, offset }, reject),
      new Date(`2024-10-27T02:30${offset}`),
    );
    assertEquals(fromFields({ ...DATE, offset }, reject), new Date("2023-02-01T00:00+01:00"));
    assertThrows(
      () => fromFields({ ...skipped, offset }, reject),
      RangeError,
      "2024-03-31T02:30:00.000: clocks in Europe/Berlin skip it",
    );
  }
  assertThrows(
    () => fromFields({ ...repeated, offset: "+09:00" }, reject),
    RangeError,
    "repeat it",
  );
  for (const offset of ["Z", "+0100", 60]) {
    assertThrows(() => fromFields({ ...DATE, offset }, UTC), RangeError, "as offset");
  }
});

Deno.test("fromFields takes each field to its limits and no further", () => {
  const limits = {
    month: [1, 12],
    day: [1, 28],
    hour: [0, 23],
    minute: [0, 59],
    second: [0, 59],
    millisecond: [0, 999],
  };
  for (const [name, [min, max]] of Object.entries(limits)) {
    const read = (value) => getFields(fromFields({ ...DATE, [name]: value }, UTC), UTC)[name];
    assertEquals([read(min), read(max)], [min, max]);
    for (const value of [min - 1, max + 1]) {
      assertThrows(() => read(value), RangeError, `${value} as ${name}: expected ${min} to ${max}`);
    }
    for (const value of [1.5, NaN, "1"]) assertThrows(() => read(value), RangeError, "an integer");
  }
  assertEquals(fromFields({ year: 4, month: 2, day: 29, hour: null }, UTC), new Date("0004-02-29"));
});

Deno.test("fields reach both ends of Date", () => {
  for (const [millis, timeZone] of [[8.64e15, "+14:00"], [-8.64e15, "-12:00"]]) {
    const fields = getFields(millis, { timeZone });
    assertEquals(+fromFields(fields, { timeZone }), millis);
    assertThrows(() => fromFields(fields, UTC), RangeError, "a Date holds");
  }
  assertThrows(() => fromFields({ ...DATE, year: 2 ** 32 + 2023 }, UTC), RangeError, "as year");
});

Deno.test("fromFields refuses what would give another instant in silence", () => {
  for (const name of ["year", "month", "day"]) {
    assertThrows(() => fromFields({ ...DATE, [name]: undefined }), TypeError, `as ${name}`);
  }
  for (const name of ["hours", "minutes", "seconds", "milliseconds"]) {
    assertThrows(() => fromFields({ ...DATE, [name]: 9 }), TypeError, "plural");
  }
  for (const fields of [null, "2023-02-01"]) {
    assertThrows(() => fromFields(fields), TypeError, "as fields");
  }
  assertThrows(() => fromFields({ ...DATE, ...UTC }), TypeError, "pass it in the options");
  assertThrows(() => fromFields(DATE, { disambiguation: "last" }), RangeError, "one of compatible");
  assertThrows(() => fromFields(DATE, { ...UTC, disambiguaton: "later" }), TypeError, "mean");
  assertThrows(() => fromFields(DATE, { zone: "UTC" }), TypeError, 'mean "timeZone"');
  assertThrows(() => getFields(0, { tz: "UTC" }), TypeError, 'mean "timeZone"');
});
