/**
 * Prints what was found in the files, and what was not.
 *
 * @module
 */
import { CircularRange } from "@commons-ts/lang/range";
import { abbreviate, abbreviateMiddle } from "@commons-ts/lang/strings";
import {
  DateTimeFormatter,
  formatDuration,
  formatDurationWords,
  getFragmentInHours,
} from "@commons-ts/lang/time";
import type { Messages, Tally } from "./tally.ts";
import { print, printAside, printTable } from "./terminal.ts";
import { type Examples, longestSilences, Timeline } from "./timeline.ts";

/** Hours on a 24-hour circle: the range runs from 22 over midnight to 5. */
const NIGHT = CircularRange.between(0, 23, 22, 5);

/** A file, with the one timeline that fits it, several that fit equally well, or none. */
interface Log {
  readonly tally: Tally;
  readonly timelines: Timeline[];
  /** What starts a line about it: its name, if there are several. */
  readonly label: string;
}

/** Prints the report, and what it needs to tell the times that it could not. */
export function printReport(
  tallies: Tally[],
  messages: Messages,
  { timeZone, pattern }: { timeZone: string; pattern: string | null },
): void {
  const logs = tallies.map((tally) => ({
    tally,
    timelines: tally.bestTimelines(),
    label: tallies.length > 1 ? `${tally.file}: ` : "",
  })).map((log, _, logs) => settleByOthers(log, logs));
  logs.forEach(printSummary);
  printMessages(messages);
  const timed = logs.filter(isTimed);
  const dated = timed.filter(({ timelines }) => timelines[0].format.lacks !== "date");
  if (dated.length > 0) printTimes(dated.flatMap(({ timelines }) => timelines), "", timeZone);
  // Times with no date cannot be put in order with those of another file.
  for (const log of timed) if (!dated.includes(log)) printTimes(log.timelines, log.label, timeZone);
  for (const log of logs) if (!isTimed(log) && log.tally.lines > 0) printNeeds(log, pattern);
}

function isTimed({ timelines }: Log): boolean {
  return timelines.length === 1 && timelines[0].count > 0;
}

/** A file of the first days of a month can take the order of day and month from its siblings. */
function settleByOthers(log: Log, logs: Log[]): Log {
  const patterns = logs.filter(isTimed).map(({ timelines }) => timelines[0].format.pattern);
  const timelines = log.timelines.filter(({ format }) => patterns.includes(format.pattern));
  if (log.timelines.length === 1 || timelines.length !== 1) return log;
  printAside(`Warning: ${log.label}The order of day and month is taken from the other files.`);
  return { ...log, timelines };
}

function printSummary(log: Log): void {
  const { tally: { lines, undecoded }, timelines: [timeline], label } = log;
  const timed = isTimed(log) && `, ${timeline.count} with a time like "${timeline.format.pattern}"`;
  print(`${label}${lines} lines${timed || ""}`);
  if (undecoded > 0) {
    const advice = "If the file is not UTF-8, pass --encoding.";
    printAside(
      `Warning: ${label}${undecoded} of the lines have bytes that do not decode. ${advice}`,
    );
  }
  if (log.timelines.length !== 1) return;
  const { untimed, otherFormat, partlyRead, unread, isTrusted, stepsBack } = timeline;
  if (otherFormat.count === 0) printExample("Lines with no time", untimed);
  printExample("Lines left out of the times, which seem to have another format", otherFormat);
  printExample(
    `Lines ${isTrusted ? "whose time may be wrong" : "left out of the times"}, ` +
      `as text such as "${unread}" was not understood`,
    partlyRead,
  );
  printExample(
    "Lines where the clock goes back by over a day, so the span may be wrong",
    stepsBack,
  );
}

function printExample(title: string, { count, first }: Examples): void {
  if (count > 0) print(`  ${title}: ${count}. The first:`, `    ${abbreviate(first.trim(), 96)}`);
}

function printNeeds({ timelines, label }: Log, pattern: string | null): void {
  if (timelines.length > 1 && timelines[0].count > 0) {
    const isOrder = timelines[0].format.pattern !== timelines[1].format.pattern;
    const doubt = isOrder ? "The order of day, month and year" : "The language of the names";
    print("", `${label}${doubt} is ambiguous. For times, pass one of:`);
    for (const { format } of timelines) {
      print(isOrder ? `  --pattern "${format.pattern}"` : `  --locale ${format.locale ?? "en"}`);
    }
    return;
  }
  const sought = pattern ? `a time like "${pattern}"` : "a time in a known format";
  const reason = timelines.length > 0
    ? `The times were understood only in part, without "${timelines[0].unread}".`
    : `None of the first lines has ${sought}.`;
  const zone = timelines[0]?.unread?.match(/^[A-Z]+$/) ? ", and its zone with --zone" : "";
  print("", label + reason, `For times, pass the log's date pattern with --pattern${zone}.`);
}

function printMessages({ counts, shortBy }: Messages): void {
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 10);
  const caveat = shortBy > 0 ? ` (each count may be ${shortBy} short)` : "";
  printTable(
    `Most frequent messages${caveat}`,
    top.map(([message, count]) => [abbreviateMiddle(message, "...", 90), `${count}`]),
  );
}

function printTimes(timelines: Timeline[], label: string, timeZone: string): void {
  const [{ format: { pattern, lacks } }] = timelines;
  const isSinceBoot = pattern === "bootSeconds";
  const shown = lacks === "date" ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss";
  const show = isSinceBoot
    ? (time: number): string => formatDuration(time, "HH:mm:ss.SSS")
    : DateTimeFormatter.ofPattern(shown, { timeZone }).format;
  const times = Timeline.merge(timelines);
  const [first, last] = [times[0], times[times.length - 1]];
  const span: [string, string][] = [
    ["First", show(first)],
    ["Last", show(last)],
    ["Length", inWords(last - first)],
  ];
  if (!isSinceBoot) span.push(["Lines from 22:00 to 05:59", countAtNight(times, timeZone)]);
  printTable(`${label}Time span ${isSinceBoot ? "since boot" : `in ${timeZone}`}`, span);
  printTable(
    `${label}Longest silences`,
    longestSilences(times, 3).map(({ start, millis }) => [`after ${show(start)}`, inWords(millis)]),
  );
  if (timelines.some(({ format }) => format.lacks === "year")) {
    print("", "The times have no year. To set that of the first line, pass --year.");
  }
  if (lacks === "date" && !isSinceBoot) {
    print("", "The times have no date, so no silence counts as a day or more.");
  }
}

function countAtNight(times: Float64Array, timeZone: string): string {
  const isNight = (time: number): boolean =>
    NIGHT.contains(getFragmentInHours(time, "day", { timeZone }));
  return `${times.reduce((sum, time) => isNight(time) ? sum + 1 : sum, 0)} of ${times.length}`;
}

function inWords(millis: number): string {
  return millis > 0 && millis < 1000 ? `${millis} ms` : formatDurationWords(millis, true, true);
}
