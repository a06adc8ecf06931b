/**
 * Reports on a log: its most frequent messages, its time span and its longest silences.
 *
 *     npm start -- [FILE] [--pattern "yyyy-MM-dd HH:mm:ss"] [--zone Europe/Berlin]
 *
 * @module
 */
import { parseArgs, stripVTControlCharacters } from "node:util";
import { getRootCauseMessage } from "@commons-ts/lang/exception";
import { CircularRange } from "@commons-ts/lang/range";
import {
  abbreviate,
  isNotBlank,
  leftPad,
  normalizeSpace,
  rightPad,
  split,
} from "@commons-ts/lang/strings";
import { FastDateFormat, formatDurationWords, getFragmentInHours } from "@commons-ts/lang/time";

/** Hours on a 24-hour circle: the range runs from 22 over midnight to 5. */
const NIGHT = CircularRange.between(0, 23, 22, 5);

interface Entry {
  time: number | undefined;
  message: string;
}

/** Reads UTF-8 or UTF-16. The decoder drops a byte-order mark, and refuses any other encoding. */
function readLines(file: string | URL): string[] {
  const bytes = Deno.readFileSync(file);
  const zero = bytes.subarray(0, 2).indexOf(0);
  const encoding = bytes[0] === 0xff || zero === 1
    ? "utf-16le"
    : bytes[0] === 0xfe || zero === 0
    ? "utf-16be"
    : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return split(stripVTControlCharacters(text), "\r\n").map((line) => normalizeSpace(line)).filter(
      isNotBlank,
    );
  } catch {
    throw new Error(`${file} is neither UTF-8 nor UTF-16: save it as UTF-8`);
  }
}

/** Splits off the time at the start of a line. A line without one is all message. */
function parseEntry(line: string, format: FastDateFormat): Entry {
  const position = { index: 0 };
  const time = format.parse(line, position)?.getTime();
  return { time, message: line.slice(position.index).trim() };
}

function printTable(
  title: string,
  rows: [label: string, value: string][],
): void {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  console.log(`\n${title}`);
  for (const [label, value] of rows) {
    console.log(`  ${rightPad(label, width(0))}  ${leftPad(value, width(1))}`);
  }
}

function printMessages(entries: Entry[]): void {
  // Messages that differ only in their numbers count as one.
  const groups = Map.groupBy(
    entries,
    ({ message }) => message.replace(/\b\d+\b/g, "#"),
  );
  const top = [...groups].sort((a, b) => b[1].length - a[1].length).slice(
    0,
    10,
  );
  printTable(
    "Most frequent messages",
    top.map(([text, { length }]) => [abbreviate(text, 70), `${length}`]),
  );
}

function printTimes(times: number[], format: FastDateFormat): void {
  const words = (millis: number): string => formatDurationWords(millis, true, true);
  const [first, last] = [times[0], times[times.length - 1]];
  const options = { timeZone: format.getTimeZone() };
  const atNight = times.filter((time) => NIGHT.contains(getFragmentInHours(time, "day", options)));
  printTable(`Time span in ${options.timeZone}`, [
    ["First", format.format(first)],
    ["Last", format.format(last)],
    ["Length", words(last - first)],
    ["Lines from 22:00 to 05:59", `${atNight.length} of ${times.length}`],
  ]);
  const silences = times.slice(1).map((end, i) => ({
    start: times[i],
    millis: end - times[i],
  }));
  const longest = silences.filter(({ millis }) => millis > 0).sort((a, b) => b.millis - a.millis)
    .slice(0, 3);
  if (longest.length === 0) return;
  printTable(
    "Longest silences",
    longest.map((
      { start, millis },
    ) => [`after ${format.format(start)}`, words(millis)]),
  );
}

try {
  const { values: { pattern, zone }, positionals: files } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      pattern: { type: "string", default: "yyyy-MM-dd HH:mm:ss" },
      zone: { type: "string", default: "UTC" },
    },
  });
  if (files.length > 1) {
    throw new Error(`expected one file, got ${files.length}`);
  }
  const format = FastDateFormat.getInstance(pattern, {
    timeZone: zone,
    locale: "en-US",
    strict: true,
  });
  const lines = readLines(files[0] ?? new URL("sample.log", import.meta.url));
  const entries = lines.map((line) => parseEntry(line, format));
  const times = entries.flatMap(({ time }) => time ?? []).sort((a, b) => a - b);

  console.log(
    `${lines.length} lines, ${times.length} starting with a time like "${pattern}"`,
  );
  if (entries.length > 0) printMessages(entries);
  if (times.length > 0) printTimes(times, format);
  else if (entries.length > 0) {
    console.log("\nFor times, pass the log's date pattern with --pattern.");
  }
} catch (error) {
  console.error(`Cannot report on the log. ${getRootCauseMessage(error)}`);
  Deno.exit(1);
}
