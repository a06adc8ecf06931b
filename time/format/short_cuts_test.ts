// What a format keeps from call to call, and the places that it fixes, must never show in a result.
import { assertEquals, assertThrows } from "@std/assert";
import { getZone } from "../../internal/zone/zone.ts";
import { fc } from "../../scripts/testing/fast_check.ts";
import { DateTimeFormatter } from "./date_time_formatter.ts";
import { FastDateFormat } from "./fast_date_format.ts";

const CLASSES = {
  FastDateFormat: FastDateFormat.getInstance,
  DateTimeFormatter: DateTimeFormatter.ofPattern,
};

/** Transitions, among them offsets with seconds, a skipped day and a change of name alone. */
const TRANSITIONS = [
  ["America/New_York", "2024-03-10T07:00Z"],
  ["America/New_York", "2024-11-03T06:00Z"],
  ["America/New_York", "1883-11-18T17:00Z"],
  ["Africa/Monrovia", "1972-01-07T00:44:30Z"],
  ["Asia/Kolkata", "1854-06-27T18:06:32Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
  ["America/Indiana/Knox", "1991-10-27T07:00Z"],
  ["UTC", "1970-01-01T00:00Z"],
  ["UTC", "1000-01-01T00:00Z"],
  ["UTC", "+010000-01-01T00:00Z"],
  ["-00:44:30", "0001-01-01T00:44:30Z"],
];

const stride = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: 0, max: 40 }) },
  { weight: 3, arbitrary: fc.integer({ min: -70_000, max: 70_000 }) },
  fc.constantFrom(-1, 1, 1000, 30_000, 60_000, -3_600_000, 3_600_000),
  fc.integer({ min: -1e11, max: 1e11 }),
);
const strides = fc.array(stride, { minLength: 5, maxLength: 30 });

const parseOptions = fc.constantFrom(
  {},
  { strict: true, resolverStyle: "strict" },
  { anyFractionWidth: true },
);

const edits = fc.array(
  fc.tuple(fc.nat(30), fc.nat(1), fc.constantFrom("", ..."02369 -:+\u0663")),
  { maxLength: 2 },
);

