import { FRAME_PREFIX, splitStack, stackOf } from "./_stack.ts";

/** One call in a stack. A part that the engine does not tell is `null`. */
export interface StackFrame {
  /** The name that the engine gives the function, such as `"Repo.load"` or `"new Repo"`. */
  functionName: string | null;
  /** The path or URL of the code. Native code has none. */
  file: string | null;
  /** The line, counted from 1. */
  line: number | null;
  /** The column, counted from 1. */
  column: number | null;
}

/** What engines write where there is no file. */
const NO_FILE = /^(?:<anonymous>|native|unknown(?: location)?|\[\w+ code]|index \d+|)$/;

/**
 * Reads the frames of an error's own stack, or of the text of a stack, the innermost call first.
 * An absent value and one with no stack give an empty array. It never throws.
 *
 * It knows the formats of V8, JavaScriptCore and SpiderMonkey. A frame in evaluated code has the
 * place of the `eval` call. Pass the error rather than its `stack` where you can: its message tells
 * which lines only look like frames.
 *
 * @example
 * ```ts
 * import { parseStackFrames } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const frame = { functionName: "load", file: "/app/db.js", line: 12, column: 7 };
 * assertEquals(parseStackFrames("Error: no\n    at load (/app/db.js:12:7)"), [frame]);
 * assertEquals(parseStackFrames("load@/app/db.js:12:7"), [frame]);
 * ```
 */
export function parseStackFrames(source: unknown): StackFrame[] {
  const { lines } = typeof source === "string" ? splitStack(source, "") : stackOf(source);
  return lines.filter((line) => line.startsWith(FRAME_PREFIX))
    .map((line) => parseFrame(line.slice(FRAME_PREFIX.length).trim().replace(/^async /, "")));
}

function parseFrame(text: string): StackFrame {
  const open = startOfLocation(text);
  const name = open < 0 ? "" : text.slice(0, open).trim();
  const location = callSite(open < 0 ? text : text.slice(open + 1, -1));
  const position = /:(\d+)(?::(\d+))?$/.exec(location);
  const file = location.slice(0, position?.index);
  return {
    functionName: name && name !== "<anonymous>" ? name : null,
    file: NO_FILE.test(file) ? null : file,
    line: toPosition(position?.[1]),
    column: toPosition(position?.[2]),
  };
}

function toPosition(digits: string | undefined): number | null {
  const position = Number(digits);
  return Number.isSafeInteger(position) && position > 0 ? position : null;
}

/** Finds the `(` of `name (location)`, where both parts may hold parentheses, or returns -1. */
function startOfLocation(text: string): number {
  if (!text.endsWith(")")) return -1;
  let depth = 0;
  for (let i = text.length - 1; i > 0; i--) {
    if (text[i] === ")") depth++;
    else if (text[i] === "(" && --depth === 0 && text[i - 1] === " ") return i;
  }
  const first = text.indexOf(" (");
  return first < 0 ? text.indexOf("(") : first + 1;
}

/** Replaces a location in evaluated code by that of the call that evaluated it. */
function callSite(location: string): string {
  if (location.startsWith("eval at ")) {
    const origin = location.slice(location.lastIndexOf("eval at "));
    return /^.*?:\d+:\d+(?=\))/.exec(origin.slice(origin.indexOf("(") + 1))?.[0] ?? "";
  }
  const evaluated = / line (\d+) > /.exec(location);
  return evaluated ? `${location.slice(0, evaluated.index)}:${evaluated[1]}` : location;
}
