/**
 * Spots text beside a match that looks like more of its timestamp. It knows more forms than the
 * patterns read, because it need not tell what they mean. Every repetition here is bounded.
 *
 * @module
 */
import { areKnown, LETTER, NAME } from "./_names.ts";
import type { FoundDate } from "./_place.ts";
import type { Reader } from "./_readers.ts";
import { matchAt, REGIONS, YEAR, ZONES } from "./_shapes.ts";

/** How far before a time with no date one is looked for. */
const REACH = 48;

/** What can stand between the parts of a timestamp. */
const GAP = "[\\s,;|\"'()[\\]]{0,4}";

/** The last two words before a match. */
const WORDS_BEFORE =
  /(?<=(?:([^\s,;|"'()[\]=]{1,32})[\])]? )?([^\s,;|"'()[\]=]{1,32})(?: - |[\s,;|"'()[\]]{0,4}))/y;
const ZONE_ENDS_HERE = /(?<=[-+]\d\d:?\d\d|\dZ|[A-Z]{3})/y;

/** A part of a timestamp, as it looks before a match and after it. */
interface Part {
  readonly before: RegExp;
  readonly after: RegExp;
}

interface DateParts {
  readonly date: Part;
  /** A word beside a day, which is a date if the word turns out to be a month or a weekday. */
  readonly month: Part;
  readonly weekday: RegExp;
}

/** The expressions, which are compiled on first use. */
let clockParts: { clock: Part; zone: Part } | undefined;
let yearPart: Part | undefined;
let dateParts: DateParts | undefined;

/** Returns the text beside `found` that could change its meaning, or `undefined`. */
export function findUnread(
  line: string,
  found: FoundDate,
  { syntax, lacks, guessedZone }: Reader,
  languages: readonly string[],
): string | undefined {
  // A count from the epoch or from boot needs nothing else.
  if (syntax === "epoch") return undefined;
  const { clock, zone } = clockParts ??= compileClockParts();
  const { start, end } = found;
  if (guessedZone && line.slice(start, end).includes(guessedZone)) return guessedZone;
  const [, earlier, word] = start > 0 && matchAt(WORDS_BEFORE, line, start) || [];
  let unread = findPart(clock, word, line, end);
  // After a zone that was read, another only explains it: "+0200 (CEST)".
  if (!matchAt(ZONE_ENDS_HERE, line, end)) {
    // A weekday or a level can stand between a zone and its date.
    unread ??= findPart(zone, word, line, end) ?? earlier?.match(zone.before)?.[0];
  }
  if (lacks === "year") {
    // A number in brackets is a process id.
    const number = line.startsWith("] ", start - 2) ? undefined : word;
    unread ??= findPart(yearPart ??= compileYear(), number, line, end);
  }
  if (lacks === "date") unread = findDate(line, found, languages) ?? unread;
  return unread?.replace(/^[\s,;|"'()[\]]+|[\s,;|"'()[\]]+$/g, "");
}

function findPart(
  { before, after }: Part,
  wordBefore: string | undefined,
  line: string,
  end: number,
): string | undefined {
  return matchAt(after, line, end)?.[0] ?? wordBefore?.match(before)?.[0];
}

function findDate(
  line: string,
  { start, end }: FoundDate,
  languages: readonly string[],
): string | undefined {
  const { date, month, weekday } = dateParts ??= compileDateParts();
  const before = line.slice(Math.max(0, start - REACH), start);
  const text = date.before.exec(before)?.[0] ?? matchAt(date.after, line, end)?.[0];
  if (text) return text;
  const hasMonth = (match: RegExpExecArray): boolean =>
    areKnown([{ kind: "month", text: match[1] ?? match[2] }], languages);
  // Matches overlap: in "web 23 Jul", the day goes with either word.
  for (let i = 0, match; (match = matchAt(month.before, before, i)); i = match.index + 1) {
    if (hasMonth(match)) return match[0];
  }
  const [byMonth, byWeekday] = [month.after, weekday].map((part) => matchAt(part, line, end));
  if (byMonth && hasMonth(byMonth)) return byMonth[0];
  const hasWeekday = byWeekday && areKnown([{ kind: "weekday", text: byWeekday[1] }], languages);
  return hasWeekday ? byWeekday[0] : undefined;
}

/** Compiles a part that is the word before a match, or that follows a match. */
function compilePart(word: string, after: string): Part {
  return { before: new RegExp(`^(?:${word}):?$`), after: new RegExp(after, "y") };
}

function compileClockParts(): { clock: Part; zone: Part } {
  const wordEnd = `(?![\\w=${LETTER}]|[-./][A-Za-z])`;
  // A fraction, or a word for "o'clock", can stand between a clock and the rest.
  const filler = "(?: \\d{1,9}| Uhr| uur| ?h(?:rs)?)?";

  const sign = "[-+\u2212]";
  const offset = `${sign}(?:[01]?\\d:[0-5]\\d|[01]\\d(?:00|15|30|45))(?![\\w.])`;
  const hours = `${sign}(?:1[0-4]|0?\\d)(?!\\w|[-.:/]\\d)`;
  const abbreviation = [
    ZONES,
    "utc|gmt|Z|UT|[ECMP]T|[MOW]ES?Z|MES?T|H[AN][ECRP]|SEL?Č|MSD|МСК|WITA?",
    "(?:AF|ALM|AM|AR|AZ|BO|BR|CL|CO|EC|FJ|IC|MM|MV|MY|NP|PE|PG|PH|PY|TR|SG|UY|UZ|VE|VLA|YEK)T",
    // Any standard or daylight time, but not a word such as POST.
    "(?!(?:[CHLP]O|[BDRT]E|[CFL]A|LI|[JMR]U|FIR|EXI|TRU|R)ST)[A-Z]{1,3}[SD]T",
  ].join("|");
  const zone = [
    `(?:${abbreviation})(?: ?(?:${offset}|${hours}))?`,
    offset,
    `(?:${REGIONS})/[\\w/+-]{2,30}`,
    "(?:[A-Z][a-z.]{1,12} ){0,3}(?:Standard|Daylight|Summer|Mean|Universal|European) Time",
    "(?:Pacific|Mountain|Central|Eastern) Time",
  ].join("|");
  const zoneKey = "(?:tz|(?:time_?)?[zZ]one)\\W{1,4}";

  const halfOfDay = [
    "[AP]M|[ap]m(?!-\\d)|[AaPp]\\.\\s?[Mm]\\.?",
    "(?:vor|nach)m\\.|[fe]m|[ai]p\\.|d[eu]\\.|(?:dop|odp|pop)\\.|[πμ]\\.?μ\\.?|Ö[ÖS]",
    "\\u0635|\\u0645|[上下]午|午[前後]|오[전후]",
    "noon|midnight|at night|in the (?:morning|afternoon|evening)",
  ].join("|");
  // What touches the clock: more digits, an offset, or a few letters.
  const attached = [
    "[.:]\\d{1,12}|,\\d{1,9}(?![\\d,])",
    `${offset}|${hours}| (?=.\\d\\d)${hours}`,
    `(?<=\\d)(?:[A-Z]{1,3}|[apz])${wordEnd}`,
  ].join("|");
  return {
    clock: compilePart(
      "[AP]M|[上下]午|午[前後]|오[전후]",
      `${attached}|${filler}${GAP}(?:${halfOfDay})${wordEnd}`,
    ),
    zone: compilePart(zone, `${filler}(?: - |${GAP}(?:${zoneKey})?)(?:${zone})${wordEnd}`),
  };
}

function compileYear(): Part {
  return compilePart(`${YEAR}[-/.年년]?|\\d\\d[-/.]`, `(?:,? |[-/])${YEAR}(?![\\w.:-])`);
}

/** Unlike the other parts, a date is looked for in all of the text before a match that is in reach. */
function compileDateParts(): DateParts {
  const wordStart = `(?<![\\w${LETTER}])`;
  const signs = `[^\\w${LETTER}]{1,4}`;
  const day = "(?:[12]\\d|3[01]|0?[1-9])(?:st|nd|rd|th|er|\\.)?";
  const dayAndWord = `${day}[-/\\s]?(?:de |of )?(${NAME})|(${NAME})[-/\\s]{0,2}${day}(?!\\d)`;
  // 23.07.24 or 2024-07-23; 23 Jul 2024; 20240723, 2024-205 or 2024 Jul 23; 7月; 07/23
  const dates = [
    `(?:\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d|${YEAR}\\W\\d\\d?\\W\\d\\d?)(?!\\.?\\d)`,
    `(?:${dayAndWord}|\\d\\d?\\W{1,2}\\d\\d?)(?:${signs}| de )${YEAR}(?!\\.?\\d)`,
    `${YEAR}(?:[01]\\d[0-3]\\d|[-/.]W?\\d{1,3}|\\s?[年년]|${signs}(?:${dayAndWord}))`,
    "(?:\\d{1,4} )?\\d\\d? ?[月월]",
    "(?<![-/\\w])(?:\\d\\d[-/]\\d\\d|\\d\\d\\.\\d\\d\\.)(?![/\\d]|-\\d{3})",
  ].join("|");
  const date = `(?<![\\d.])(?:${dates})`;
  // These say less, and count only right before the time. Any word may be a foreign month.
  const word = `(?!INFO|WARN|ERROR|DEBUG|TRACE)${NAME}`;
  const fragments = [
    `${day}[-/\\s](?:de |of )?${word}|${word}\\s{1,2}${day}`,
    `\\d\\d?(?:[-/.]|\\. )\\d\\d?\\.?|\\d{6}[-_T]|0\\d[0-3]\\d|${YEAR}`,
    "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:[a-z]{0,3}day)?",
  ].join("|");
  const fragment = `${wordStart}(?<![-.:])(?:${fragments})(?:${GAP}|[-:_T@]| [-@] |,? at )$`;
  return {
    date: {
      before: new RegExp(`${date}.*|${fragment}|(?:[ap]\\.\\s?m|[πμ]\\.μ)\\.\\s$`),
      after: new RegExp(`${signs}(?:[^\\s\\d]{1,16}(?: |(?=\\d)))?${date}`, "y"),
    },
    month: {
      before: new RegExp(`${wordStart}(?:${dayAndWord})`, "g"),
      after: new RegExp(`${signs}(?:on )?(?:${dayAndWord})`, "y"),
    },
    weekday: new RegExp(`\\s{1,2}([^\\s\\d,]{1,16}),? (?:${NAME} {1,2})?\\d\\d?(?!\\d)`, "y"),
  };
}
