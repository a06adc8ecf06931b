/**
 * `parseDurationISO` against `java.time.Duration.parse`.
 *
 * @module
 */
import { parseDurationISO, ParseError } from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { type Check, check, type Difference } from "../../suite.ts";

const NAME = "java.time.Duration.parse";
const ZERO_YEARS_OR_MONTHS = /^([-+]?P)(?=[-+]?0+[YM])(?:[-+]?0+Y)?(?:[-+]?0+M)?/i;

/** Mostly a well-formed duration, and otherwise one with a character added or replaced. */
function isoText(random: Random): string {
  const sign = (): string => random.pick(["", "", "", "-", "+"]);
  const digits = (min: number, max: number): string =>
    random.array(min, max, () => random.pick([0, 9, random.int(0, 9)])).join("");
  const number = (): string => sign() + digits(1, random.chance(0.95) ? 3 : 20);
  const sometimes = (chance: number, text: string): string => random.chance(chance) ? text : "";
  const fraction = sometimes(0.6, random.pick("..,") + digits(0, 10));
  const time = sometimes(0.5, `${number()}H`) + sometimes(0.5, `${number()}M`) +
    sometimes(0.6, `${number()}${fraction}S`);
  const date = sometimes(0.05, `${number()}${random.pick("YMW")}`) + sometimes(0.4, `${number()}D`);
  let text = `${sign()}P${date}${sometimes(0.85, `T${time}`)}`;
  if (random.chance(0.2)) {
    const at = random.int(0, text.length);
    text = text.slice(0, at) + random.pick("PTDHMS.-1 \n\u0663\u017f") +
      text.slice(at + random.int(0, 1));
  }
  return random.chance(0.15) ? text.toLowerCase() : text;
}

function read(text: string): string {
  try {
    return `${parseDurationISO(text)}`;
  } catch (error) {
    if (error instanceof ParseError) return error.name;
    throw error;
  }
}

export const ISO_DURATION_CHECK: Check = check({
  name: NAME,
  generate: (random): [string] => [isoText(random)],
  fixed: "PT90M -PT1S PT1H2M3.004S PT-0.5S -PT-1.0009S PT P P0Y0M1DT2H P9999999999D p1dt".split(" ")
    .map((text): [string] => [text]),
  java: (text) => new JavaClass("Durations").call("toMillis(String)", text),
  ours: read,
});

export const ISO_DURATION_DIFFERENCES: Difference[] = [{
  input: '`parseDurationISO("P0Y0M1DT2H")`',
  java: "`DateTimeParseException`",
  ours: "93600000",
  reason: "input",
  test: "time/duration/parse_iso_test.ts",
  covers({ check, args: [text], java, ours }): boolean {
    if (check !== NAME || java.value !== "ParseError") return false;
    const rest = (text as string).replace(ZERO_YEARS_OR_MONTHS, "$1");
    return rest !== text && ours.value === (/^[-+]?P$/i.test(rest) ? "0" : read(rest));
  },
}, {
  input: '`parseDurationISO("P9999999999D")`',
  java: "a `Duration`",
  ours: "`ParseError`",
  reason: "types",
  why: "it would not be exact",
  test: "time/duration/parse_iso_test.ts",
  covers: ({ check, java, ours }) =>
    check === NAME && ours.value === "ParseError" && !Number.isSafeInteger(Number(java.value)),
}, {
  input: '`parseDurationISO("p1dt")`',
  java: "one day, although it refuses `P1DT`",
  ours: "`ParseError`",
  reason: "documented",
  test: "time/duration/parse_iso_test.ts",
  covers: ({ check, args: [text], ours }) =>
    check === NAME && ours.value === "ParseError" &&
    /^[-+]?[Pp][-+]?\d+[Dd]t$/.test(text as string),
}];
