import { matchAt, type StrMatcher } from "./_matchers.ts";
import { Pieces } from "./_pieces.ts";

/** The matchers that divide a text into tokens. */
export interface TokenSyntax {
  delimiter: StrMatcher;
  quote: StrMatcher;
  ignored: StrMatcher;
  trimmer: StrMatcher;
}

/** Returns every token of `text`, empty ones included. Empty text has none. */
export function tokenize(text: string, syntax: TokenSyntax): string[] {
  const tokens: string[] = [];
  if (text === "") return tokens;
  for (let position = 0; position >= 0;) {
    position = readToken(text, skipPadding(text, position, syntax), syntax, tokens);
  }
  return tokens;
}

/** Passes over what is ignored or trimmed before a token. A delimiter or a quote is neither. */
function skipPadding(text: string, from: number, syntax: TokenSyntax): number {
  const { delimiter, quote, ignored, trimmer } = syntax;
  for (let position = from;;) {
    const length = Math.max(matchAt(ignored, text, position), matchAt(trimmer, text, position));
    if (length === 0 || matchAt(delimiter, text, position) || matchAt(quote, text, position)) {
      return position;
    }
    position += length;
  }
}

/** Adds the token at `from` to `tokens`. Returns where the next one starts, or -1 for none. */
function readToken(text: string, from: number, syntax: TokenSyntax, tokens: string[]): number {
  const { delimiter, quote, ignored, trimmer } = syntax;
  // Only a token that opens with a quote has quoted parts, and only that same quote marks them.
  const mark = matchAt(delimiter, text, from)
    ? ""
    : text.slice(from, from + matchAt(quote, text, from));
  // The token so far is `token` plus the text from `copied` to `position`, and its first `kept`
  // units survive trimming.
  let token = "";
  let copied = from;
  let kept = 0;
  let position = from;
  let next = -1;
  while (position < text.length) {
    let length = matchAt(delimiter, text, position);
    if (length > 0) {
      next = position + length;
      break;
    }
    if (mark !== "" && text.startsWith(mark, position)) {
      const [quoted, end] = readQuoted(text, position + mark.length, mark);
      token += text.slice(copied, position) + quoted;
      if (quoted !== "") kept = token.length;
      copied = position = end;
    } else if ((length = matchAt(ignored, text, position)) > 0) {
      token += text.slice(copied, position);
      copied = position += length;
    } else if ((length = matchAt(trimmer, text, position)) > 0) {
      position += length;
    } else {
      kept = token.length + ++position - copied;
    }
  }
  tokens.push((token + text.slice(copied, position)).slice(0, kept));
  return next;
}

/** Reads up to the closing `mark`, or to the end if there is none. A doubled mark is one mark. */
function readQuoted(text: string, from: number, mark: string): [content: string, end: number] {
  const content = new Pieces();
  for (let position = from;;) {
    const close = text.indexOf(mark, position);
    if (close < 0) return [content.finish(text.slice(position)), text.length];
    const end = close + mark.length;
    if (!text.startsWith(mark, end)) return [content.finish(text.slice(position, close)), end];
    content.add(text.slice(position, end));
    position = end + mark.length;
  }
}
