/**
 * Reads a timestamp at a known index, by a pattern or as a number.
 *
 * @module
 */
import { isDigit } from "../../internal/character.ts";
import { DateTimeFormatter } from "../format/date_time_formatter.ts";
import { FastDateFormat, type ParsePosition } from "../format/fast_date_format.ts";
import { NAME, type NameKind, toEnglish, type Vocabulary } from "./_names.ts";
import { matchAt } from "./_shapes.ts";

/** The language of a detected pattern. */
export type PatternSyntax = "DateTimeFormatter" | "FastDateFormat" | "epoch";

/** One way to read timestamps. */
export interface Reader {
  readonly pattern: string;
  readonly syntax: PatternSyntax;
  readonly lacks: "year" | "date" | null;
  /** The language of the names, if they had to be translated. */
  readonly locale?: string;
  /** Reads the lines whose names this one does not know, such as `Mär` after a sample of `Jan`. */
  readonly fallback?: Reader;
  /** An abbreviation that it reads by a guess, because the options do not say whose it is. */
  readonly guessedZone?: string;
  /** Reads as a formatter's `parse` does. A date that has no year comes out close to `near`. */
  read(line: string, position: ParsePosition, near: number): Date | null;
}

/** The zone and the language of the text. */
export interface Settings {
  readonly timeZone: string | null | undefined;
  /** The formatters' own language. */
  readonly locale: string;
  /** The languages that names may be in. */
  readonly languages: readonly string[];
  /** The ways to understand the sample's names, if an English formatter does not read them all. */
  readonly vocabularies: readonly Vocabulary[];
}

/** The digits that each unit has beyond those of the seconds. */
export const EPOCH_UNITS: Readonly<Record<string, number>> = {
  epochSeconds: 0,
  epochMillis: 3,
  epochMicros: 6,
  epochNanos: 9,
};

/** The unit of `dmesg`. */
export const BOOT_SECONDS = "bootSeconds";

/** The names of a timestamp, and the rest of it, lie within this many characters. */
const MAX_LENGTH = 120;

/** No more than a zone, a weekday and a month come before the first number of a timestamp. */
const NUMBER_SOON = /\D{0,32}\d/y;

/** From here on, POSIX takes a year of two digits for one of the 1900s. */
const FIRST_UNLIKELY_YEAR = 2069;

const ABBREVIATION = /(?<![A-Z])(?!GMT)[A-Z]{2,3}T\b/;

/** A formatter is compiled for its reference date, so that moves in steps of a week. */
const REFERENCE_STEP = 604_800_000;

/**
 * Returns a reader for each syntax in which a pattern is valid and for each vocabulary, the
 * likelier first.
 *
 * @throws {RangeError} If it is valid in none.
 */
export function readersFor(pattern: string, settings: Settings): Reader[] {
  if (Object.hasOwn(EPOCH_UNITS, pattern)) return [epochReader(pattern)];
  if (pattern === BOOT_SECONDS) return [bootReader()];
  const { timeZone, locale, languages, vocabularies } = settings;
  const readers = formatReaders(pattern, { timeZone, locale });
  if (nameFields(pattern).length === 0) return readers;
  const english = formatReaders(pattern, { timeZone, locale: "en-US" });
  const likely = languages.slice(0, 1);
  return [
    ...readers.map((reader, i) => ({
      ...reader,
      fallback: translating(english[i], { likely, all: languages }),
    })),
    ...vocabularies.flatMap((names) => english.map((reader) => translating(reader, names))),
  ];
}

type FormatOptions = Pick<Settings, "timeZone" | "locale">;

