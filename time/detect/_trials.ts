/**
 * Tries the proposed patterns on the sample, and chooses the timestamp that belongs to the log.
 *
 * @module
 */
import { MILLIS_PER_DAY } from "../_civil.ts";
import { type DatePlace, findAt, findPlaces, type FoundDate } from "./_place.ts";
import { BOOT_SECONDS, type Reader, readersFor, type Settings } from "./_readers.ts";

/** A reader at one place, and how it did on the sample. */
export interface Trial {
  readonly reader: Reader;
  readonly place: DatePlace;
  /** By line. */
  readonly found: (FoundDate | null)[];
  readonly count: number;
  /** The characters that it read in all lines together. */
  readonly length: number;
  /** The median index of its timestamps. */
  readonly start: number;
}

/** A timestamp that this share of the commonest one's lines have can still win by its place. */
const CONTENDER_SHARE = 0.8;

/** What JSON and logfmt loggers call the time of an entry. */
const ENTRY_KEY =
  /^[@$_]*(t|ts|time|timestamp|timeMillis|date|datetime|asctime|realtime_timestamp)$/i;
/** A key under which a number can be a time. */
const TIME_KEY = /[Tt]ime|TIME|[Dd]ate|[Ee]poch|[Ss]tart|created|^@?ts?$|_at$|At$/;

/**
 * Returns the best trial of all `proposals`, together with those of its proposal's other patterns
 * that read as many lines. Nothing found gives an empty array.
 */
export function chooseTrials(
  lines: readonly string[],
  proposals: string[][],
  settings: Settings,
): Trial[] {
  // A lone proposal is the caller's, and needs no evidence.
  const groups = proposals.flatMap((patterns) => tryProposal(lines, patterns, settings))
    .filter(([trial]) => proposals.length === 1 || isConvincing(trial));
  const most = Math.max(...groups.map(([{ count }]) => count));
  const contenders = groups.filter(([{ count }]) => count >= most * CONTENDER_SHARE);
  const isJson = lines.every((line) => line.startsWith("{"));
  const rank = ({ reader, place: { key } }: Trial): number =>
    reader.pattern === BOOT_SECONDS ? 2 : (key === null ? !isJson : ENTRY_KEY.test(key)) ? 0 : 1;
  return contenders
    .filter(([trial]) =>
      !contenders.some((rivals) => rivals.every((rival) => refutes(rival, trial, lines)))
    )
    .sort(([a], [b]) => rank(a) - rank(b) || a.start - b.start || b.length - a.length)[0] ?? [];
}

/** Returns, for each key, the trials of the patterns that read the most lines there. */
function tryProposal(lines: readonly string[], patterns: string[], settings: Settings): Trial[][] {
  const trials = patterns.flatMap((pattern) => readersFor(pattern, settings))
    .flatMap((reader) => tryReader(lines, reader))
    .sort((a, b) => b.count - a.count || b.length - a.length);
  const byKey = new Map<string | null, Trial[]>();
  for (const trial of trials) {
    const best = byKey.get(trial.place.key);
    if (!best) byKey.set(trial.place.key, [trial]);
    else if (trial.count === best[0].count && best.every((other) => areRivals(trial, other))) {
      best.push(trial);
    }
  }
  return [...byKey.values()];
}

/** Returns whether two trials differ in their pattern, or in what their languages make of a name. */
function areRivals(a: Trial, b: Trial): boolean {
  if (a.reader.pattern !== b.reader.pattern) return true;
  return a.reader.syntax === b.reader.syntax &&
    a.found.some((found, i) => found?.date.getTime() !== b.found[i]?.date.getTime());
}

function tryReader(lines: readonly string[], reader: Reader): Trial[] {
  // Any year will do here, as the reader finds one that has the date.
  return findPlaces(lines, reader, Date.UTC(2020, 0)).map(({ place, found }) => {
    const dates = found.filter((date) => date !== null);
    const length = dates.reduce((sum, { start, end }) => sum + end - start, 0);
    const start = dates.map(({ start }) => start).sort((a, b) => a - b)[dates.length >> 1];
    return { reader, place, found, count: dates.length, length, start };
  });
}

/** A long number may be an id, unless its key or its steady place says otherwise. */
function isConvincing({ reader, place: { key, word }, found, count }: Trial): boolean {
  if (reader.syntax !== "epoch") return true;
  if (reader.pattern === BOOT_SECONDS) return word === 0 || count >= found.length / 2;
  return key === null
    ? word === 0 || word !== null && count >= found.length / 2
    : TIME_KEY.test(key);
}

/** Returns whether a date in words shows that a number in the same line is not that line's time. */
function refutes(words: Trial, number: Trial, lines: readonly string[]): boolean {
  if (number.reader.syntax !== "epoch" || words.reader.syntax === "epoch") return false;
  if (words.reader.lacks === "date" || ENTRY_KEY.test(number.place.key ?? "")) return false;
  const i = number.found.findIndex((found, i) => found && words.found[i]);
  if (i < 0) return false;
  const time = number.found[i]!.date.getTime();
  const written = findAt(lines[i], words.place, words.reader, time)!.date.getTime();
  return Math.abs(written - time) > MILLIS_PER_DAY;
}
