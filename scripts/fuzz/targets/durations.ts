import {
  formatDuration,
  formatDurationISO,
  formatPeriod,
  parseDuration,
  parseDurationISO,
  ParseError,
} from "@commons-ts/lang/time";
import type { Target } from "../target.ts";

const PATTERNS = [
  "HH:mm:ss.SSS",
  "'P'yyyy'Y'M'M'd'DT'H'H'm'M's.SSS'S'",
  "[d'd'H'h'm'm']s's'",
  "['{'dd'}']['<'HH'>'] 'o''clock'",
  "dHmsS",
  "[d][H][m][s][S]",
];

export default [
  {
    name: "duration patterns",
    samples: PATTERNS,
    tokens: [..."yMdHmsS[]'0:", "''", "[]", "[H]", "SSS"],
    errors: ["RangeError"],
    run(pattern, random): void {
      const millis = random.pick([0, 1000, 3_600_000, random.int(-1e9, 1e9), random.int(0, 1e14)]);
      const options = { timeZone: "Europe/Berlin", signed: millis < 0 };
      formatPeriod(0, millis, pattern, options);
      const text = formatDuration(millis, pattern, options);
      let parsed: number;
      try {
        parsed = parseDuration(text, pattern, options);
      } catch (error) {
        if (error instanceof ParseError && error.message.includes(": it can mean")) return;
        throw new Error(`Formatted ${millis} ms, but: ${error}`);
      }
      if (formatDuration(parsed, pattern, options) !== text) {
        throw new Error(`Read ${millis} ms back as ${parsed}`);
      }
    },
  },
  {
    name: "duration text",
    samples: PATTERNS.flatMap((pattern) =>
      [0, 93_784_005].map((millis) => formatDuration(millis, pattern))
    ),
    tokens: [..."0159:.-dhms ", "9007199254740991", "000"],
    errors: [],
    run(text): void {
      for (const pattern of PATTERNS) {
        try {
          const millis = parseDuration(text, pattern);
          if (!Number.isSafeInteger(millis) || millis < 0) throw new Error(`Read ${millis} ms`);
        } catch (error) {
          const isInText = error instanceof ParseError && error.errorOffset <= text.length;
          if (!isInText) throw error;
        }
      }
    },
  },
  {
    name: "ISO durations",
    samples: ["PT90M", "-PT1S", "PT1H2M3.004S", "P0Y0M1DT2H3M4.005S", "+p-2dt+1,123456789s"],
    tokens: [..."PTYMWDHS+-.,019", "9007199254740", "9223372036854775807"],
    errors: ["ParseError"],
    run(text): void {
      const millis = parseDurationISO(text);
      const printed = formatDurationISO(millis, { signed: true });
      const again = Temporal.Duration.from(printed).total("milliseconds");
      if (again !== millis) throw new Error(`Read ${millis} ms, printed as ${printed}`);
    },
  },
  {
    name: "zone names",
    samples: ["Europe/Berlin", "PST", "GMT+05:30", "-0800", "UTC", "Etc/GMT+5"],
    tokens: [..."+-:/059(\\", "GMT", "UT"],
    errors: ["RangeError"],
    run(timeZone): void {
      const hours = Number(formatPeriod(0, 36_000_000, "H", { timeZone }));
      if (!(hours >= 9 && hours <= 11)) throw new Error(`Ten hours took ${hours}`);
    },
  },
] satisfies Target[];
