import type { Nullable } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { Pieces } from "../_pieces.ts";
import { type Entities, FIRST_NAME_UNIT, NAME_UNITS } from "./_entities.ts";

const HASH = 0x23;
const SEMICOLON = 0x3b;

/** Decodes numeric references and those in `entities`. Anything else stays as it is. */
export function decodeReferences(text: Nullable<string>, { trie }: Entities): string | null {
  text = checkText(text);
  if (text === null) return null;
  let start = text.indexOf("&");
  if (start < 0) return text;
  const output = new Pieces();
  let copied = 0;
  // Neither scan passes another `&`, so no unit is read more than a few times.
  for (let end; start >= 0; start = text.indexOf("&", end)) {
    let char: string | undefined;
    end = start + 1;
    if (text.charCodeAt(end) === HASH) {
      const radix = (text.charCodeAt(++end) | 0x20) === 0x78 ? 16 : 10;
      const first = radix === 16 ? ++end : end;
      let code = 0;
      for (let digit; (digit = hexValue(text.charCodeAt(end))) < radix; end++) {
        code = code * radix + digit;
      }
      const isClosed = end > first && text.charCodeAt(end) === SEMICOLON;
      if (isClosed && code <= 0x10ffff) char = String.fromCodePoint(code);
    } else {
      for (let row = 0; end < text.length; end++) {
        const unit = text.charCodeAt(end);
        const column = unit - FIRST_NAME_UNIT;
        row = column >= 0 && column < NAME_UNITS ? trie[row * NAME_UNITS + column] : 0;
        if (row === 0) break;
        if (unit !== SEMICOLON) continue;
        char = String.fromCharCode(row);
        break;
      }
    }
    if (char === undefined) continue;
    if (copied < start) output.add(text.slice(copied, start));
    output.add(char);
    copied = end + 1;
  }
  return output.finish(text.slice(copied));
}

/** Returns the value of an ASCII hexadecimal digit, or 16 for anything else. */
function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : 16;
}
