import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import {
  CircularRange,
  circularRangeFromJSON,
  DoubleRange,
  IntegerRange,
  Interval,
  intervalFromJSON,
  LongRange,
  NumberRange,
  Range,
  rangeFromJSON,
} from "./mod.ts";

const READERS = { CircularRange: circularRangeFromJSON, Interval: intervalFromJSON };

const byX = (a, b) => a.x - b.x;
const stored = (range) => JSON.parse(JSON.stringify(range));

// Users have these texts in their databases. Add to the list; never change an entry.
const FIXTURES = [
  ['{"type":"Range","minimum":1,"maximum":2.5}', Range.of(1, 2.5)],
  ['{"type":"Range","minimum":"1","maximum":"Infinity"}', Range.of("1", "Infinity")],
  ['{"type":"Range","minimum":false,"maximum":true}', Range.of(false, true)],
  [
    '{"type":"Range","minimum":{"type":"Date","value":"1970-01-01T00:00:00.000Z"},"maximum":{"type":"Date","value":"+275760-09-13T00:00:00.000Z"}}',
    Range.of(new Date(0), new Date(8.64e15)),
  ],
  [
    '{"type":"Range","minimum":{"type":"Temporal.PlainDate","value":"2024-01-31"},"maximum":{"type":"Temporal.PlainDate","value":"2024-01-31"}}',
    Range.is(Temporal.PlainDate.from("2024-01-31")),
  ],
  [
    '{"type":"Range","minimum":{"type":"Object","value":{"x":1}},"maximum":{"type":"Object","value":{"x":2}},"comparator":true}',
    Range.of({ x: 1 }, { x: 2 }, byX),
  ],
  [
    '{"type":"NumberRange","minimum":{"type":"BigInt","value":"-1"},"maximum":{"type":"Number","value":"Infinity"}}',
    new NumberRange(-1n, Infinity),
  ],
  ['{"type":"IntegerRange","minimum":-1,"maximum":5}', IntegerRange.of(-1, 5)],
  [
    '{"type":"LongRange","minimum":{"type":"BigInt","value":"0"},"maximum":{"type":"BigInt","value":"9223372036854775807"}}',
    LongRange.of(0n, 2n ** 63n - 1n),
  ],
  [
    '{"type":"DoubleRange","minimum":{"type":"Number","value":"-Infinity"},"maximum":{"type":"Number","value":"-0"}}',
    DoubleRange.of(-Infinity, -0),
  ],
  [
    '{"type":"CircularRange","minimum":22,"maximum":5,"circleStart":0,"circleEnd":23}',
    CircularRange.between(0, 23, 22, 5),
  ],
  [
    '{"type":"CircularRange","minimum":{"type":"Object","value":{"x":1}},"maximum":{"type":"Object","value":{"x":1}},"circleStart":{"type":"Object","value":{"x":1}},"circleEnd":{"type":"Object","value":{"x":1}},"comparator":true}',
    CircularRange.is({ x: 1 }, byX),
  ],
  [
    '{"type":"Interval","start":9,"end":{"type":"BigInt","value":"10"}}',
    Interval.of(9, 10n),
  ],
  [
    '{"type":"Interval","start":{"type":"Object","value":{"x":1}},"end":{"type":"Object","value":{"x":2}},"comparator":true}',
    Interval.of({ x: 1 }, { x: 2 }, byX),
  ],
];

Deno.test("the stored form of each range is fixed, and reads back", () => {
  for (const [text, range] of FIXTURES) {
    assertEquals(JSON.stringify(range), text);
    const read = READERS[range.constructor.name] ?? rangeFromJSON;
    const copy = read(JSON.parse(text), { comparator: byX });
    assertEquals(copy, range);
    assertEquals(JSON.stringify(copy), text);
  }
});

Deno.test("any range of built-in values survives JSON", () => {
  const instant = fc.bigInt(-(10n ** 21n), 10n ** 21n).map((ns) => new Temporal.Instant(ns));
  const kinds = [
    [Range, fc.double({ noNaN: true })],
    [Range, fc.string({ unit: "binary" })],
    [Range, fc.date({ noInvalidDate: true })],
    [Range, instant],
    [Range, instant.map((it) => it.toZonedDateTimeISO("America/St_Johns"))],
    [Range, fc.nat().map((seconds) => Temporal.Duration.from({ seconds }))],
    [IntegerRange, fc.maxSafeInteger()],
    [LongRange, fc.bigInt()],
    [DoubleRange, fc.double({ noNaN: true })],
  ];
  for (const [type, bound] of kinds) {
    fc.assert(fc.property(bound, bound, (from, to) => {
      const range = type.of(from, to);
      const copy = rangeFromJSON(stored(range));
      return copy.equals(range) && copy.hashCode() === range.hashCode();
    }));
  }
});

