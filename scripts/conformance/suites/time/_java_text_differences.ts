/**
 * Where `SimpleDateFormat` differs from Java. The library is asked only for what other calls compare
 * with Java.
 *
 * @module
 */
import { encode } from "../../codec.ts";
import { SEPTEMBER } from "../../recurring_rows.ts";
import type { Difference, Mismatch } from "../../suite.ts";
import { type Read, readOurs, type Setting } from "./_java_text_calls.ts";

const test = "time/format/simple_date_format_test.ts";
const MAX_DATE = 8.64e15;
/** A number of ten digits or with an exponent, which may not fit 32 bits. */
const HUGE = /^(NaN|[-\u2212]?(\p{Nd}{10}|\p{Nd}+(E|\u00d710\^)\p{Nd}))/u;

interface Reading {
  setting: Setting;
  text: string;
  start: number;
  java: Read;
  ours: Read;
}

function reading(test: (call: Reading) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith("read") || java.throws || ours.throws) return false;
    const [setting, text, start] = args as [Setting, string, number];
    return test({ setting, text, start, java: java.value as Read, ours: ours.value as Read });
  };
}

function failsAt({ start, ours }: Reading, index: number): boolean {
  return encode(ours) === encode([null, start, index]);
}

/** Returns whether we read a text as we read it with `other` in each place of `word`. */
function readsLike({ setting, text, start, ours }: Reading, word: RegExp, other: string): boolean {
  const change = (part: string): string => part.replace(word, other);
  const [date, ...indexes] = ours;
  const moved = indexes.map((index) => index < 0 ? index : change(text.slice(0, index)).length);
  return indexes.every((index) => index <= text.length) && change(text) !== text &&
    encode([date, ...moved]) === encode(readOurs(setting, change(text), start));
}

export const DIFFERENCES: Difference[] = [
  {
    input: "A date before 1900, a zone's name, or a name of a month or of AM and PM",
    java: "the JDK's calendar and data",
    ours: "those of `FastDateFormat`, as above",
    reason: "host",
    test,
    onOtherHosts: true,
    // Bun and workerd have no name for London's winter.
    covers({ check, args, java, ours }): boolean {
      if (check !== "print zone names" || java.value !== "Greenwich Mean Time") return false;
      const [[, timeZone], date] = args as [Setting, number];
      const host = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "long" });
      return ours.value === "GMT" && !host.format(date).includes("Greenwich");
    },
  },
  {
    input: 'Parsing `"NaN"` or `"4294967297"` by `"s"`, or `"300000"` by `"yyyy"`',
    java: "0 seconds, 1 second; a date",
    ours: "`ParseError`",
    reason: "silence",
    test,
    covers(mismatch): boolean {
      const { check, args, java, ours } = mismatch;
      const isHugeAt = (index: number): boolean => HUGE.test(`${args[1]}`.slice(index));
      if (check === "parse(String)") {
        return ours.throws === "ParseError" &&
          (isHugeAt(ours.errorOffset!) || Math.abs(Number(java.value)) > MAX_DATE);
      }
      return reading((call) => {
        const { text, java: [date, end], ours: [, , errorIndex] } = call;
        // A year that overflows Java's long can land anywhere.
        const isBeyondDate = Math.abs(Number(date)) > MAX_DATE ||
          /\p{Nd}{9}|[E^]\p{Nd}/u.test(text);
        return (isHugeAt(errorIndex) && failsAt(call, errorIndex)) ||
          (date !== null && isBeyondDate && failsAt(call, end));
      })(mismatch);
    },
  },
  {
    input: 'Parsing `"2024-07-03"` by `"YYYY-MM-dd"` with `lenient: false`',
    java: "31 December 2023",
    ours: "`ParseError`",
    reason: "silence",
    test,
    covers: reading((call) => {
      const { setting: [pattern, , , lenient], java } = call;
      return !lenient && /Y[^y]*$/.test(pattern) && /[MLd]/.test(pattern) && java[0] !== null &&
        failsAt(call, java[1]);
    }),
  },
  {
    input: 'Parsing `"0 2024"` by `"yyyy YYYY"`',
    java: "2024 BC",
    ours: "2024",
    reason: "documented",
    test,
    covers: reading((call) =>
      /y[^Y]*Y[^y]*$/.test(call.setting[0]) && Number(call.java[0]) * Number(call.ours[0]) !== 0 &&
      [...call.text.matchAll(/[-\u2212]\d+|\b0+\b/g)].some(({ 0: year, index }) =>
        readsLike(call, new RegExp(`(?<=^.{${index}})${year}`), "1".padStart(year.length, "0"))
      )
    ),
  },
  {
    ...SEPTEMBER,
    test,
    covers: reading((call) => {
      const [, , locale, lenient] = call.setting;
      return lenient && locale.startsWith("en") &&
        (locale === "en-US"
          ? readsLike(call, /Sept/gi, "Sep")
          : readsLike(call, /Sep(?!t)/gi, "Sept"));
    }),
  },
  {
    input: 'Parsing `"ET"` or `"Eastern Time"` by `"z"`',
    java: "an error",
    ours: "the time of New York",
    reason: "input",
    test,
    covers: reading((call) =>
      call.java[0] === null && /^(ET|Eastern Time)/.test(call.text.slice(call.java[2])) &&
      (call.ours[0] === null
        ? call.ours[2] > call.java[2] && failsAt(call, Math.min(call.ours[2], call.text.length))
        : ["EST", "EDT", ...call.text.replace(/(?<=\d\d):/g, "").split(" ").slice(2)]
          .some((name) => readsLike(call, /\bET|Eastern Time/g, name)))
    ),
  },
  {
    input: 'Parsing `"WITA"` or `"Australian Central Daylight Time"` by `"z"`',
    java: "`WIT`, +09:00; +09:30",
    ours: "+08:00; +10:30",
    reason: "misread",
    test,
    covers: reading((call) =>
      readsLike(call, /WITA/g, "HKST") ||
      // Newfoundland's clocks were two hours ahead in 1988.
      (call.text.endsWith(" 1988") &&
        readsLike(call, /NDT|Newfoundland Daylight Time|Neufundland-Sommerzeit/g, "-0130")) ||
      readsLike(call, /Australian Central Daylight Time|Zentralaustralische Sommerzeit/g, "+1030")
    ),
  },
  {
    input: 'Parsing `"PST IST"` by `"z z"` in `Asia/Kolkata`, and formatting after it',
    java: "each name becomes the format's zone, so `IST` is Israel's",
    ours: "the format keeps its zone, so `IST` is India's",
    why: "A format is immutable, so that one can serve a whole program.",
    test,
    covers: reading((call) => {
      const { setting: [pattern, zone, ...rest], text, start, java } = call;
      return /[zZ] [zZ]/.test(pattern) &&
        encode(java) === encode(readOurs([pattern, "UTC", ...rest], text, start)) &&
        (zone === "Asia/Kolkata"
          ? readsLike(call, /IST$/, "India Standard Time")
          : readsLike(call, /ACDT$/, "Australian Central Daylight Time"));
    }),
  },
];
