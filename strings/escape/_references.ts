import type { Nullable } from "../../internal/nullable.ts";
import type { Entities } from "./_entities.ts";

const LONGEST_NAME = 8;
const HASH = 0x23;
const SEMICOLON = 0x3b;

/** Decodes numeric references and those in `entities`. Anything else stays as it is. */
export function decodeReferences(text: Nullable<string>, { codes }: Entities): string | null {
  if (text == null) return null;
  let output = "";
  let copied = 0;
  for (let start = text.indexOf("&"), end; start >= 0; start = text.indexOf("&", end)) {
    let code: number | undefined;
    end = start + 1;
    if (text.charCodeAt(end) === HASH) {
      const radix = (text.charCodeAt(++end) | 0x20) === 0x78 ? 16 : 10;
      if (radix === 16) end++;
      for (let digit; (digit = hexValue(text.charCodeAt(end))) < radix; end++) {
        code = (code ?? 0) * radix + digit;
      }
    } else {
      // Names are letters and digits, so the scan stops at the next `&` as well as at `;`.
      while (end - start <= LONGEST_NAME && isNameUnit(text.charCodeAt(end))) end++;
      if (text.charCodeAt(end) === SEMICOLON) code = codes.get(text.slice(start + 1, end));
    }
    if (code === undefined || code > 0x10ffff || text.charCodeAt(end) !== SEMICOLON) continue;
    output += text.slice(copied, start) + String.fromCodePoint(code);
    copied = end + 1;
  }
  return output + text.slice(copied);
}

/** Returns the value of an ASCII hexadecimal digit, or 16 for anything else. */
function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : 16;
}

function isNameUnit(code: number): boolean {
  return code >= 0x41 || (code >= 0x30 && code <= 0x39);
}