function edit(original, changes) {
  return changes.reduce(
    (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
    original,
  );
}

for (const [name, create] of Object.entries(CLASSES)) {
  Deno.test(`${name}: what was printed before does not change a text`, () => {
    const patterns = [
      "yyyy-MM-dd HH:mm:ss.SSS XXX",
      "EEEE d MMMM H:m:s.S z",
      "s.SSSSSS 'at' H:m G",
      "HH:mm:ss Z",
      "H:m z",
      "yyyyMMddHHmmssSSS",
      "yyyy yyyy ss ss",
      "MMMM d ss.SSS z",
      ...name === "DateTimeFormatter" ? ["A n N XXXXX", "h B[ ppps] O", "H:m:s.n VV"] : [],
    ];
    fc.assert(
      fc.property(
        fc.constantFrom(...patterns),
        fc.constantFrom(...TRANSITIONS),
        strides,
        (pattern, [timeZone, transition], steps) => {
          const logger = create(pattern, { timeZone, locale: "en-US" });
          // Another setting makes another instance, and a year of six digits leaves it nothing to reuse.
          const fresh = create(pattern, { timeZone, locale: "en-US", referenceDate: 0 });
          let date = Date.parse(transition) - 20;
          for (const step of steps) {
            date += step;
            fresh.format(4e15);
            assertEquals(logger.format(date), fresh.format(date));
          }
        },
      ),
      { numRuns: 400 },
    );
  });

  const stampPatterns = [
    "yyyy-MM-dd HH:mm:ss.SSS",
    "yyyyMMddHHmmssSSSSSS",
    "dd/MM/yyyy'T'HH:mmXXX",
    "yyyy-MM-dd HH:mm XXX ss",
    "yyyy-M-d H:m:s'1' s",
    "yyyy-MM-dd HH:mm:ss.SSS D",
    "HH:mm:ss dd.MM.yyyy",
    "SSS yyyy-MM-dd HH:mm:ss",
    ...name === "DateTimeFormatter" ? ["uuuu-MM-dd HH:mm[:ss][.SSSS][X]", "y-M-d H:m:s n"] : [],
  ];

  /** Reads a text without the short cuts: after an era or an optional section, no place is fixed. */
  const readSlowly = (pattern, settings, text) => {
    const [lead, leadText] = name === "FastDateFormat" ? ["G'|'", "AD|"] : ["['|']", "|"];
    return create(lead + pattern, settings).tryParse(leadText + text);
  };

  Deno.test(`${name}: a timestamp in fixed places is read as any other text is`, () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...stampPatterns),
        fc.constantFrom(...TRANSITIONS),
        parseOptions,
        edits,
        (pattern, [timeZone, transition], options, changes) => {
          const settings = { timeZone, locale: "en-US", ...options };
          const reader = create(pattern, settings);
          const text = edit(reader.format(Date.parse(transition) + 1234), changes);
          assertEquals(reader.tryParse(text), readSlowly(pattern, settings, text));
        },
      ),
      { numRuns: 3000 },
    );
  });

  Deno.test(`${name}: what was read before does not change a date`, () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...stampPatterns),
        fc.constantFrom(...TRANSITIONS),
        parseOptions,
        fc.constantFrom(-1, 0),
        fc.array(fc.tuple(stride, fc.oneof(fc.constant([]), edits)), { minLength: 10 }),
        (pattern, [timeZone, transition], options, side, lines) => {
          const settings = { timeZone, locale: "en-US", ...options };
          const reader = create(pattern, settings);
          // A clock that keeps the offset of one side also shows the times that the zone skips.
          let date = Date.parse(transition);
          const offset = getZone(timeZone).offsetAt(date + side);
          const clock = create(pattern, { timeZone: "UTC", locale: "en-US" });
          for (const [step, changes] of lines) {
            const text = edit(clock.format((date += step) + offset), changes);
            assertEquals(reader.tryParse(text), readSlowly(pattern, settings, text), text);
          }
        },
      ),
      { numRuns: 400 },
    );
  });

  Deno.test(`${name}: a known minute at the start of a text says nothing of a later position`, () => {
    const { parse } = create("yyyy-MM-dd HH:mm:ss", { timeZone: "UTC" });
    const [first, second] = ["2024-07-03 11:46:40", "2025-01-02 03:04:05"];
    [first, first, first].forEach(parse);
    assertEquals(parse(`${first} ${second}`, { index: 20 }), new Date("2025-01-02T03:04:05Z"));
  });
}

Deno.test("in log order, the ISO formatters print what Temporal prints", () => {
  fc.assert(
    fc.property(
      fc.constantFrom("2024-11-03T06:00Z", "1969-12-31T23:59:59Z"),
      fc.array(fc.tuple(stride, fc.constantFrom(0n, 0n, 1n, 250_000n)), { minLength: 10 }),
      (start, steps) => {
        const timeZone = "America/New_York";
        const local = DateTimeFormatter.ISO_LOCAL_DATE_TIME.withZone(timeZone);
        let date = Date.parse(start) - 20;
        for (const [step, nanos] of steps) {
          const instant = new Temporal.Instant(BigInt(date += step) * 1_000_000n + nanos);
          const plain = instant.toZonedDateTimeISO(timeZone).toPlainDateTime();
          assertEquals([local.format(instant), local.format(plain)], [`${plain}`, `${plain}`]);
        }
      },
    ),
  );
});

Deno.test("a text that fails halfway leaves nothing behind", () => {
  const { format } = DateTimeFormatter.ofPattern("H:mm s ps 'end'", { timeZone: "UTC" });
  for (const failing of [12_000, 36_012_000]) {
    assertEquals([1000, 2000].map(format), ["0:00 1 1 end", "0:00 2 2 end"]);
    assertThrows(() => format(failing), RangeError, "Cannot pad");
    assertEquals(format(3000), "0:00 3 3 end");
  }
});
