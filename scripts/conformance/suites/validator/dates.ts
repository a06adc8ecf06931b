import * as validator from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, typed, withValue } from "../../expression.ts";
import { args } from "../../generators.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import { dateDifferences } from "./_date_differences.ts";
import { DATE_LOCALES, datePattern, instant, instants, mistyped, ZONES } from "./_dates.ts";
import {
  type FormatCall,
  type Overload,
  OVERLOADS,
  overloads,
  printedOr,
  type Subject,
} from "./_formats.ts";
import { invoke, only, type Receiver, receiver, routine, suite } from "./_routines.ts";

/** By Java's number for each. */
const STYLES = ["full", "long", "medium", "short"];
const WITH_ZONE = OVERLOADS.map((types): Overload => [...types, "TimeZone"]);
const PERIODS = ["Dates", "Weeks", "Months", "Quarters", "Years"];

const options: Subject["options"] = (
  random,
) => [datePattern(random), random.pick(DATE_LOCALES), random.pick(ZONES)];
const text: Subject["value"] = (random, ours, settings) =>
  random.chance(0.02)
    ? random.pick([null, "", " "])
    : mistyped(random, printedOr("1", () => invoke(ours, "format", [instant(random), settings])));

function receiverOf(type: string): Receiver {
  return receiver<[boolean, number]>({
    generate: args((random) => random.chance(0.7), (random: Random) => random.int(2, 3)),
    java: (...settings) => routine(`${type}Validator`).call("new(boolean,int)", ...settings),
    ours: (strict, style) =>
      new (Reflect.get(validator, `${type}Validator`))(strict, STYLES[style]),
  });
}

function calendar(millis: number, timeZone: string, locale: string): Expression {
  return new JavaClass("Calendar$Builder").call("new()").call("setLocale(Locale)", locale)
    .call("setTimeZone(TimeZone)", timeZone).call("setInstant(long)", millis).call("build()");
}

/** Java takes weeks and `LLLL` from the JVM's locale, whichever it is given, so that is set too. */
function inLocale(one: Check): Check {
  const setDefault = (locale: unknown): Expression =>
    new JavaClass("Locale").call("setDefault(Locale)", locale);
  return {
    ...one,
    java: (...call) => withValue(setDefault(call[3] ?? "en-US"), () => one.java(...call)),
  };
}

/** Checks a comparison of two `Calendar`s or, with a zone, two `Date`s. */
function comparison(type: string, unit: string, takesMonth = false): Check {
  const isDate = type === "Date";
  const signature = `compare${unit}(${isDate ? "Date,Date,TimeZone" : "Calendar,Calendar"}${
    takesMonth ? ",int" : ""
  })`;
  return check({
    name: signature,
    generate: (random: Random): [number, number, string, string, number] => [
      ...instants(random),
      random.pick(ZONES),
      random.pick(DATE_LOCALES),
      takesMonth ? random.int(1, 12) : 1,
    ],
    java: (a, b, timeZone, locale, month) =>
      routine(`${type}Validator`).call("getInstance()").call(
        signature,
        ...isDate
          ? [a, b, timeZone]
          : [calendar(a, timeZone, locale), calendar(b, timeZone, locale)],
        ...takesMonth ? [month] : [],
      ),
    ours: (a, b, timeZone, locale, monthOfFirstQuarter) =>
      invoke(Reflect.get(validator, `${type}Validator`).getInstance(), signature, [a, b, {
        timeZone,
        locale,
        monthOfFirstQuarter,
      }]),
  });
}

function dateSuite(type: string, checks: Check[], ...fixed: FormatCall[]): Suite {
  const [javaClass, Ours] = [
    routine(`${type}Validator`),
    Reflect.get(validator, `${type}Validator`),
  ];
  const subject: Subject = {
    on: receiverOf(type),
    start: "validate(String",
    options,
    value: text,
    fixed,
  };
  const shared = only(javaClass.call("getInstance()"), () => Ours.getInstance());
  return suite(javaClass, Ours, {
    sampleSize: 5,
    differences: dateDifferences,
    checks: [
      ...overloads(subject, [...OVERLOADS, ...WITH_ZONE]),
      {
        ...overloads({ ...subject, on: shared, fixed: [] }, [["Locale"]])[0],
        name: "getInstance()",
      },
      ...checks,
    ].map(inLocale),
  });
}

const periods = (type: string): Check[] => [
  ...PERIODS.map((unit) => comparison(type, unit)),
  comparison(type, "Quarters", true),
];
const call = (
  value: string,
  pattern: string,
): FormatCall => [[true, 3], value, pattern, "en-US", "UTC"];

export default [
  dateSuite(
    "Date",
    periods("Date"),
    call("1500-02-29", "yyyy-MM-dd"),
    call("10:NaN", "HH:mm"),
    call("300000", "yyyy"),
  ),
  dateSuite("Calendar", [
    ...periods("Calendar"),
    check({
      name: "adjustToTimeZone(Calendar,TimeZone)",
      generate: (
        random,
      ): [number, string, string] => [instant(random), random.pick(ZONES), random.pick(ZONES)],
      java: (millis, from, to) =>
        withValue(calendar(millis, from, "en-US"), (value) => [
          routine("CalendarValidator").call("adjustToTimeZone(Calendar,TimeZone)", value, to),
          value,
        ]),
      ours: (
        millis,
        timeZone,
        to,
      ) => [null, validator.CalendarValidator.adjustToTimeZone(millis, to, { timeZone })],
    }),
  ]),
  dateSuite(
    "Time",
    ["Time", "Seconds", "Minutes", "Hours"].map((unit) => comparison("Time", unit)),
  ),
  suite(routine("AbstractCalendarValidator"), validator.AbstractCalendarValidator, {
    sampleSize: 5,
    differences: dateDifferences,
    checks: [
      ...overloads({ on: receiverOf("Date"), start: "isValid(String", options, value: text }, [[
        "String",
        "Locale",
      ]]),
      ...["Date", "Time"].flatMap((type) =>
        overloads(
          {
            on: receiverOf(type),
            start: "format(Object",
            options,
            value: instant,
            toJava: (millis) => typed("Date", millis),
          },
          [["String", "Locale"], ...WITH_ZONE],
        ).map((one) => ({ ...one, name: `${type}Validator.${one.name}` }))
      ),
    ].map(inLocale),
  }),
];
