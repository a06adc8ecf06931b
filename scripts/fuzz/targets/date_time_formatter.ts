import {
  DateTimeFormatter,
  lintPattern,
  ParseError,
  type ResolverStyle,
} from "@commons-ts/lang/time";
import type { Random } from "../../testing/random.ts";
import type { Target } from "../target.ts";

const PATTERNS = [
  "uuuu-MM-dd'T'HH:mm:ss[.SSSSSS][XXX]['['VV']']",
  "yyyyMMddHHmmssSSSx",
  "EEE MMM ppd HH:mm:ss z",
  "EEEE, d MMMM y G 'at' h 'o''clock' B, zzzz",
  "YYYY-'W'ww-e kk:mm O",
  "u QQQ M F W c K:m a n ZZZZ",
  "g A N D",
];
const ZONES = ["UTC", "America/New_York", "Australia/Lord_Howe", "Pacific/Apia", "-00:44:30"];
const STYLES: ResolverStyle[] = ["strict", "smart", "lenient"];
const { ISO_DATE_TIME, ISO_INSTANT, ISO_WEEK_DATE, RFC_1123_DATE_TIME } = DateTimeFormatter;
const STANDARDS = [ISO_DATE_TIME, ISO_INSTANT, ISO_WEEK_DATE, RFC_1123_DATE_TIME];

function anyFormatter(pattern: string, random: Random): DateTimeFormatter {
  return DateTimeFormatter.ofPattern(pattern, {
    timeZone: random.pick(ZONES),
    locale: random.pick(["en-US", "ru-RU"]),
    resolverStyle: random.pick(STYLES),
    anyFractionWidth: random.chance(),
    caseInsensitive: random.chance(),
    referenceDate: random.pick([null, 0, 8.64e15]),
  });
}

function expect(isTrue: boolean, invariant: string): void {
  if (!isTrue) throw new Error(`Expected that ${invariant}`);
}

function instantOf(formatter: DateTimeFormatter, text: string): Temporal.Instant | null {
  try {
    return formatter.parseAs(text, Temporal.Instant);
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}

/** Reading must not throw, and each way of doing it must give the same. */
function checkReading(formatter: DateTimeFormatter, text: string): void {
  const position = { index: 0, errorIndex: 0 };
  const start = formatter.parse(text, position);
  expect(Math.max(position.index, position.errorIndex) <= text.length, "indexes are in range");
  const whole = formatter.tryParse(text);
  const fitsWhole = start !== null && position.index === text.length;
  expect(whole?.getTime() === (fitsWhole ? start.getTime() : undefined), "both ways agree");
  const instant = instantOf(formatter, text);
  expect(instant === null || instant.epochMilliseconds === whole?.getTime(), "parseAs agrees");
  if (whole === null) return;
  const beyond = formatter.parseNanos(text) - BigInt(whole.getTime()) * 1_000_000n;
  expect(beyond >= 0n && beyond < 1_000_000n, "the nanoseconds lie in the millisecond");
}

export default [
  {
    name: "java.time patterns",
    samples: PATTERNS,
    tokens: [..."GuyYQqMLwWFgDdEecaBHkKhmsSAnNzvOXxZp'[]# ", "''", "VV", "MMMM", "zzzz"],
    // An invalid pattern, or a value that its field has no room for.
    errors: ["RangeError"],
    run(pattern, random): void {
      const formatter = anyFormatter(pattern, random);
      const text = formatter.format(random.int(-8.64e15, 8.64e15));
      try {
        checkReading(formatter, text);
        for (const { index, found } of lintPattern(pattern, { syntax: "DateTimeFormatter" })) {
          expect(pattern.startsWith(found, index), "a warning points at its letters");
        }
      } catch (cause) {
        throw new Error(`A valid pattern failed: ${cause}`, { cause });
      }
    },
  },
  {
    name: "java.time text",
    samples: [...PATTERNS.map((pattern) => DateTimeFormatter.ofPattern(pattern)), ...STANDARDS]
      .map((formatter) => formatter.withZone(ZONES[1]).withLocale("en").format(1_720_000_000_123)),
    tokens: [..."0 9-+:.Z[]", "GMT", "UT+01:00", "PM", "BC", "24", "60", "275760", "9".repeat(19)],
    errors: [],
    run(text, random): void {
      for (const pattern of PATTERNS) checkReading(anyFormatter(pattern, random), text);
      for (const formatter of STANDARDS) checkReading(formatter, text);
    },
  },
] satisfies Target[];
