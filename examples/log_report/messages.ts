/**
 * Counts the messages of a log, in bounded memory.
 *
 * @module
 */
import { abbreviate, normalizeSpace } from "@commons-ts/lang/strings";

const MAX_MESSAGES = 50_000;
const MAX_MESSAGE_LENGTH = 300;

/** What differs from one line of a message to the next. The first that fits counts. */
const ID_FORMS = [
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/, // UUID
  /(?:[\da-f]{0,4}:){2,7}(?:\d+(?:\.\d+){3}|[\da-f]{1,4})/, // IPv6 or MAC address
  /[\da-f]{2}(?:-[\da-f]{2}){5}/, // MAC address, as Windows writes it
  /\d+(?:\.\d+){3}/, // IPv4 address
  /0x[\da-f]+|[\da-f]{7,}/, // address in memory, or hash
  /sha\d+[:-][\w+/]{20,}=*/, // hash with its name, which can be in Base64
  /(?=[a-z]*\d)[a-z\d]{20,}/, // ULID or token
  /\d+/,
];
const ID = new RegExp(
  `(?<![a-z\\d])(?:${ID_FORMS.map(({ source }) => source).join("|")})(?![a-z\\d])`,
  "gi",
);
const MAIL_ADDRESS = /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+){1,8}/g;

/** Counts messages. Those that differ only in their numbers, ids and addresses count as one. */
export class Messages {
  readonly counts = new Map<string, number>();
  /** How far a count can be short, because rare messages were forgotten to make room. */
  shortBy = 0;

  add(text: string): void {
    const masked = (text.includes("@") ? text.replace(MAIL_ADDRESS, "#") : text).replace(ID, "#");
    const message = abbreviate(normalizeSpace(masked), MAX_MESSAGE_LENGTH);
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
