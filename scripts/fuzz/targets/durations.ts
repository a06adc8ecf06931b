import { formatDuration, formatPeriod, parseDuration, ParseError } from "@commons-ts/lang/time";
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
      const millis = random.pick([0, 1000, 3_600_000, random.int(0, 1e9), random.int(0, 1e14)]);
      formatPeriod(0, millis, pattern, { timeZone: "Europe/Berlin" });
      const text = formatDuration(millis, pattern);
      let parsed: number;
      try {
        parsed = parseDuration(text, pattern);
      } catch (error) {
        if (error instanceof ParseError && error.message.includes(": it can mean")) return;
        throw new Error(`Formatted ${millis} ms, but: ${error}`);
      }
      if (formatDuration(parsed, pattern) !== text) {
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
