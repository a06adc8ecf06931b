/**
 * What the report keeps of a log as it streams by: a count per message, and 8 bytes per time.
 *
 * @module
 */
import { abbreviate, normalizeSpace } from "@commons-ts/lang/strings";
import type { DetectedDateFormat, FoundDate } from "@commons-ts/lang/time";

const MAX_MESSAGES = 50_000;
const MAX_MESSAGE_LENGTH = 300;

/** Takes in the lines of a log. */
export class Tally {
  lines = 0;
  /** How many lines had bytes that did not decode. */
  undecoded = 0;
  readonly messages: Messages = new Messages();
  private readonly timelines: Timeline[];

  constructor(formats: readonly DetectedDateFormat[]) {
    this.timelines = formats.map((format) => new Timeline(format));
  }

  add(lines: string[]): void {
    for (const line of lines) {
      this.lines++;
      if (line.includes("\ufffd")) this.undecoded++;
      const found = this.timelines.map((timeline) => timeline.add(line)).find(Boolean);
      this.messages.add(found ? withoutTime(line, found) : line);
    }
  }

  /** Returns the timelines whose formats read the most lines, or one of them if they all agree. */
  bestTimelines(): Timeline[] {
    const most = Math.max(...this.timelines.map(({ count }) => count));
    const best = this.timelines.filter(({ count }) => count === most);
    return best.filter((timeline, i) => i === 0 || !timeline.hasTimesOf(best[0]));
  }
}

/** Counts messages. Those that differ only in their numbers count as one. */
export class Messages {
  readonly counts = new Map<string, number>();
  /** How far a count can be short, because rare messages were forgotten to make room. */
  shortBy = 0;

  add(text: string): void {
    const message = abbreviate(normalizeSpace(text.replace(/\b\d+\b/g, "#")), MAX_MESSAGE_LENGTH);
    const count = this.counts.get(message);
    // A piece of a string keeps all of that string in memory, so a new message is copied.
    this.counts.set(count ? message : structuredClone(message), (count ?? 0) + 1);
    if (this.counts.size > MAX_MESSAGES) this.forgetRarerHalf();
  }

  private forgetRarerHalf(): void {
    const median = Float64Array.from(this.counts.values()).sort()[MAX_MESSAGES / 2];
    for (const [message, count] of this.counts) if (count <= median) this.counts.delete(message);
    this.shortBy += median;
  }
}

/** Cuts the time out of a line, together with the brackets around it. */
function withoutTime(line: string, { start, end }: FoundDate): string {
  const brackets = line[start - 1] === "[" && line[end] === "]" ? 1 : 0;
  return line.slice(0, start - brackets) + line.slice(end + brackets);
}

/** Collects the times that one format finds. */
export class Timeline {
  readonly format: DetectedDateFormat;
  count = 0;
  private times = new Float64Array(1024);
  private previous: FoundDate | null = null;

  constructor(format: DetectedDateFormat) {
    this.format = format;
  }

  /** Notes the time of a line, and returns where it stands. */
  add(line: string): FoundDate | null {
    // The previous time tells a log with no years when a new one has begun.
    const found = this.format.find(line, this.previous);
    if (!found) return null;
    if (this.count === this.times.length) {
      this.times = new Float64Array(this.times.buffer.transfer(2 * this.times.byteLength));
    }
    this.times[this.count++] = found.date.getTime();
    return this.previous = found;
  }

  hasTimesOf(other: Timeline): boolean {
    return this.times.every((time, i) => time === other.times[i]);
  }

  /** Returns the times in order, which a log's lines are not always in. */
  sorted(): Float64Array {
    return this.times.subarray(0, this.count).sort();
  }
}

/** The time from one line to the next. */
export interface Silence {
  start: number;
  millis: number;
}

/** Returns the `count` longest gaps between sorted times, the longest first. */
export function longestSilences(times: Float64Array, count: number): Silence[] {
  let longest: Silence[] = [];
  for (let i = 1; i < times.length; i++) {
    const millis = times[i] - times[i - 1];
    if (millis <= (longest[count - 1]?.millis ?? 0)) continue;
    longest = [...longest, { start: times[i - 1], millis }].sort((a, b) => b.millis - a.millis)
      .slice(0, count);
  }
  return longest;
}
