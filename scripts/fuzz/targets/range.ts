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
} from "@commons-ts/lang/range";
import type { Target } from "../target.ts";
import { JSON_TOKENS, parseLoosely } from "./_json.ts";

const STORED = [
  Range.of("a", "b"),
  Range.of(new Date(0), new Date(1e12)),
  Range.of(Temporal.PlainDate.from("2024-01-31"), Temporal.PlainDate.from("2024-12-31")),
  Range.of([1], [2], () => 0),
  new NumberRange<number | bigint>(-1n, Infinity),
  IntegerRange.of(1, 50),
  LongRange.of(1n, 2n ** 70n),
  DoubleRange.of(-0, 1.5),
  CircularRange.between(0, 23, 22, 5),
  CircularRange.between(0n, 359n, 350n, 10n),
  Interval.of(new Date(0), new Date(1e12)),
].map((range) => JSON.stringify(range));

const FORMATTED = [Range.of(-1.5, 1e6), IntegerRange.of(-7, 7), DoubleRange.of(1e-9, 2e23)];

export default [
  {
    name: "range JSON",
    samples: STORED,
    tokens: [...JSON_TOKENS, '"comparator":true,', "Circular", "Integer", "Time"],
    errors: ["TypeError", "RangeError"],
    run(input, random): void {
      const json = parseLoosely(input, STORED, random) as { type?: unknown } | null;
      const read = json?.type === "CircularRange"
        ? circularRangeFromJSON
        : json?.type === "Interval"
        ? intervalFromJSON
        : rangeFromJSON;
      const options = { comparator: () => 0 };
      const text = JSON.stringify(read(json, options));
      let again;
      try {
        again = JSON.stringify(read(JSON.parse(text), options));
      } catch (failure) {
        again = String(failure);
      }
      if (again !== text) throw new Error(`${text} was read, but comes back as ${again}`);
    },
  },
  {
    name: "range formats",
    samples: ["[%1$s..%2$s]", "%-8.2f|%,010.1f%n", "%#x %(d %%", "%+.3e %<G %3$S"],
    tokens: [..."%%$.,-+ 0#(<sdfxegn1"],
    errors: ["RangeError"],
    run(input, random): void {
      // A width of many digits asks for gigabytes of padding, and gets them.
      random.pick(FORMATTED).toString(input.replace(/(\d{4})\d+/g, "$1"));
    },
  },
] satisfies Target[];
