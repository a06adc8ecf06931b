/**
 * Counts the messages of a log, in bounded memory.
 *
 * @module
 */
import { abbreviate } from "@commons-ts/lang/strings";

const MAX_MESSAGES = 50_000;
const MAX_MESSAGE_LENGTH = 300;

/**
 * Numbers, hashes, UUIDs and addresses are all groups of hex digits. One rule for them is three
 * times as fast as one for each. A word such as "add" must not pass, so they start in these ways.
 */
const HEX_STARTS = "[a-f]*\\d|0x|[a-f]{7}|[a-f]{2}[-:][\\da-f]{2}[-:]";
const HEX_GROUPS = `(?:${HEX_STARTS})[\\da-f]*(?:(?:[-.]|::?)[\\da-f]+){0,15}`;
/** A ULID, and a hash in Base64 after its name. */
const OTHER_IDS = "\\d[a-z\\d]{25}|sha\\d+[:-][\\w+/]{20,}=*";
const ID = new RegExp(`(?<![a-z\\d])(?:${HEX_GROUPS}|${OTHER_IDS})(?![a-z\\d])`, "gi");
const MAIL_ADDRESS = /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+){1,8}/g;

/** Counts messages. Those that differ only in their numbers, ids and addresses count as one. */
export class Messages {
  readonly counts = new Map<string, number>();
  /** How far a count can be short, because rare messages were forgotten to make room. */
  shortBy = 0;

  add(text: string): void {
    const masked = (text.includes("@") ? text.replace(MAIL_ADDRESS, "#") : text).replace(ID, "#");
    const message = abbreviate(masked.replace(/\s\s+|\t/g, " ").trim(), MAX_MESSAGE_LENGTH);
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
