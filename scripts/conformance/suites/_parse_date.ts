/**
 * The checks and differences of `DateUtils.parseDate` and `parseDateStrictly`.
 *
 * @module
 */
import { parseDate, parseDateStrictly } from "@commons-ts/lang/time";
import type { Random } from "../../testing/random.ts";
import { JavaClass } from "../expression.ts";
import { type Check, check, type Difference } from "../suite.ts";
import { anyLocale, COMMON_PATTERNS, damaged, fieldsAndValues, textOf } from "./_date_patterns.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.DateUtils");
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

/** Java's methods have no zone parameter, so these run in its default zone, UTC. */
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
        ],
        java: (text, patterns, locale) =>
          JAVA.call(name, text, ...hasLocale ? [locale] : [], patterns),
        ours: (text, patterns, locale) => parse(text!, patterns, { timeZone: "UTC", locale }),
      });
    })
  );

export const PARSE_DATE_DIFFERENCES: Difference[] = [
  {
    input: '`parseDateStrictly("2025-02-942", "YYYY-MM-dd")`',
    java: "29 December 2024",
    ours: "`ParseError`",
    why:
      "Java documents that such a date is rejected, but beside a week year it checks no other field of the date.",
    test: "time/parse_date_test.ts",
    covers: ({ check, args, java, ours }) =>
      check.startsWith("parseDateStrictly") && !java.throws && ours.throws === "ParseError" &&
      (args[1] as string[]).some((pattern) =>
        /Y/.test(pattern) && /[yMdDFW]/.test(
          pattern.replace("'W'", ""),
        )
      ),
  },
  {
    input: '`parseDate("1500-03-01", "yyyy-MM-dd")`, or a year after 275760',
    java: "1500-03-11T00:00Z; a date",
    ours: "1500-03-01T00:00Z; `ParseError`",
    why: "The calendar is proleptic Gregorian and ends where `Date` does.",
    test: "time/parse_date_test.ts",
    covers({ check, java, ours }): boolean {
      if (!check.startsWith("parseDate")) return false;
      const [theirs, mine] = [Number(java.value), Number(ours.value)];
      const isJulian = Math.min(theirs || Infinity, mine || Infinity) < GREGORIAN_REFORM;
      return isJulian || (ours.throws === "ParseError" && theirs > 8.64e15);
    },
  },
  {
    input: '`parseDate("1:00\\u00a0PM", "h:mm a")`',
    java: "`ParseException`",
    ours: "13:00",
    why: "As in `FastDateFormat`, a space, U+00A0 and U+202F before AM or PM match each other.",
    test: "time/parse_date_test.ts",
    covers: ({ check, args, java, ours }) =>
      check.startsWith("parseDate") && java.throws === "ParseError" && !ours.throws &&
      /\u00a0/.test(args[0] as string) && (args[1] as string[]).some((p) => p.endsWith(" a")),
  },
];
