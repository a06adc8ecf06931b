/**
 * What the report keeps of a log as it streams by: a count per message, and the times.
 *
 * @module
 */
import { abbreviate } from "@commons-ts/lang/strings";
import type { FoundDate } from "@commons-ts/lang/time";
import { mask } from "./mask.ts";
import type { Timeline } from "./timeline.ts";

const MAX_MESSAGES = 50_000;
const MAX_MESSAGE_LENGTH = 300;

/** Takes in the lines of a file. */
export class Tally {
  readonly file: string;
  lines = 0;
  /** How many lines had bytes that did not decode. */
  undecoded = 0;
  private readonly messages: Messages;
  private readonly timelines: Timeline[];

  constructor(file: string, timelines: Timeline[], messages: Messages) {
    this.file = file;
    this.timelines = timelines;
    this.messages = messages;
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

/** Counts messages. Those that differ only in their numbers, ids and addresses count as one. */
export class Messages {
  readonly counts = new Map<string, number>();
  /** How far a count can be short, because rare messages were forgotten to make room. */
  shortBy = 0;

  add(text: string): void {
    const message = abbreviate(mask(text), MAX_MESSAGE_LENGTH);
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
