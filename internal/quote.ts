/** What ends a line, steers a terminal or reverses the text after it. */
// deno-lint-ignore no-control-regex
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Quotes a user's input for an error message: on one line, and cut short if it is long. */
export function quote(text: string): string {
  return `"${printable(text, 60)}"`;
}

/** Escapes the control characters of text that may hold input, and cuts it at `limit`. */
export function printable(text: string, limit: number = 500): string {
  return (text.length > limit ? `${text.slice(0, limit)}...` : text).replace(
    CONTROLS,
    (char) => char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
