/**
 * The checks and differences of `DateUtils.parseDate` and `parseDateStrictly`.
 *
 * @module
 */
import { parseDate, parseDateStrictly, ParseError } from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass, lambda } from "../../expression.ts";
import { CALENDAR, NARROW_SPACE } from "../../recurring_rows.ts";
import { type Check, check, type Difference, type Mismatch } from "../../suite.ts";
import { anyLocale, COMMON_PATTERNS, damaged, fieldsAndValues, textOf } from "./_date_patterns.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.DateUtils");
const GREGORIAN = new JavaClass("DateFormats");
const FAILURE = "ParseError -1";
const GREGORIAN_REFORM = Date.UTC(1583, 0);

type Args = [text: string | null, patterns: string[], locale: string];

function generate(random: Random, locale: string): Args {
  if (random.chance(0.4)) {
    const [pattern, text] = fieldsAndValues(random, () => random.int(1900, 2100));
    return [text, [pattern], "en-US"];
  }
  const patterns = random.array(0, 3, () => random.pick(COMMON_PATTERNS));
  const date = random.int(Date.UTC(1900, 0), Date.UTC(2100, 0));
  const text = textOf(date, random.pick([...patterns, COMMON_PATTERNS[0]]), "GMT+1", locale);
  return [random.chance() ? text : damaged(random, text), patterns, locale];
}

/** Returns epoch milliseconds, or the name and the offset of a `ParseError`. */
function attempt(parse: () => Date): number | string {
  try {
    return parse().getTime();
  } catch (error) {
    if (error instanceof ParseError) return `ParseError ${error.errorOffset}`;
    throw error;
  }
}

/**
 * Java's methods have no zone parameter, so these run in its default zone, UTC. Java answers twice:
 * by the method, and by its parser with a calendar that is Gregorian for all time.
 */
export const PARSE_DATE_CHECKS: Check[] = Object.entries({ parseDate, parseDateStrictly })
  .flatMap(([method, parse]) =>
    [false, true].map((hasLocale) => {
      const name = `${method}(String,${hasLocale ? "Locale," : ""}String[])`;
      return check<Args>({
        name,
        generate: (random) => generate(random, hasLocale ? anyLocale(random) : "en-US"),
        fixed: [
          [null, ["yyyy"], "en-US"],
          ["", [""], "en-US"],
          ["2024", ["yyyy", "b"], "en-US"],
          ["2024", ["b", "yyyy"], "en-US"],
          ["2023-02-30", ["yyyy-MM-dd"], "en-US"],
          ["2025-02-942", ["YYYY-MM-dd"], "en-US"],
          ["1500-03-01", ["yyyy-MM-dd"], "en-US"],
          ["1500-02-29", ["yyyy-MM-dd"], "en-US"],
          ["1582-10-10", ["yyyy-MM-dd"], "en-US"],
          ["275761-01-01", ["yyyy-MM-dd"], "en-US"],
          ["1:00\u00a0PM", ["h:mm a"], "en-US"],
          ["00.5", ["ss.SSS"], "en-US"],
        ],
        java: (text, patterns, locale) => [
          GREGORIAN.call(
            "attempt(Callable)",
            lambda(JAVA.call(name, text, ...hasLocale ? [locale] : [], patterns)),
          ),
          GREGORIAN.call(
            "readWhole(String,Locale,String[],boolean)",
            text,
            locale,
            patterns,
            parse === parseDate,
          ),
        ],
        ours(text, patterns, locale): unknown {
          const result = attempt(() => parse(text!, patterns, { timeZone: "UTC", locale }));
          return [result, result];
        },
      });
    })
  );

/** A mismatch of {@linkcode PARSE_DATE_CHECKS}, taken apart. */
interface Parsed {
  isStrict: boolean;
  args: Args;
  java: unknown;
  gregorian: unknown;
  ours: unknown;
}

function parsed(test: (call: Parsed) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith("parseDate") || java.throws || ours.throws) return false;
    const [[theirs, gregorian], [mine]] = [java.value, ours.value] as unknown[][];
    const isStrict = check.startsWith("parseDateStrictly");
    return encode(ours.value) === encode([mine, mine]) &&
      test({ isStrict, args: args as Args, java: theirs, gregorian, ours: mine });
  };
}

export const PARSE_DATE_DIFFERENCES: Difference[] = [
  {
    input: '`parseDateStrictly("2025-02-942", "YYYY-MM-dd")`',
    java: "29 December 2024",
    ours: "`ParseError`",
    reason: "documented",
    test: "time/parse_date_test.ts",
    covers: parsed(({ isStrict, args: [text, [pattern], locale], java, ours }) => {
      const values = text!.split(/[ -]/);
      const isContradicted = (field: string, i: number): boolean =>
        /^[yMdDFW]+$/.test(field) && +values[i] !== +textOf(java as number, field, "UTC", locale);
      return isStrict && typeof java === "number" && ours === FAILURE && pattern.includes("Y") &&
        pattern.split(/[ -]/).some(isContradicted);
    }),
  },
  {
    input: '`parseDateStrictly("00.5", "ss.SSS")`',
    java: "5 ms",
    ours: "`ParseError`",
    reason: "input",
    why: "`DateTimeFormatter` reads it",
    test: "time/parse_date_test.ts",
    covers: parsed(({ isStrict, args: [text, patterns], java, ours }) =>
      isStrict && typeof java === "number" && java % 1000 !== 0 && ours === FAILURE &&
      patterns.some((pattern) => pattern.includes("ss.SSS")) && !/\.\s*\p{Nd}{3}$/u.test(text!)
    ),
  },
  {
    ...CALENDAR,
    test: "time/parse_date_test.ts",
    covers: parsed(({ java, gregorian, ours }) =>
      Math.abs(Number(java)) > 8.64e15
        ? ours === FAILURE
        : ours === gregorian && [java, ours].some((date) => Number(date) < GREGORIAN_REFORM)
    ),
  },
  {
    ...NARROW_SPACE,
    test: "time/parse_date_test.ts",
    covers: parsed(({ isStrict, args: [text, patterns, locale], java, ours }) => {
      const plain = text!.replace(/(?<=\d)\u00a0(?=\D+$)/, " ");
      const parse = isStrict ? parseDateStrictly : parseDate;
      return java === FAILURE && plain !== text && patterns.some((p) => p.endsWith(" a")) &&
        ours === attempt(() => parse(plain, patterns, { timeZone: "UTC", locale }));
    }),
  },
];
