import { quote } from "../../internal/quote.ts";
import { trim } from "../../strings/trim.ts";
import { toInt } from "../numbers/convert.ts";

/** What stands between braces: `{index,type,style}`. The last two are empty if left out. */
export interface Placeholder {
  readonly index: number;
  readonly type: string;
  readonly style: string;
}

/** Java's limit. */
const MAX_INDEX = 9999;

/** Splits a pattern into its text, without the quotes, and its placeholders. */
export function parseMessage(pattern: string): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let text = "";
  let isQuoted = false;
  const tokens = /''|['{]|[^'{]+/g;
  for (let match; (match = tokens.exec(pattern));) {
    const [token] = match;
    if (token === "''") text += "'";
    else if (token === "'") isQuoted = !isQuoted;
    else if (token === "{" && !isQuoted) {
      const [placeholder, end] = readPlaceholder(pattern, match.index);
      parts.push(text, placeholder);
      text = "";
      tokens.lastIndex = end + 1;
    } else text += token;
  }
  return [...parts, text].filter((part) => part !== "");
}

/** Returns the placeholder at `start` and the index of its closing brace. Its quotes are kept. */
function readPlaceholder(pattern: string, start: number): [Placeholder, number] {
  const fields: string[] = [];
  let fieldStart = start + 1;
  let depth = 1;
  let isQuoted = false;
  for (let i = fieldStart; i < pattern.length; i++) {
    const char = pattern[i];
    if (char === "'") isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (char === "," && fields.length < 2) {
      fields.push(pattern.slice(fieldStart, i));
      fieldStart = i + 1;
    } else if (char === "{") depth++;
    else if (char === "}" && --depth === 0) {
      const [digits, type = "", style = ""] = [...fields, pattern.slice(fieldStart, i)];
      const index = toInt(digits, -1);
      if (index < 0 || index > MAX_INDEX) {
        throw new RangeError(`expected a number from 0 to ${MAX_INDEX}, not ${quote(digits)}`);
      }
      return [{ index, type: trim(type), style }, i];
    }
  }
  throw new RangeError(`the brace at index ${start} is not closed`);
}