Deno.test("objects come back through revive", () => {
  const version = (major) => ({
    major,
    compareTo: (o) => major - o.major,
    toJSON: () => `v${major}`,
  });
  const json = stored(Range.of(version(1), version(3)));
  assertThrows(() => rangeFromJSON(json), TypeError, 'pass "revive"');
  const seen = [];
  const revive = (value, type) => (seen.push([value, type]), version(Number(value.slice(1))));
  assert(rangeFromJSON(json, { revive }).contains(version(2)));
  assertEquals(seen, [["v1", "Object"], ["v3", "Object"]]);
});

Deno.test("a host without Temporal asks for revive", () => {
  const json = stored(Range.is(Temporal.PlainTime.from("12:00")));
  const original = Object.getOwnPropertyDescriptor(globalThis, "Temporal");
  delete globalThis.Temporal;
  try {
    assertThrows(() => rangeFromJSON(json), TypeError, "this host has no Temporal.PlainTime");
  } finally {
    Object.defineProperty(globalThis, "Temporal", original);
  }
});

Deno.test("unknown keys are ignored, and a date may lack its milliseconds", () => {
  const minimum = { type: "Date", value: "1970-01-01T00:00:00Z" };
  const json = { type: "Range", minimum, maximum: minimum, label: "epoch" };
  assertEquals(rangeFromJSON(json), Range.is(new Date(0)));
});

Deno.test("damaged JSON is refused with its cause", () => {
  const range = (fields) => ({ type: "Range", minimum: 1, maximum: 2, ...fields });
  const tagged = (type, value) => range({ minimum: { type, value } });
  const cases = [
    [null, TypeError, "expected an object"],
    ["{}", TypeError, "parse it first"],
    [range({ type: "CircularRange" }), TypeError, '"type" to be Range or'],
    [range({ maximum: undefined }), TypeError, '"maximum" is missing'],
    [range({ minimum: [] }), TypeError, 'needs a "type"'],
    [tagged("Date"), TypeError, 'and a "value"'],
    [range({ comparator: true }), TypeError, "had a comparator"],
    [range({ minimum: "1" }), TypeError, "String with Number"],
    [range({ minimum: 3 }), RangeError, "minimum is after its maximum"],
    [range({ type: "IntegerRange", minimum: 0.5 }), RangeError, "safe integer"],
    [tagged("BigInt", "0x1"), RangeError, "not a valid BigInt"],
    [tagged("BigInt", 1), RangeError, "not a valid BigInt"],
    [tagged("Number", "NaN"), RangeError, "not a valid Number"],
    [tagged("Date", "2023-02-30T00:00:00.000Z"), RangeError, "not a valid Date"],
    [tagged("Date", "soon"), RangeError, "not a valid Date"],
  ];
  for (const [json, type, cause] of cases) assertThrows(() => rangeFromJSON(json), type, cause);
  assertThrows(() => circularRangeFromJSON(range({})), TypeError, "CircularRange");
  assertThrows(() => intervalFromJSON(range({})), TypeError, "Interval");
  assertThrows(() => intervalFromJSON({ type: "Interval", start: 2, end: 1 }), RangeError, "after");
});

Deno.test("a misspelled option is refused", () => {
  const json = Range.of(1, 2).toJSON();
  assertThrows(() => rangeFromJSON(json, { Revive: Number }), TypeError, 'mean "revive"');
});

Deno.test("the readers work as callbacks", () => {
  const [plain, circular] = [Range.of(1, 2), CircularRange.between(1, 2)];
  assertEquals([plain.toJSON()].map(rangeFromJSON), [plain]);
  assertEquals([circular.toJSON()].map(circularRangeFromJSON), [circular]);
  assertEquals([Interval.of(1, 2).toJSON()].map(intervalFromJSON), [Interval.of(1, 2)]);
});
