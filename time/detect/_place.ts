/**
 * Where in a line the timestamp stands, so that a date in a message is not taken for it.
 *
 * @module
 */
import type { Reader } from "./_readers.ts";

/** A timestamp in a line. */
export interface FoundDate {
  /** The instant that it stands for. */
  readonly date: Date;
  /** The index of its first character. */
  readonly start: number;
  /** The index after its last character. */
  readonly end: number;
  /**
   * Text beside it that looks like more of the timestamp and was not read, such as an unknown zone.
   * If this is present, `date` may be wrong.
   */
  readonly unread?: string;
}

/** Where a log has its timestamps. */
export interface DatePlace {
  /** The name whose value they are, as in `"time":` or `time=`, or `null`. */
  readonly key: string | null;
  /** How many words come before them, or `null` if that varies. Words end at white space. */
  readonly word: number | null;
}

/** A place, and the timestamp that each line has there. */
export interface Sighting {
  readonly place: DatePlace;
  readonly found: (FoundDate | null)[];
}

/** A timestamp does not start inside a word, a number or a dotted name, except after a glog level. */
const START = /[^\w\s]|(?<!\w\.?)\w|(?<=^[IWEF])\d/g;
const KEY = /(?<=(?:"([^"]{1,40})" ?: ?|([\w.@-]{1,40})=)["']?)/y;
const WORD = /\S+/g;

/** Of the keys that have timestamps, only the commonest are followed up. */
const MAX_KEYS = 16;

/** Returns the first timestamp at `place`. */
export function findAt(
  line: string,
  { key, word }: DatePlace,
  reader: Reader,
  near: number,
): FoundDate | null {
  let [from, to] = [key === null ? 0 : line.indexOf(key), line.length];
  if (from < 0) return null;
  if (word !== null) {
    WORD.lastIndex = 0;
    for (let i = 0; i <= word; i++) {
      from = WORD.lastIndex;
      if (!WORD.test(line)) return null;
      to = WORD.lastIndex;
    }
  }
  let found = findNext(line, from, to, reader, near);
  while (found && keyBefore(line, found.start) !== key) {
    found = findNext(line, found.end, to, reader, near);
  }
  return found;
}

/** Returns each place at which `reader` finds timestamps in `lines`. */
export function findPlaces(lines: readonly string[], reader: Reader, near: number): Sighting[] {
  const byKey = new Map<string | null, Map<number, FoundDate>>();
  lines.forEach((line, i) => {
    for (
      let end = 0, found;
      (found = findNext(line, end, line.length, reader, near));
      end = found.end
    ) {
      const key = keyBefore(line, found.start);
      const byLine = byKey.get(key) ?? new Map<number, FoundDate>();
      if (!byLine.has(i)) byKey.set(key, byLine.set(i, found));
    }
  });
  return [...byKey].sort((a, b) => b[1].size - a[1].size).slice(0, MAX_KEYS).map(
    ([key, byLine]) => {
      const before = [...byLine].map(([i, { start }]) => lines[i].slice(0, start));
      const place = { key, word: key === null ? usualWord(before) : null };
      return { place, found: lines.map((line) => findAt(line, place, reader, near)) };
    },
  );
}

/** Returns how many words precede the timestamps, given the text before each, if that is steady. */
function usualWord(before: string[]): number | null {
  const words = before.map((text) => text.trimStart().split(/\s+/).length - 1);
  const usual = [...words].sort((a, b) => a - b)[words.length >> 1];
  // The median is 0 only if more than half of the timestamps start their lines.
  if (usual === 0) return 0;
  const share = words.filter((word) => word === usual).length / words.length;
  // An access log's bracket marks the place well enough, and the fields before it can hold spaces.
  return share > 0.9 && !before.every((text) => text.endsWith("[")) ? usual : null;
}

/** Returns the first timestamp that starts from `from` on and before `to`. */
function findNext(
  line: string,
  from: number,
  to: number,
  reader: Reader,
  near: number,
): FoundDate | null {
  START.lastIndex = from;
  while (START.test(line) && START.lastIndex <= to) {
    const start = START.lastIndex - 1;
    const position = { index: start };
    const date = reader.read(line, position, near);
    // A pattern that is all optional matches nothing, and a number must not be cut short.
    const end = position.index;
    if (date && end > start && !/\d\d/.test(line.slice(end - 1, end + 1))) {
      return { date, start, end };
    }
  }
  return null;
}

function keyBefore(line: string, index: number): string | null {
  KEY.lastIndex = index;
  const match = KEY.exec(line);
  return match && (match[1] ?? match[2]);
}
