import { lazyRegExp } from "../../internal/lazy_regexp.ts";

const SEPARATOR = 1;
const UPPER = 2;
const LOWER = 3;
/** A letter of a script that has no case. */
const UNCASED = 4;
const DIGIT = 5;
/** An accent, a vowel sign or a joiner, which belongs to the character before it. */
const MARK = 6;

/** Has one group for each kind from `UPPER` on. */
const KINDS = /* @__PURE__ */ lazyRegExp(
  "([\\p{Lu}\\p{Lt}])|(\\p{Ll})|(\\p{L})|(\\p{N})|([\\p{M}\\u200c\\u200d])",
  "u",
);

/** A call takes only so many arguments. */
const MAX_UNITS = 4096;

/** The kind of each code point below U+10000 that was met so far, and 0 for the others. */
let knownKinds: Uint8Array | undefined;

/** Returns the words of `text` in lower case, with the character `separator` between them. */
export function joinWords(text: string, separator: string): string {
  let joined = "";
  // Collecting code units is faster than joining the slices of short words.
  const units: number[] = [];
  /** The kind of the word's last letter: `DIGIT` while it has none, `SEPARATOR` between words. */
  let last = SEPARATOR;
  for (let i = 0, next; i < text.length; i = next) {
    const code = text.codePointAt(i)!;
    const kind = kindOf(code);
    next = i + (code > 0xffff ? 2 : 1);
    if (kind === SEPARATOR || (kind === MARK && last === SEPARATOR)) {
      last = SEPARATOR;
      continue;
    }
    const startsWord = last === SEPARATOR ||
      (kind === UPPER && (last === LOWER || last === UNCASED || isSmallNext(text, next)));
    if (startsWord && units.length > 0) units.push(separator.charCodeAt(0));
    if (units.length >= MAX_UNITS) joined += String.fromCharCode(...units.splice(0));
    if (code > 0xffff) units.push(text.charCodeAt(i), text.charCodeAt(i + 1));
    else units.push(code);
    if (startsWord || (kind !== DIGIT && kind !== MARK)) last = kind;
  }
  return (joined + String.fromCharCode(...units)).toLowerCase();
}

/** Tells whether a small letter is at `index` or after the marks there, as after the H of XMLHttp. */
function isSmallNext(text: string, index: number): boolean {
  while (index < text.length) {
    const code = text.codePointAt(index)!;
    const kind = kindOf(code);
    if (kind !== MARK) return kind === LOWER;
    index += code > 0xffff ? 2 : 1;
  }
  return false;
}

function kindOf(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return LOWER;
  if (code >= 0x41 && code <= 0x5a) return UPPER;
  if (code < 0x80) return code >= 0x30 && code <= 0x39 ? DIGIT : SEPARATOR;
  if (code > 0xffff) return findKind(code);
  return (knownKinds ??= new Uint8Array(0x10000))[code] ||= findKind(code);
}

function findKind(code: number): number {
  const char = String.fromCodePoint(code);
  return SEPARATOR + (KINDS().exec(char)?.lastIndexOf(char) ?? 0);
}
