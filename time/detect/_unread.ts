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

/** A part of a timestamp, as it looks at the start of a match and at its end. */
interface Part {
  readonly before: RegExp;
  readonly after: RegExp;
}

/** The expressions, which are compiled on first use. */
let clockParts: { clock: Part; zone: Part; endsInZone: RegExp } | undefined;
let yearPart: Part | undefined;
let dateParts: { date: Part; month: Part } | undefined;

/** Returns the text beside `found` that could change its meaning, or `undefined`. */
export function findUnread(
  line: string,
  found: FoundDate,
  { syntax, lacks }: Reader,
  languages: readonly string[],
): string | undefined {
  // A count from the epoch or from boot needs nothing else.
  if (syntax === "epoch") return undefined;
  const { clock, zone, endsInZone } = clockParts ??= compileClockParts();
  let unread = findPart(zone, line, found);
  // After a zone that was read, another only explains it: "+0200 (CEST)".
  if (unread && matchAt(endsInZone, line, found.end)) unread = undefined;
  unread ??= findPart(clock, line, found);
  if (lacks === "year") unread ??= findPart(yearPart ??= compileYear(), line, found);
  if (lacks === "date") unread = findDate(line, found, languages) ?? unread;
  return unread?.replace(/^[\s,;|"'()[\]]+|[\s,;|"'()[\]]+$/g, "");
}

function findPart(
  { before, after }: Part,
  line: string,
  { start, end }: FoundDate,
): string | undefined {
  return matchAt(after, line, end)?.[0] ??
    (start > 0 ? matchAt(before, line, start)?.[1] : undefined);
}

function findDate(
  line: string,
  { start, end }: FoundDate,
  languages: readonly string[],
): string | undefined {
  const { date, month } = dateParts ??= compileDateParts();
  const before = line.slice(Math.max(0, start - REACH), start);
  const hasMonth = (match: RegExpMatchArray | null): boolean =>
    match !== null && areKnown([{ kind: "month", text: match[1] ?? match[2] }], languages);
  return date.before.exec(before)?.[0] ?? matchAt(date.after, line, end)?.[0] ??
    [...before.matchAll(month.before), matchAt(month.after, line, end)].find(hasMonth)?.[0];
}

/** Compiles a part that starts a word and has `gap` before a match, or that follows a match. */
function compilePart(before: string, gap: string, after: string): Part {
  return {
    before: new RegExp(`(?<=(?<![-./\\w${LETTER}])(${before})(?:${gap}))`, "y"),
    after: new RegExp(after, "y"),
  };
}

function compileClockParts(): { clock: Part; zone: Part; endsInZone: RegExp } {
  const wordEnd = `(?![\\w=${LETTER}]|[-./][A-Za-z])`;
  // A fraction, or a word for "o'clock", can stand between a clock and the rest.
  const filler = "(?: \\d{1,9}| Uhr| uur| ?h(?:rs)?)?";

  const sign = "[-+\u2212]";
  const offset = `${sign}(?:[01]?\\d:[0-5]\\d|[01]\\d(?:00|15|30|45))(?![\\w.])`;
  const hours = `${sign}(?:1[0-4]|0?\\d)(?!\\w|[-.:/]\\d)`;
  const abbreviation = [
    ZONES,
    "utc|gmt|Z|UT|[ECMP]T|[MOW]ES?Z|MES?T|H[AN][ECRP]|MSD|МСК|WITA?",
    "(?:AF|ALM|AM|AR|AZ|BO|BR|CL|CO|EC|FJ|IC|MM|MV|MY|NP|PE|PG|PH|PY|TR|UY|UZ|VE|VLA|YEK)T",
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
    "[صم]|[上下]午|午[前後]|오[전후]",
    "noon|midnight|at night|in the (?:morning|afternoon|evening)",
  ].join("|");
  const attached = [
    "[.:]\\d{1,12}|,\\d{1,9}(?![\\d,])",
    `${offset}|${hours}| (?=.\\d\\d)${hours}`,
    `(?<=\\d)(?:[A-Z]{1,3}|[apz])${wordEnd}`,
  ].join("|");
  return {
    clock: compilePart(halfOfDay, " ?", `${attached}|${filler}${GAP}(?:${halfOfDay})${wordEnd}`),
    zone: compilePart(
      zone,
      `: | - |${GAP}`,
      `${filler}(?: - |${GAP}(?:${zoneKey})?)(?:${zone})${wordEnd}`,
    ),
    endsInZone: /(?<=[-+]\d\d:?\d\d|\dZ|[A-Z]{3})/y,
  };
}

function compileYear(): Part {
  const before = `${YEAR}|\\d\\d(?=[-/.]\\d)`;
  return compilePart(before, "[-/.,:年년]? ?", `(?:,? |[-/])${YEAR}(?![\\w.:-])`);
}

/** Unlike the other parts, these are looked for in all of the text that is within reach. */
function compileDateParts(): { date: Part; month: Part } {
  const wordStart = `(?<![\\w${LETTER}])`;
  const day = "(?:[12]\\d|3[01]|0?[1-9])(?:st|nd|rd|th|er|\\.)?";
  const dayAndWord = `${day}[-/\\s]?(?:de |of )?(${NAME})|(${NAME})[-/\\s]{0,2}${day}(?!\\d)`;
  const withYear = [
    `(?:\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d|${YEAR}[-/.]\\d\\d?[-/.]\\d\\d?)(?!\\.?\\d)`,
    `(?:${dayAndWord}|\\d\\d?\\W{1,2}\\d\\d?)(?:\\W{1,2}| de )${YEAR}(?!\\.?\\d)`,
    `${YEAR}(?:[01]\\d[0-3]\\d|[-/.]W?\\d{1,3}|\\s?[年년]|\\W{1,2}(?:${dayAndWord}))`,
  ].join("|");
  const date = `(?<![\\d.])(?:${withYear})`;
  // These say less, and count only right before the time. Any word may be a foreign month.
  const word = `(?!INFO|WARN|ERROR|DEBUG|TRACE)${NAME}`;
  const withoutYear = [
    `${day}[-/\\s](?:de |of )?${word}|${word}\\s{1,2}${day}`,
    `\\d\\d?(?:[-/.]|\\. )\\d\\d?\\.?|\\d{6}[-_T]|0\\d[0-3]\\d|${YEAR}`,
    "\\d\\d? ?[月월日일].{0,8}",
    "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:[a-z]{0,3}day)?",
  ].join("|");
  const last = `${wordStart}(?<![-.:])(?:${withoutYear})(?:${GAP}|[-:_T@]| [-@] |,? at )$`;
  const twoNumbers = "(?:\\d\\d[-/]\\d\\d|\\d\\d\\.\\d\\d\\.)(?!\\w)";
  return {
    date: {
      before: new RegExp(`${date}.*|${last}`),
      after: new RegExp(`\\W{1,4}(?:(?:${NAME}\\W{1,4})?${date}|${twoNumbers})`, "y"),
    },
    month: {
      before: new RegExp(`${wordStart}(?:${dayAndWord})`, "g"),
      after: new RegExp(`\\W{1,4}(?:on |${NAME}, )?(?:${dayAndWord})`, "y"),
    },
  };
}
