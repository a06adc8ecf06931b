import { DurationFormatUtils } from "@commons-ts/lang";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass } from "../../expression.ts";
import { args, bool, orNull } from "../../generators.ts";
import { type Difference, StaticChecks, type Suite } from "../../suite.ts";
import {
  anyInstant,
  anyZone,
  checkInZone,
  coversInZone,
  DAY,
  hostOffset,
  HOUR,
  otherZoneData,
  smallDistance,
  type ZoneArgs,
  type ZoneMismatch,
} from "./_in_zone.ts";
import { ISO_DURATION_CHECK, ISO_DURATION_DIFFERENCES } from "./_iso_duration.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.DurationFormatUtils");
const statics = new StaticChecks(JAVA, DurationFormatUtils);

/** A duration in which each unit is often 0 or 1. */
function duration(random: Random): number {
  if (random.chance(0.08)) {
    return random.pick([-1, 2 ** 31, 2 ** 53 - 1, random.int(0, 2 ** 53 - 1)]);
  }
  return [[DAY, 400], [HOUR, 23], [60_000, 59], [1000, 59], [1, 999]]
    .reduce(
      (sum, [unit, max]) => sum + unit * random.pick([0, 0, 1, 11, max, random.int(0, max)]),
      0,
    );
}

/** A pattern with quotes and optional blocks, now and then unbalanced. */
function pattern(random: Random): string {
  const piece = (): string =>
    random.chance(0.6)
      ? random.pick("yMdHmssSS").repeat(random.pick([1, 1, 2, 3, 4]))
      : random.pick([":", ".", " ", "x", "h", "0", "\u{1f600}", "'d'", "'[s]'", "''", "'a''b'"]);
  const block = (): string => `[${random.array(0, 4, piece).join("")}]`;
  const stray = (): string => random.pick("'[]");
  return random.array(
    0,
    6,
    () => (random.chance(0.02) ? stray : random.chance(0.3) ? block : piece)(),
  ).join("");
}

/** Some of the fields in order, so that every way of sharing out a period comes up. */
function periodPattern(random: Random): string {
  return random.chance(0.2)
    ? pattern(random)
    : [..."yMdHmsS"].filter(() => random.chance(0.6)).join(" ");
}

function period(random: Random): ZoneArgs<[]> {
  const zone = anyZone(random);
  const date = anyInstant(random, zone);
  const other = random.pick([
    () => anyInstant(random, zone),
    () => date + smallDistance(random),
    () =>
      date + random.pick([-366, -365, -31, 28, 29, 30, 31, 365, 366, 1461]) * DAY +
      smallDistance(random),
  ])();
  return [zone, random.chance(0.97) ? [date, other].sort((a, b) => a - b) : [date, other]];
}

const PIECE = /''|'(?:''|[^'])*'|[^]/g;
const LITERAL_RUN = /(?:''|'(?:''|[^'])*'|[^[\]'yMdHmsS])+/g;

