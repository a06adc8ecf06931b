/**
 * Hides what differs from one line of a message to the next.
 *
 * @module
 */

/** Says that the character just read starts a word. Asking before it halves the speed of a search. */
const IS_FIRST = "(?<![a-z\\d].)";
/** Numbers, hashes, UUIDs and addresses are all groups of hex digits, which start in these ways. */
const HEX_STARTS = [
  `\\d${IS_FIRST}(?:x|[a-z\\d]{25})?`, // 12, 0x7f, or a ULID
  `[a-f]${IS_FIRST}(?:[a-f]*\\d|[a-f]{6}|[a-f][-:][\\da-f]{2}[-:])`, // fe80, deadbeef, aa:bb:cc, not add
];
const HEX_GROUPS = `(?:${HEX_STARTS.join("|")})[\\da-f]*(?:(?:[-.]|::?)[\\da-f]+)*(?![a-z\\d])`;
/** What follows the name of a hash can be in Base64. */
const NAMED_HASH = "\\d(?<=sha.)\\d*[:-][\\w+/]{20,}=*";
const ID = new RegExp(`${HEX_GROUPS}|${NAMED_HASH}`, "gi");
/** This is far quicker to look for than a whole address. */
const MAIL_HOST = /@[\w-]+\./;
const MAIL_ADDRESS = /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+){1,8}/g;

/** Replaces numbers, ids and addresses with `#`, and evens out the spaces. */
export function mask(text: string): string {
  const withoutMail = MAIL_HOST.test(text) ? text.replace(MAIL_ADDRESS, "#") : text;
  return withoutMail.replace(ID, "#").replace(/\s\s+|\t/g, " ").trim();
}