function formatReaders(pattern: string, settings: FormatOptions): Reader[] {
  const syntaxes: PatternSyntax[] = ["DateTimeFormatter", "FastDateFormat"];
  // After a colon, 11 is a count of milliseconds and not 0.11 seconds. Only Java's older patterns say so.
  if (/s:S{1,3}(?!S)/.test(pattern)) syntaxes.reverse();
  const errors: unknown[] = [];
  const readers = syntaxes.flatMap((syntax) => {
    try {
      return patternReader(pattern, syntax, settings);
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (readers.length === 0) throw errors[0];
  return readers;
}

function patternReader(pattern: string, syntax: PatternSyntax, settings: FormatOptions): Reader {
  const letters = pattern.replace(/'[^']*'/g, "");
  const lacks = /[yuY]/.test(letters) ? null : /[MLdD]/.test(letters) ? "year" : "date";
  const hasAbbreviation = letters.includes("z") && !/[XxZO]/.test(letters);
  const startsWithNumber = /^(?:[yudHh]|M(?!MM))/.test(pattern);
  // To `DateTimeFormatter`, 99 is 2099. Such a line is left to `FastDateFormat`, which reads 1999.
  const isIn2000s = syntax === "DateTimeFormatter" && /(?<!y)yy(?!y)/.test(letters);
  const compile = (referenceDate?: number): FastDateFormat | DateTimeFormatter =>
    syntax === "FastDateFormat"
      ? FastDateFormat.getInstance(pattern, { ...settings, referenceDate, strict: true })
      : DateTimeFormatter.ofPattern(loosen(pattern), {
        ...settings,
        referenceDate,
        resolverStyle: "strict",
        anyFractionWidth: true,
      });
  // An error has to quote the pattern as it was given.
  if (syntax === "DateTimeFormatter") DateTimeFormatter.ofPattern(pattern);
  let format = compile();
  let step: number | undefined;
  function read(line: string, position: ParsePosition, near: number): Date | null {
    // This saves time, and keeps the hyphen of "app-2024-07-23" from being the sign of the year.
    if (startsWithNumber && !isDigit(line.charCodeAt(position.index))) return null;
    if (lacks === "year" && step !== Math.floor(near / REFERENCE_STEP)) {
      step = Math.floor(near / REFERENCE_STEP);
      format = compile(step * REFERENCE_STEP);
    }
    const start = position.index;
    const date = format.parse(line, position);
    if (isIn2000s && date && date.getUTCFullYear() >= FIRST_UNLIKELY_YEAR) return null;
    if (!date || !hasAbbreviation) return date;
    return readLiterally(line.slice(start, position.index), format, settings) ?? date;
  }
  const isGuessing = hasAbbreviation && !isCalledIst(settings.timeZone);
  return { pattern, syntax, lacks, read, ...isGuessing && { guessedZone: "IST" } };
}

/** India, Ireland and Israel all have IST, and none of them is the obvious one. */
function isCalledIst(timeZone: string | null | undefined): boolean {
  const { format } = FastDateFormat.getInstance("z", { timeZone, locale: "en-US" });
  return [0, 6].some((month) => format(Date.UTC(2020, month)) === "IST");
}

/** Returns the fields of a pattern that are words. */
function nameFields(pattern: string): string[] {
  return pattern.replace(/'[^']*'/g, " ").match(/M{3,}|E+|a/g) ?? [];
}

/** Returns a reader that puts the names of a timestamp into English for `reader`. */
function translating(reader: Reader, vocabulary: Vocabulary): Reader {
  const fields = nameFields(reader.pattern);
  const kinds: Record<string, NameKind> = { M: "month", E: "weekday", a: "amPm" };
  const word = new RegExp(`[AaPp]\\.\\s?[Mm]\\.|${NAME}`, "g");
  function read(line: string, position: ParsePosition, near: number): Date | null {
    // This spares the lines of a stack trace a search through the languages.
    if (!matchAt(NUMBER_SOON, line, position.index)) return null;
    const text = line.slice(position.index, position.index + MAX_LENGTH);
    let [english, done] = ["", 0];
    word.lastIndex = 0;
    for (let i = 0; i < fields.length;) {
      const match = word.exec(text);
      if (!match) return null;
      const name = toEnglish({ kind: kinds[fields[i][0]], text: match[0] }, vocabulary);
      if (name) {
        english += text.slice(done, match.index) +
          (fields[i++].length > 3 ? name : name.slice(0, 3));
        done = word.lastIndex;
      } else if (!/^[A-Z]+$/.test(match[0]) && !reader.pattern.includes(match[0])) {
        // Only a zone or a word of the pattern itself can stand between the names.
        return null;
      }
    }
    const inEnglish = { index: 0 };
    const date = reader.read(english + text.slice(done), inEnglish, near);
    if (!date || inEnglish.index < english.length) return null;
    position.index += done + inEnglish.index - english.length;
    return date;
  }
  return { ...reader, locale: vocabulary.likely[0], read };
}

/** `DateTimeFormatter` takes MST for Denver, summer time and all. In a log it is always UTC-7. */
function readLiterally(
  text: string,
  format: FastDateFormat | DateTimeFormatter,
  settings: FormatOptions,
): Date | null {
  const name = ABBREVIATION.exec(text)?.[0];
  // Java takes ACDT for Darwin, which has no daylight time.
  const epochInZone = FastDateFormat.getInstance("z", settings).tryParse(
    name === "ACDT" ? "GMT+10:30" : name,
  );
  const inUtc = epochInZone && format.tryParse(text.replace(ABBREVIATION, "UTC"));
  return inUtc && new Date(inUtc.getTime() + epochInZone.getTime());
}

/** Rewrites a pattern to take what the lines after the sample may bring: `Jan  1` after `Dec 31`. */
function loosen(pattern: string): string {
  const pieces: string[] = pattern.match(/'[^']*'|[.,]S+|p+([A-Za-z])\1*|([A-Za-z])\2*|[^]/g) ?? [];
  const has = (letters: RegExp): boolean => pieces.some((piece) => letters.test(piece));
  const [hasEra, hasFraction] = [has(/^G/), has(/^[.,]?[Sn]/)];
  const isNumber = (piece = ""): boolean => /^[yuMdHhmsS]/.test(piece);
  return pieces.map((piece, i) => {
    if (piece === " " && isNumber(pieces[i + 1])) return " [ ]";
    if (/^M{3,4}$/.test(piece)) return "[MMMM][MMM]";
    if (/^[.,]S/.test(piece)) return `[${piece}]`;
    if (/^X{1,3}$/.test(piece)) return "[XXX][XX][X]";
    // The strict resolver refuses 30 February, but also a year of an era that is not named.
    if (piece.startsWith("y") && !hasEra) return piece.replaceAll("y", "u");
    const isApart = !isNumber(pieces[i - 1]) && !isNumber(pieces[i + 1]);
    const unpadded = isApart && /^([MdHhms])\1$/.test(piece) ? piece[0] : piece;
    // Some loggers leave out a fraction that is zero.
    const mayGainFraction = piece.startsWith("s") && !hasFraction && pieces[i + 1] !== ".";
    return mayGainFraction ? `${unpadded}[.S]` : unpadded;
  }).join("");
}

function epochReader(pattern: string): Reader {
  // Ten digits of seconds that start like this lie from 2001 to 2039. Other numbers are rarely times.
  const digits = EPOCH_UNITS[pattern];
  const expression = new RegExp(`((?:1\\d|2[01])\\d{8})(\\d{${digits}})(?:\\.(\\d{1,9}))?\\b`, "y");
  function read(line: string, position: ParsePosition): Date | null {
    expression.lastIndex = position.index;
    const match = expression.exec(line);
    if (!match) return null;
    const [, seconds, smaller, fraction = ""] = match;
    position.index = expression.lastIndex;
    return new Date(Number(seconds + `${smaller}${fraction}000`.slice(0, 3)));
  }
  return { pattern, syntax: "epoch", lacks: null, read };
}

function bootReader(): Reader {
  // The kernel prints microseconds, and X.Org padded milliseconds. Ten digits are epoch seconds.
  const expression = /\[(?= |\d{1,9}\.\d{6}) {0,8}(\d{1,9})\.(\d{3})(?:\d{3})?\]/y;
  function read(line: string, position: ParsePosition): Date | null {
    expression.lastIndex = position.index;
    const match = expression.exec(line);
    if (!match) return null;
    position.index = expression.lastIndex;
    return new Date(Number(match[1] + match[2]));
  }
  return { pattern: BOOT_SECONDS, syntax: "epoch", lacks: "date", read };
}