/** Puts all literal text in quotes, where Java does not join it across a bracket. */
function quoteText(pattern: string): string {
  return pattern.replace(LITERAL_RUN, (run) => {
    const text = run.replace(/''|'/g, (quotes) => quotes === "''" ? quotes : "");
    return /[^']/.test(text) ? `'${text}'` : text;
  });
}

/** Moves unquoted text that follows a bracket to before it, if unquoted text is there too. */
function joinTextAcrossBrackets(pattern: string): string {
  const pieces: string[] = [];
  let endOfText = -1;
  for (const piece of pattern.match(PIECE) ?? []) {
    const isText = /^[^[\]'yMdHmsS]$/.test(piece);
    if (isText && endOfText >= 0) pieces.splice(endOfText++, 0, piece);
    else pieces.push(piece);
    if (isText && endOfText < 0) endOfText = pieces.length;
    else if (!isText && piece !== "[" && piece !== "]") endOfText = -1;
  }
  return pieces.join("");
}

const TEXT_AT_BRACKET: Difference = {
  input: '`formatDuration(5000, "[H:]~s")`',
  java: '`"5"`',
  ours: '`"~5"`',
  reason: "documented",
  test: "time/duration/format_test.ts",
  covers({ check, args, java, ours }): boolean {
    const index = check.startsWith("formatPeriod") ? 2 : 1;
    if (typeof args[index] !== "string" || java.throws || ours.throws) return false;
    const oursWith = (change: (pattern: string) => string): string => {
      const changed = args.map((arg, i) => i === index ? change(arg as string) : arg);
      return encode(suite.checks.find(({ name }) => name === check)!.ours(...changed));
    };
    return oursWith(joinTextAcrossBrackets) === encode(java.value) &&
      oursWith(quoteText) === encode(ours.value);
  },
};

/** Judges a period by what the same local times give in UTC, or by the elapsed time if they are reversed. */
function fitsHost({ zone, dates: [start, end], rest, java, ours }: ZoneMismatch): boolean {
  if (java === "RangeError") return ours === java;
  const [
    pattern = DurationFormatUtils.ISO_EXTENDED_FORMAT_PATTERN,
    padWithZeros = rest.length > 0,
  ] = rest as [string?, boolean?];
  const [from, to] = [start, end].map((date) => date + hostOffset(zone, date));
  const expected = to < from
    ? DurationFormatUtils.formatDuration(end - start, pattern, padWithZeros)
    : DurationFormatUtils.formatPeriod(from, to, pattern, { timeZone: "UTC", padWithZeros });
  return ours === expected;
}

const NEGATIVE_PERIOD: Difference = {
  input: "`formatPeriodISO` from 01:50 EDT to 01:10 EST on 2024-11-03 in New York",
  java: '`"P-1Y11M29DT23H20M0.000S"`',
  ours: '`"P0Y0M0DT0H20M0.000S"`',
  why:
    "The end is later but reads earlier. Java prints a negative or wrapped period; we print the elapsed time.",
  test: "time/duration/period_test.ts",
  covers: coversInZone((call) => {
    const [start, end] = call.dates;
    return start <= end &&
      end + hostOffset(call.zone, end) < start + hostOffset(call.zone, start) && fitsHost(call);
  }),
};

const suite: Suite = {
  javaClass: JAVA,
  counterpart: DurationFormatUtils,
  recording: "time/testdata/duration_format_utils.jsonl",
  sampleSize: 30,
  checks: [
    statics.field("ISO_EXTENDED_FORMAT_PATTERN"),
    statics.method("formatDuration(long,String)", args(duration, orNull(pattern)), [
      5000,
      "[H:]~s",
    ]),
    statics.method("formatDuration(long,String,boolean)", args(duration, pattern, bool)),
    statics.method("formatDurationHMS(long)", args(duration)),
    statics.method("formatDurationISO(long)", args(duration)),
    statics.method("formatDurationWords(long,boolean,boolean)", args(duration, bool, bool)),
    checkInZone({
      name: "formatPeriod(long,long,String)",
      generate: (random): ZoneArgs<[string]> => [...period(random), periodPattern(random)],
      java: (_, dates, pattern) => JAVA.call("formatPeriod(long,long,String)", ...dates, pattern),
      ours: (timeZone, [start, end], pattern) =>
        DurationFormatUtils.formatPeriod(start, end, pattern, { timeZone }),
    }),
    checkInZone({
      name: "formatPeriod(long,long,String,boolean,TimeZone)",
      generate: (
        random,
      ): ZoneArgs<[string, boolean]> => [...period(random), periodPattern(random), bool(random)],
      java: (zone, dates, pattern, pad) =>
        JAVA.call("formatPeriod(long,long,String,boolean,TimeZone)", ...dates, pattern, pad, zone),
      ours: (timeZone, [start, end], pattern, padWithZeros) =>
        DurationFormatUtils.formatPeriod(start, end, pattern, { timeZone, padWithZeros }),
    }),
    checkInZone({
      name: "formatPeriodISO(long,long)",
      generate: period,
      fixed: [["America/New_York", [Date.UTC(2024, 10, 3, 5, 50), Date.UTC(2024, 10, 3, 6, 10)]], [
        "America/New_York",
        [Date.UTC(1880, 0), Date.UTC(1910, 0)],
      ]],
      java: (_, dates) => JAVA.call("formatPeriodISO(long,long)", ...dates),
      ours: (timeZone, [start, end]) =>
        DurationFormatUtils.formatPeriodISO(start, end, { timeZone }),
    }),
    ISO_DURATION_CHECK,
  ],
  differences: [
    otherZoneData(fitsHost),
    TEXT_AT_BRACKET,
    NEGATIVE_PERIOD,
    ...ISO_DURATION_DIFFERENCES,
  ],
};

export default suite;
