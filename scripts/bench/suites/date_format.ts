/**
 * Formatting and parsing in America/New_York, over 4,096 random instants of 2000 to 2030, or as many
 * in the order of a log. Each peer gets whatever can be prepared once (a formatter, a zone), and its
 * quickest way to do the job. Ours is `FastDateFormat` unless a row names another class.
 *
 * @module
 */
import { DateTimeFormatter, FastDateFormat, SimpleDateFormat } from "@commons-ts/lang/time";
import { tz } from "@date-fns/tz";
import * as joda from "@js-joda/core";
import { Locale } from "@js-joda/locale";
import "@js-joda/locale_en-us";
import "@js-joda/timezone";
import * as dateFns from "date-fns";
import { DateTime, IANAZone } from "luxon";
import moment from "moment-timezone";
import { type Workload, workload } from "../workload.ts";
import { INSTANTS, LOG_INSTANTS, PATTERN, TIME_ZONE as timeZone } from "./_dates.ts";

const locale = "en-US";
const hasTemporal = typeof Temporal !== "undefined";

const jodaZone = joda.ZoneId.of(timeZone);
const luxonOptions = { zone: IANAZone.create(timeZone), locale };
const dateFnsOptions = { in: tz(timeZone) };

/** One layout in the pattern language of each library. */
interface Layout {
  java: string;
  moment: string;
}

const NUMBERS: Layout = { java: PATTERN, moment: "YYYY-MM-DD HH:mm:ss.SSS" };
const OFFSET: Layout = {
  java: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  moment: "YYYY-MM-DD[T]HH:mm:ss.SSSZ",
};
const NAMES: Layout = {
  java: "EEE, d MMMM yyyy hh:mm:ss a Z",
  moment: "ddd, D MMMM YYYY hh:mm:ss A ZZ",
};
const ZONE_NAME: Layout = {
  java: "EEE MMM dd HH:mm:ss zzz yyyy",
  moment: "ddd MMM DD HH:mm:ss z YYYY",
};

type Format = FastDateFormat | SimpleDateFormat | DateTimeFormatter;

/** A class, and the instants that it is given. `label` ends the name of each of its rows. */
interface Variant {
  label: string;
  create(pattern: string, options: object): Format;
  instants: number[];
}

const SCATTERED: Variant = { label: "", create: FastDateFormat.getInstance, instants: INSTANTS };
const JAVA_TIME: Variant = {
  label: ", DateTimeFormatter",
  create: DateTimeFormatter.ofPattern,
  instants: INSTANTS,
};

const JAVA_TEXT: Variant = {
  label: ", SimpleDateFormat",
  create: (pattern, options) => new SimpleDateFormat(pattern, options),
  instants: INSTANTS,
};

function inLogOrder(variant: Variant): Variant {
  return { ...variant, label: ` in log order${variant.label}`, instants: LOG_INSTANTS };
}

function ourFormat({ java }: Layout, variant: Variant): Format {
  return variant.create(java, { timeZone, locale });
}

function jodaFormat({ java }: Layout): joda.DateTimeFormatter {
  return joda.DateTimeFormatter.ofPattern(java).withLocale(Locale.US);
}

/** The slowest peers take minutes, so only the headline rows have them. */
function formatting(name: string, layout: Layout, variant: Variant, others = {}): Workload {
  const [ours, theirs] = [ourFormat(layout, variant), jodaFormat(layout)];
  return workload({
    name: name + variant.label,
    inputs: variant.instants,
    contenders: {
      ours: (millis) => ours.format(millis),
      "js-joda": (millis) => theirs.format(joda.Instant.ofEpochMilli(millis).atZone(jodaZone)),
      "moment-timezone": (millis) => moment.tz(millis, timeZone).format(layout.moment),
      ...others,
    },
  });
}

/** Parses to epoch milliseconds, unless `others` replaces every contender. */
function parsing(name: string, layout: Layout, variant: Variant, others = {}): Workload {
  const [ours, theirs] = [ourFormat(layout, variant), jodaFormat(layout)];
  const isLocal = layout === NUMBERS;
  // The libraries choose differently in the hour that repeats each autumn, so it is left out.
  const texts = variant.instants.map((millis) => ours.format(millis))
    .filter((text) => !isLocal || !/-(10-[23].|11-0.) 01/.test(text));
  return workload({
    name: name + variant.label,
    inputs: texts,
    comparable: Number,
    contenders: {
      ours: (text) => ours.parseMillis(text),
      "js-joda": isLocal
        ? jodaParse
        : (text) => joda.ZonedDateTime.parse(text, theirs).toInstant().toEpochMilli(),
      ...others,
    },
  });
}

/** Here every contender makes a `Date`. */
function parsingToDate(variant: Variant, others = {}): Workload {
  const ours = ourFormat(NUMBERS, variant);
  return parsing("parse", NUMBERS, variant, {
    ours: (text: string) => ours.parse(text),
    "js-joda": (text: string) => new Date(jodaParse(text)),
    ...ifTemporal((text: string) => new Date(temporalParse(text))),
    ...others,
  });
}

