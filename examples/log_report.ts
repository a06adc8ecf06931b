/**
 * Reports on a log: its most frequent messages, its time span and its longest silences.
 *
 *     npm start -- [FILE] [--help]
 *
 * @module
 */
import { getRootCauseMessage } from "@commons-ts/lang/exception";
import { DefaultParser, HelpFormatter, Option, Options } from "@commons-ts/lang/extras/cli";
import { CircularRange } from "@commons-ts/lang/range";
import { abbreviateMiddle, leftPad, rightPad } from "@commons-ts/lang/strings";
import {
  DateTimeFormatter,
  detectDateFormat,
  type DetectDateFormatOptions,
  type DetectedDateFormat,
  formatDurationWords,
  getFragmentInHours,
  lintPattern,
} from "@commons-ts/lang/time";
import { fromCallersFolder, readLines } from "./log_report/lines.ts";
import { longestSilences, type Messages, Tally, type Timeline } from "./log_report/tally.ts";

/** Hours on a 24-hour circle: the range runs from 22 over midnight to 5. */
const NIGHT = CircularRange.between(0, 23, 22, 5);

const SAMPLE_LINES = 1000;

const YEAR = Option.builder().longOpt("year").hasArg().converter(Number)
  .desc("The year of the first line, if the times have none").get();

const OPTIONS = new Options()
  .addOption(null, "pattern", true, 'Such as "dd/MM/yyyy HH:mm:ss". Default: detected')
  .addOption(null, "zone", true, "For the report, and times with no zone. Default: UTC")
  .addOption(YEAR)
  .addOption(null, "locale", true, "For the names in --pattern. Default: en-US")
  .addOption(null, "encoding", true, "Such as windows-1252. Default: UTF-8 or UTF-16")
  .addOption("h", "help", false, "Print this help");

function warn(message: string): void {
  console.error(`Warning: ${message}`);
}

/** Step 1: detects the format. Where day and month could be swapped, there are several. */
function detect(sample: string[], options: DetectDateFormatOptions): readonly DetectedDateFormat[] {
  const detected = detectDateFormat(sample, options);
  const formats = detected?.isAmbiguous ? detected.candidates : detected ? [detected] : [];
  // A unit such as "epochMillis" can stand in for a pattern, and has no letters to lint.
  if (options.pattern && !options.pattern.startsWith("epoch")) {
    const syntax = formats[0]?.syntax === "FastDateFormat" ? "FastDateFormat" : "DateTimeFormatter";
    for (const { message } of lintPattern(options.pattern, { syntax })) warn(message);
  }
  return formats;
}

/** Step 2: streams the log through every format, so that any line can settle which one is right. */
async function readLog(
  batches: AsyncGenerator<string[]>,
  options: DetectDateFormatOptions,
): Promise<Tally> {
  let head: string[] = [];
  while (head.length < SAMPLE_LINES) {
    const { done, value } = await batches.next();
    if (done) break;
    head = head.concat(value);
  }
  const tally = new Tally(detect(head.slice(0, SAMPLE_LINES), options));
  tally.add(head);
  for await (const lines of batches) tally.add(lines);
  return tally;
}

/** Step 3: prints the report, or what it needs to tell the times. */
function printReport(tally: Tally, timeZone: string, pattern: string | null): void {
  if (tally.undecoded > 0) {
    const advice = "If the file is not UTF-8, pass --encoding.";
    warn(`${tally.undecoded} of the lines have bytes that do not decode. ${advice}`);
  }
  const [timeline, ...rivals] = tally.bestTimelines();
  const isTimed = timeline && rivals.length === 0;
  const timed = isTimed ? `, ${timeline.count} with a time like "${timeline.format.pattern}"` : "";
  console.log(`${tally.lines} lines${timed}`);
  if (tally.lines === 0) return;
  printMessages(tally.messages);
  if (isTimed) {
    printTimes(timeline, timeZone);
  } else if (timeline) {
    console.log("\nThe order of day, month and year is ambiguous. For times, pass one of:");
    for (const { format } of [timeline, ...rivals]) console.log(`  --pattern "${format.pattern}"`);
  } else {
    const sought = pattern ? `a time like "${pattern}"` : "a time in a known format";
    console.log(`\nNone of the first ${SAMPLE_LINES} lines has ${sought}.`);
    console.log("For times, pass the log's date pattern with --pattern.");
  }
}

function printMessages({ counts, shortBy }: Messages): void {
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 10);
  const caveat = shortBy > 0 ? ` (each count may be ${shortBy} short)` : "";
  printTable(
    `Most frequent messages${caveat}`,
    top.map(([message, count]) => [abbreviateMiddle(message, "...", 90), `${count}`]),
  );
}

function printTimes(timeline: Timeline, timeZone: string): void {
  const { lacks } = timeline.format;
  const pattern = lacks === "date" ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss";
  const shown = DateTimeFormatter.ofPattern(pattern, { timeZone });
  const times = timeline.sorted();
  const [first, last] = [times[0], times[times.length - 1]];
  const isNight = (time: number): boolean =>
    NIGHT.contains(getFragmentInHours(time, "day", { timeZone }));
  const atNight = times.reduce((count, time) => isNight(time) ? count + 1 : count, 0);
  printTable(`Time span in ${timeZone}`, [
    ["First", shown.format(first)],
    ["Last", shown.format(last)],
    ["Length", inWords(last - first)],
    ["Lines from 22:00 to 05:59", `${atNight} of ${times.length}`],
  ]);
  const silences = longestSilences(times, 3);
  printTable(
    "Longest silences",
    silences.map(({ start, millis }) => [`after ${shown.format(start)}`, inWords(millis)]),
  );
  if (lacks === "year") {
    console.log("\nThe times have no year. To set that of the first line, pass --year.");
  }
  if (lacks === "date") {
    console.log("\nThe times have no date, so no silence counts as a day or more.");
  }
}

function inWords(millis: number): string {
  return millis > 0 && millis < 1000 ? `${millis} ms` : formatDurationWords(millis, true, true);
}

function printTable(title: string, rows: [label: string, value: string][]): void {
  if (rows.length === 0) return;
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  console.log(`\n${title}`);
  for (const [label, value] of rows) {
    console.log(`  ${rightPad(label, width(0))}  ${leftPad(value, width(1))}`);
  }
}

async function main(args: string[]): Promise<void> {
  const line = new DefaultParser().parse(OPTIONS, args);
  if (line.hasOption("help")) {
    const about = "Reports on a log, or with no FILE on a sample. A .gz file is unpacked.";
    return new HelpFormatter().printHelp("npm start -- [FILE] [options]", about, OPTIONS, null);
  }
  const files = line.getArgs();
  if (files.length > 1) throw new Error(`expected one file, got ${files.length}`);
  const path = files.length > 0
    ? fromCallersFolder(files[0])
    : new URL("sample.log", import.meta.url);
  const options = {
    pattern: line.getOptionValue("pattern"),
    timeZone: line.getOptionValue("zone", "UTC"),
    year: line.getParsedOptionValue(YEAR),
    locale: line.getOptionValue("locale"),
  };
  const tally = await readLog(readLines(path, line.getOptionValue("encoding", "utf-8")), options);
  printReport(tally, options.timeZone, options.pattern);
}

try {
  await main(Deno.args);
} catch (error) {
  console.error(`Cannot report on the log. ${getRootCauseMessage(error)}`);
  Deno.exit(1);
}
