/**
 * The names on which hosts' locale data differs from Java's, judged against `Intl` directly.
 *
 * @module
 */
import type { Difference } from "../../suite.ts";

const AM = Date.UTC(2024, 6, 3, 9);
const PM = Date.UTC(2024, 6, 3, 15);

type Part = "dayPeriod" | "month";

/** By locale: a part of a date, and Java's short names for it at some instants. */
export const JAVA_NAMES: Record<string, [Part, Record<string, number>]> = {
  "es-ES": ["dayPeriod", { "a.\u00a0m.": AM, "p.\u00a0m.": PM }],
  "pt-PT": ["dayPeriod", { "da manh\u00e3": AM, "da tarde": PM }],
  "ko-KR": ["dayPeriod", { "\uc624\uc804": AM, "\uc624\ud6c4": PM }],
  "en-IN": ["dayPeriod", { am: AM, pm: PM }],
  "fa": ["month", { "\u0641\u0648\u0631\u06cc\u0647\u0654": Date.UTC(2024, 1) }],
  "en-AU": ["month", { June: Date.UTC(2024, 5), July: AM, Sept: Date.UTC(2024, 8) }],
};

function hostName(locale: string, part: Part, date: number): string {
  const fields: Intl.DateTimeFormatOptions = part === "month"
    ? { month: "short", day: "numeric" }
    : { hour: "numeric", hour12: true };
  return new Intl.DateTimeFormat(locale, { ...fields, timeZone: "UTC", calendar: "gregory" })
    .formatToParts(date)
    .find(({ type }) => type === part)!.value;
}

/** Returns the host's word for one of the locale's {@linkcode JAVA_NAMES}. */
export function hostNameFor(locale: string, javaName: string): string {
  const [part, dates] = JAVA_NAMES[locale];
  return hostName(locale, part, dates[javaName]);
}

/** Returns the host's AM, PM and short months, in lower case. */
export function hostNames(locale: string): string[] {
  return [
    ...[AM, PM].map((date) => hostName(locale, "dayPeriod", date)),
    ...Array.from({ length: 12 }, (_, month) => hostName(locale, "month", Date.UTC(2024, month))),
  ].map((name) => name.toLowerCase());
}

/** Returns whether `ours` is `java` with the host's `name` in some places of `javaName`. */
export function hasNameFor(java: string, ours: string, javaName: string, name: string): boolean {
  const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const either = `(?:${escape(javaName)}|${escape(name)})`;
  return new RegExp(`^${java.split(javaName).map(escape).join(either)}$`).test(ours);
}

/** It covers nothing on a host whose `Intl` has Java's names. */
export const HOST_NAMES: Difference = {
  input: '`"a"` for a morning in `pt-PT`, on Node 20',
  java: "`da manhã`",
  ours: "`a.m.`",
  reason: "host",
  why: "likewise in `es-ES`, `ko-KR`, `en-IN` and `en-AU`",
  test: "time/format/_simple/printer_test.ts",
  onOtherHosts: true,
  covers({ check, args, java, ours }): boolean {
    if (!/^(print|format)/.test(check) || java.throws || ours.throws) return false;
    // FastDateFormat's checks have a locale in this place, and DateFormatUtils's have options.
    const locale = (args[2] as { locale?: string }).locale ?? `${args[2]}`;
    return Object.keys(JAVA_NAMES[locale]?.[1] ?? {}).some((name) =>
      hasNameFor(`${java.value}`, `${ours.value}`, name, hostNameFor(locale, name))
    );
  },
};
