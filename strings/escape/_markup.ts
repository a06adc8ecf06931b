import { Pieces } from "../_pieces.ts";

const SPECIAL = /["&'<>]/g;

/** Above this length, `indexOf`, which engines vectorize, beats the regular expression. */
const SHORT = 128;

/**
 * Escapes the five characters that can end text or a quoted attribute, with `apos` for `'`. This is
 * a hot path.
 */
export function escapeMarkup(text: string, apos: string): string {
  if (text.length > SHORT) return escapeLong(text, apos);
  let output = "";
  let copied = 0;
  // `test` makes no match object, which is what `replace` with a callback spends its time on.
  for (SPECIAL.lastIndex = 0; SPECIAL.test(text); copied = SPECIAL.lastIndex) {
    const index = SPECIAL.lastIndex - 1;
    if (copied < index) output += text.slice(copied, index);
    output += referenceFor(text.charCodeAt(index), apos);
  }
  return copied === 0 ? text : output + text.slice(copied);
}

function escapeLong(text: string, apos: string): string {
  // Each cursor is at the next of its character, or at the end when there is none.
  const find = (char: string, from: number): number => {
    const index = text.indexOf(char, from);
    return index < 0 ? text.length : index;
  };
  let quote = find('"', 0);
  let ampersand = find("&", 0);
  let apostrophe = find("'", 0);
  let less = find("<", 0);
  let greater = find(">", 0);
  const output = new Pieces();
  let copied = 0;
  for (let index; (index = Math.min(quote, ampersand, apostrophe, less, greater)) < text.length;) {
    if (copied < index) output.add(text.slice(copied, index));
    output.add(referenceFor(text.charCodeAt(index), apos));
    copied = index + 1;
    if (index === quote) quote = find('"', copied);
    else if (index === less) less = find("<", copied);
    else if (index === greater) greater = find(">", copied);
    else if (index === ampersand) ampersand = find("&", copied);
    else apostrophe = find("'", copied);
  }
  return output.finish(text.slice(copied));
}

function referenceFor(code: number, apos: string): string {
  switch (code) {
    case 0x22:
      return "&quot;";
    case 0x26:
      return "&amp;";
    case 0x27:
      return apos;
    case 0x3c:
      return "&lt;";
    default:
      return "&gt;";
  }
}