/** What no `parse` can beat. */
function floor({ label, instants }: Variant): Workload {
  return workload({
    name: `the floor of parse${label}: new Date alone`,
    inputs: instants,
    comparable: Number,
    contenders: { ours: (millis) => new Date(millis) },
  });
}

// Intl and Temporal have no patterns. Swedish dates and ISO strings come closest to the layouts.
const swedish = new Intl.DateTimeFormat("sv-SE", {
  timeZone,
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
  fractionalSecondDigits: 3,
});

function ifTemporal<T>(run: T): { Temporal: T | undefined } {
  return { Temporal: hasTemporal ? run : undefined };
}

function temporalParse(text: string): number {
  return Temporal.PlainDateTime.from(text).toZonedDateTime(timeZone).epochMilliseconds;
}

function jodaParse(text: string): number {
  return joda.LocalDateTime.parse(text, jodaNumbers).atZone(jodaZone).toInstant().toEpochMilli();
}

const jodaNumbers = jodaFormat(NUMBERS);
const luxonParser = DateTime.buildFormatParser(NUMBERS.java, luxonOptions);
const zoneNames = ourFormat(ZONE_NAME, SCATTERED);
const { ISO_INSTANT } = DateTimeFormatter;

export default [
  formatting("format", NUMBERS, SCATTERED, {
    Luxon: (millis: number) => DateTime.fromMillis(millis, luxonOptions).toFormat(NUMBERS.java),
    "date-fns": (millis: number) => dateFns.format(millis, NUMBERS.java, dateFnsOptions),
    Intl: (millis: number) => swedish.format(millis).replace(",", "."),
    ...ifTemporal((millis: number) =>
      new Temporal.Instant(BigInt(millis) * 1_000_000n).toZonedDateTimeISO(timeZone)
        .toPlainDateTime().toString({ fractionalSecondDigits: 3 }).replace("T", " ")
    ),
  }),
  ...[JAVA_TIME, JAVA_TEXT, inLogOrder(SCATTERED), inLogOrder(JAVA_TIME)]
    .map((variant) => formatting("format", NUMBERS, variant)),
  parsingToDate(SCATTERED, {
    "moment-timezone": (text: string) => moment.tz(text, NUMBERS.moment, timeZone).toDate(),
    Luxon: (text: string) => DateTime.fromFormatParser(text, luxonParser, luxonOptions).toJSDate(),
    "date-fns": (text: string) => dateFns.parse(text, NUMBERS.java, 0, dateFnsOptions),
  }),
  ...[JAVA_TIME, JAVA_TEXT, inLogOrder(SCATTERED), inLogOrder(JAVA_TIME)]
    .map((variant) => parsingToDate(variant)),
  ...[SCATTERED, inLogOrder(SCATTERED)].map(floor),
  ...[SCATTERED, JAVA_TIME]
    .map((variant) =>
      parsing("parse to milliseconds", NUMBERS, variant, ifTemporal(temporalParse))
    ),
  formatting(
    "format with an offset",
    OFFSET,
    SCATTERED,
    ifTemporal((millis: number) =>
      Temporal.Instant.fromEpochMilliseconds(millis)
        .toString({ timeZone, fractionalSecondDigits: 3 })
    ),
  ),
  parsing("parse with an offset", OFFSET, SCATTERED, {
    "Date.parse": (text: string) => Date.parse(text),
    ...ifTemporal((text: string) => Temporal.Instant.from(text).epochMilliseconds),
  }),
  workload({
    name: "parse by ISO_INSTANT, DateTimeFormatter",
    inputs: INSTANTS.map((millis) => new Date(millis).toISOString()),
    contenders: {
      ours: (text) => ISO_INSTANT.parseMillis(text),
      "js-joda": (text) => joda.Instant.parse(text).toEpochMilli(),
      "Date.parse": (text) => Date.parse(text),
      ...ifTemporal((text: string) => Temporal.Instant.from(text).epochMilliseconds),
    },
  }),
  workload({
    name: "format by ISO_INSTANT in log order, DateTimeFormatter",
    // On a whole second, only Date prints a fraction.
    inputs: LOG_INSTANTS.filter((millis) => millis % 1000 !== 0),
    contenders: {
      ours: (millis) => ISO_INSTANT.format(millis),
      "js-joda": (millis) => joda.Instant.ofEpochMilli(millis).toString(),
      toISOString: (millis) => new Date(millis).toISOString(),
    },
  }),
  formatting("format with names", NAMES, SCATTERED),
  parsing("parse with names", NAMES, SCATTERED),
  // js-joda does not print EST and EDT, and only Date reads them.
  formatting("format with a zone name", ZONE_NAME, SCATTERED, { "js-joda": undefined }),
  workload({
    name: "parse with a zone name",
    inputs: INSTANTS.map((millis) => zoneNames.format(millis)),
    comparable: Number,
    contenders: {
      ours: (text) => zoneNames.parseMillis(text),
      "Date.parse": Date.parse,
    },
  }),
];
