/**
 * The times of a file, at 8 bytes each, and the lines to warn about.
 *
 * @module
 */
import type { DetectedDateFormat, FoundDate } from "@commons-ts/lang/time";

/** A step back of more than a day is no matter of zones or of threads that write late. */
const MAX_STEP_BACK = 86_400_000;

/** A clock, or an epoch number at the start. */
const ANY_TIME = /\d:\d\d:\d\d|^\W?1\d{9}/;

/** Counts lines of one kind, and keeps the first to show. */
export class Examples {
  count = 0;
  first = "";

  add(line: string): void {
    if (this.count++ === 0) this.first = structuredClone(line);
  }
}

/** Collects the times that one format finds. */
export class Timeline {
  readonly format: DetectedDateFormat;
  count = 0;
  /** The lines with no time in this format, and those of them that seem to have another. */
  readonly untimed: Examples = new Examples();
  readonly otherFormat: Examples = new Examples();
  /** The lines whose timestamp was read only in part, and what was left of the first. */
  readonly partlyRead: Examples = new Examples();
  unread: string | undefined;
  /** The lines that are much earlier than the one before. */
  readonly stepsBack: Examples = new Examples();
  /** Whether the user gave the pattern, so that a time counts even if text beside it is unread. */
  readonly isTrusted: boolean;
  private times = new Float64Array(1024);
  private previous: FoundDate | null = null;

  constructor(format: DetectedDateFormat, isTrusted: boolean) {
    this.format = format;
    this.isTrusted = isTrusted;
  }

  /** Notes the time of a line, and returns where it stands. */
  add(line: string): FoundDate | null {
    // The previous time tells a log with no years when a new one has begun.
    const found = this.format.find(line, this.previous);
    if (!found) {
      this.untimed.add(line);
      if (ANY_TIME.test(line)) this.otherFormat.add(line);
      return null;
    }
    if (found.unread) {
      this.partlyRead.add(line);
      this.unread ??= found.unread;
      if (!this.isTrusted) return found;
    }
    const time = found.date.getTime();
    if (this.count > 0 && time < this.times[this.count - 1] - MAX_STEP_BACK) {
      this.stepsBack.add(line);
    }
    if (this.count === this.times.length) {
      this.times = new Float64Array(this.times.buffer.transfer(2 * this.times.byteLength));
    }
    this.times[this.count++] = time;
    return this.previous = found;
  }

  hasTimesOf(other: Timeline): boolean {
    return this.times.every((time, i) => time === other.times[i]);
  }

  /** Returns the times of several timelines in order, which a log's lines are not always in. */
  static merge([first, ...others]: Timeline[]): Float64Array {
    let count = first.count;
    const total = others.reduce((sum, other) => sum + other.count, count);
    // Taking over each buffer frees it, so that no time is held twice.
    const times = new Float64Array(first.times.buffer.transfer(total * 8));
    for (const other of others) {
      times.set(new Float64Array(other.times.buffer.transfer(other.count * 8)), count);
      count += other.count;
    }
    return times.sort();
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
