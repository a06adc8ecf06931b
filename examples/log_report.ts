/**
 * Reports on a log: its most frequent messages, its time span and its longest silences.
 *
 *     npm start -- [FILE...] [--help]
 *     deno run -RE --import-map <URL>/import_map.json <URL>/examples/log_report.ts app.log
 *
 * @module
 */
import { getRootCauseMessage } from "@commons-ts/lang/exception";
import { DefaultParser, HelpFormatter, Option, Options } from "@commons-ts/lang/extras/cli";
import {
  detectDateFormat,
  type DetectDateFormatOptions,
  type DetectedDateFormat,
  lintPattern,
} from "@commons-ts/lang/time";
import { fileURLToPath } from "node:url";
import { readBytes, STDIN } from "./log_report/bytes.ts";
import { readLines } from "./log_report/lines.ts";
import { printReport } from "./log_report/report.ts";
import { Messages, Tally } from "./log_report/tally.ts";
import { print, printAside } from "./log_report/terminal.ts";
import { Timeline } from "./log_report/timeline.ts";

const SAMPLE_LINES = 1000;
const MILLIS_PER_YEAR = 365.25 * 86_400_000;

const YEAR = Option.builder().longOpt("year").hasArg().converter(Number)
  .desc("The year of the first line, if the times have none").get();

const OPTIONS = new Options()
  .addOption(null, "pattern", true, 'Such as "dd/MM/yyyy HH:mm:ss". Default: detected')
  .addOption(null, "zone", true, "For the report, and times with no zone. Default: UTC")
  .addOption(YEAR)
  .addOption(null, "locale", true, "For the names of months. Default: detected")
  .addOption(null, "encoding", true, "Such as windows-1252. Default: UTF-8 or UTF-16")
  .addOption("h", "help", false, "Print this help");

const ABOUT = "Reports on logs, which may be gzipped. The FILE - is standard input. " +
  "With no FILE it reads a pipe, or else a sample.";

/** Reads the files of a log one after the other, and counts their messages together. */
class LogReader {
  readonly messages = new Messages();
  private readonly options: DetectDateFormatOptions;
  private readonly encoding: string;
  /** The first time of the last file that had no years. */
  private lastStart: number | undefined;

  constructor(options: DetectDateFormatOptions, encoding: string) {
    this.options = options;
    this.encoding = encoding;
  }

  /** Streams a file through every format that fits its start, so that any line can settle it. */
  async read(file: string): Promise<Tally> {
    try {
      const batches = readLines(readBytes(file), this.encoding);
      let head: string[] = [];
      while (head.length < SAMPLE_LINES) {
        const { done, value } = await batches.next();
        if (done) break;
        head = head.concat(value);
      }
      const timelines = this.detect(head.slice(0, SAMPLE_LINES))
        .map((format) => new Timeline(format, this.options.pattern != null));
      const tally = new Tally(file, timelines, this.messages);
      tally.add(head);
      for await (const lines of batches) tally.add(lines);
      return tally;
    } catch (error) {
      const name = file === STDIN ? "standard input" : file;
      throw new Error(`Cannot report on ${name}. ${getRootCauseMessage(error)}`);
    }
  }

  /** `--year` is that of the first file. Each other starts as near as it can to the one before. */
  private detect(sample: string[]): readonly DetectedDateFormat[] {
    const formats = formatsOf(sample, this.options);
    const { year } = this.options;
    if (year == null || formats[0]?.lacks !== "year") return formats;
    const start = sample.map(formats[0].find).find(Boolean)!.date.getTime();
    const years = Math.round(((this.lastStart ?? start) - start) / MILLIS_PER_YEAR);
    this.lastStart = start + years * MILLIS_PER_YEAR;
    return years === 0 ? formats : formatsOf(sample, { ...this.options, year: year + years });
  }
}

/** Where day and month could be swapped, or a name is in two languages, there are several. */
function formatsOf(
  sample: string[],
  options: DetectDateFormatOptions,
): readonly DetectedDateFormat[] {
  const detected = detectDateFormat(sample, options);
  return detected?.isAmbiguous ? detected.candidates : detected ? [detected] : [];
}

function lint(pattern: string, [tally]: Tally[]): void {
  // A unit such as "epochMillis" can stand in for a pattern, and has no letters to lint.
  if (/^(epoch|boot)/.test(pattern)) return;
  const isOlder = tally.bestTimelines()[0]?.format.syntax === "FastDateFormat";
  const syntax = isOlder ? "FastDateFormat" : "DateTimeFormatter";
  for (const { message } of lintPattern(pattern, { syntax })) printAside(`Warning: ${message}`);
}

/** With no file named, reads what is piped in, or else the sample. */
async function readUnnamed(reader: LogReader): Promise<Tally> {
  const piped = Deno.stdin.isTerminal() ? null : await reader.read(STDIN);
  if (piped && piped.lines > 0) return piped;
  if (!import.meta.filename) throw new Error("Name a file, or pipe a log in");
  const sample = await reader.read(fileURLToPath(new URL("sample.log", import.meta.url)));
  print("No file was named and nothing was piped in, so this is the sample, examples/sample.log.");
  return sample;
}

async function main(args: string[]): Promise<void> {
  const line = new DefaultParser().parse(OPTIONS, args);
  if (line.hasOption("help")) {
    return new HelpFormatter().printHelp("npm start -- [FILE...] [options]", ABOUT, OPTIONS, null);
  }
  const options = {
    pattern: line.getOptionValue("pattern"),
    timeZone: line.getOptionValue("zone", "UTC"),
    year: line.getParsedOptionValue(YEAR),
    locale: line.getOptionValue("locale"),
  };
  // A bad option should fail now, and not after a pipe has been waited for.
  detectDateFormat([], options);
  const { encoding } = new TextDecoder(line.getOptionValue("encoding", "utf-8"));
  const reader = new LogReader(options, encoding);
  const tallies: Tally[] = [];
  for (const file of new Set(line.getArgs())) tallies.push(await reader.read(file));
  if (tallies.length === 0) tallies.push(await readUnnamed(reader));
  if (options.pattern) lint(options.pattern, tallies);
  printReport(tallies, reader.messages, options);
}

try {
  await main(Deno.args);
} catch (error) {
  printAside((error as Error).message);
  Deno.exit(1);
}
