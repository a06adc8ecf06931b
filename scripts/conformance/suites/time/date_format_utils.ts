import * as time from "@commons-ts/lang/time";
import { JavaClass } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import { anyLocale, anyPattern } from "./_date_patterns.ts";
import { HOST_NAMES } from "./_host_names.ts";
import { calendar } from "./_in_zone.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.DateFormatUtils");
/** Zones on which every release of the database agrees. `FastDateFormat`'s suite has them all. */
const ZONES = ["UTC", "GMT+05:30", "America/New_York", "Europe/Berlin", "Australia/Lord_Howe"];

type Args = [date: number, pattern: string | null, options: Record<string, string>];

function formatting(method: "format" | "formatUTC", type: string, extra: string[]): Check {
  const name = `${method}(${[type, "String", ...extra]})`;
  return check<Args>({
    name,
    generate: (random) => [
      random.int(Date.UTC(1970, 0), Date.UTC(2025, 0)),
      random.chance(0.03) ? null : anyPattern(random, "GyMLdDEuaHhmsSZX"),
      {
        ...extra.includes("TimeZone") && { timeZone: random.pick(ZONES) },
        ...extra.includes("Locale") && { locale: anyLocale(random) },
      },
    ],
    java: (date, pattern, options) =>
      JAVA.call(
        name,
        type === "Calendar" ? calendar(date, options.timeZone ?? "UTC") : date,
        pattern,
        ...Object.values(options),
      ),
    ours: (date, pattern, options) =>
      time[method](type === "long" ? date : new Date(date), pattern!, {
        ...method === "format" && { timeZone: "UTC" },
        locale: "en-US",
        ...options,
      }),
  });
}

const CONSTANTS = Object.entries(time).filter(([name]) => name.endsWith("_FORMAT"));

export default {
  javaClass: JAVA,
  counterpart: time,
  recording: "time/testdata/date_format_utils.jsonl",
  sampleSize: 4,
  checks: [
    ...["long", "Date", "Calendar"].flatMap((type) =>
      [[], ["Locale"], ["TimeZone"], ["TimeZone", "Locale"]]
        .map((extra) => formatting("format", type, extra))
    ),
    ...["long", "Date"].flatMap((type) =>
      [[], ["Locale"]].map((extra) => formatting("formatUTC", type, extra))
    ),
    ...CONSTANTS.map(([name, format]) =>
      check({
        name,
        once: true,
        generate: () => [],
        java: () => JAVA.field(name).call("getPattern()"),
        ours: () => (format as time.FastDateFormat).getPattern(),
      })
    ),
  ],
  differences: [HOST_NAMES],
} satisfies Suite;
