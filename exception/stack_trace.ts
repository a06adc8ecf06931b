import { checkPresent } from "../internal/checks.ts";
import { hasIdentity } from "../internal/kind.ts";
import type { Nullable } from "../internal/nullable.ts";
import { headlineOf, messageOf, nameOf } from "./_describe.ts";
import { arrayLength, causeOf, memberKeysOf, read, WALK_LIMIT } from "./_inspect.ts";
import { stackOf } from "./_stack.ts";
import { getThrowableList } from "./chain.ts";

/** Members are indented no further than this, which keeps the text linear in their number. */
const MAX_INDENT = 32;

/** Half of the longest string that V8 can make. */
const MAX_TRACE_LENGTH = 2 ** 28;

/** The number of frames at which V8 cuts a stack by default. */
const V8_FRAME_LIMIT = 10;

/** The most frames that an engine keeps by default, and so the farthest that two cuts lie apart. */
const MAX_SHIFT = 128;

/** A value that {@linkcode getStackTrace} has yet to print. */
interface Section {
  thrown: unknown;
  label: string;
  depth: number;
  /** The frames of the error that holds this one. */
  enclosing: string[];
}

/**
 * Prints any thrown value as Java prints an exception, in one format on every engine. Each line ends
 * with `\n`. An absent value gives `""`. It never throws.
 *
 * Each cause has a `Caused by:` section, in which the frames shared with the error above are folded
 * into `... 3 more`. The members of an `AggregateError` or a `SuppressedError` are indented under
 * it. A value that was already printed is a `[CIRCULAR REFERENCE: ...]`.
 *
 * @example
 * ```ts
 * import { getStackTrace } from "@commons-ts/lang/exception";
 * import { assertMatch } from "@std/assert";
 *
 * const error = new Error("cannot start", { cause: new RangeError("port 70000") });
 * assertMatch(getStackTrace(error), /^Error: cannot start\n\tat .*\nCaused by: RangeError: port/s);
 * ```
 */
export function getStackTrace(thrown: unknown): string {
  if (thrown == null) return "";
  const seen = new Set<unknown>();
  const pending: Section[] = [{ thrown, label: "", depth: 0, enclosing: [] }];
  let printed = 0;
  let trace = "";
  for (let section; (section = pending.pop());) {
    const indent = "\t".repeat(Math.min(section.depth, MAX_INDENT));
    const start = indent + section.label;
    if (++printed > WALK_LIMIT || trace.length > MAX_TRACE_LENGTH) return `${trace}... truncated\n`;
    if (seen.has(section.thrown)) {
      trace += `${start}[CIRCULAR REFERENCE: ${headlineOf(section.thrown)}]\n`;
      continue;
    }
    if (hasIdentity(section.thrown)) seen.add(section.thrown);
    const { title, frames } = traceOf(section.thrown);
    const common = countFoldable(frames, section.enclosing);
    trace += `${start}${title}\n`;
    for (const frame of frames.slice(0, frames.length - common)) trace += `${indent}${frame}\n`;
    if (common > 0) trace += `${indent}\t... ${common} more\n`;
    // One more than can be printed, so that the reader is told of the cut.
    const inner = innerSections(section, frames, WALK_LIMIT + 1 - printed - pending.length);
    for (const next of inner.reverse()) pending.push(next);
  }
  return trace;
}

/** Lists the members of an error, at most `limit` of them, and then its cause. */
function innerSections({ thrown, depth }: Section, enclosing: string[], limit: number): Section[] {
  const sections: Section[] = [];
  const addMember = (label: string, member: unknown): void =>
    void sections.push({ thrown: member, label, depth: depth + 1, enclosing });
  for (const key of memberKeysOf(thrown)) {
    const value = read(thrown, key);
    if (key !== "errors") addMember(key === "error" ? "Thrown: " : "Suppressed: ", value);
    const count = key === "errors" ? arrayLength(value) ?? 0 : 0;
    for (let i = 0; i < Math.min(count, limit); i++) {
      addMember(`Member ${i + 1} of ${count}: `, read(value, i));
    }
  }
  const cause = causeOf(thrown);
  if (cause != null) sections.push({ thrown: cause, label: "Caused by: ", depth, enclosing });
  return sections;
}

function traceOf(thrown: unknown): { title: string; frames: string[] } {
  const { header, lines } = stackOf(thrown);
  if (!header) return { title: headlineOf(thrown), frames: lines };
  // A header may say more, such as Node's error code or the source of a syntax error. It may also
  // be out of date, because V8 writes it once.
  const message = messageOf(thrown);
  const opening = header.slice(0, -message.length).split("\n").at(-1)!;
  const isCurrent = message !== "" && header.endsWith(message) &&
    opening.replace(/ \[\w+]: $/, ": ") === `${nameOf(thrown)}: `;
  return { title: isCurrent ? header : headlineOf(thrown), frames: lines };
}

/** Counts the frames at the end of `frames` that match `enclosing` backward from index `last`. */
function countCommon(
  frames: readonly string[],
  enclosing: readonly string[],
  last: number = enclosing.length - 1,
): number {
  const most = Math.min(frames.length, last + 1);
  let count = 0;
  while (count < most && frames[frames.length - 1 - count] === enclosing[last - count]) count++;
  return count;
}

/** Counts the frames at the end of `frames` that a reader finds in `enclosing` too. */
function countFoldable(frames: string[], enclosing: string[]): number {
  // A stack that the engine cut short ends in the middle of the frames that it shares.
  const mayBeCut = frames.length >= Math.max(V8_FRAME_LIMIT, enclosing.length);
  let most = 0;
  for (let shift = 0; shift < (mayBeCut ? MAX_SHIFT : 1); shift++) {
    most = Math.max(most, countCommon(frames, enclosing, enclosing.length - 1 - shift));
  }
  return most;
}

/**
 * Returns the lines of {@linkcode getStackTrace} that are not empty. An absent value gives an empty
 * array. For the parts of each frame, see `parseStackFrames`.
 *
 * @example
 * ```ts
 * import { getStackFrames } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = Object.assign(new Error("no"), { stack: "load@/app/db.js:12:7" });
 * assertEquals(getStackFrames(error), ["Error: no", "\tat load (/app/db.js:12:7)"]);
 * ```
 */
export function getStackFrames(thrown: unknown): string[] {
  return getStackTrace(thrown).split("\n").filter(Boolean);
}

/**
 * Returns a trace that starts at the root cause, followed by each error that wraps it, marked
 * `[wrapped]`. Each shows the frames that its wrapper does not. The members of an `AggregateError`
 * or a `SuppressedError` are left out. An absent value gives an empty array.
 *
 * @example
 * ```ts
 * import { getRootCauseStackTraceList } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const lines = getRootCauseStackTraceList(new Error("save failed", { cause: "disk full" }));
 * assertEquals(lines.slice(0, 2), ["String: disk full", " [wrapped] Error: save failed"]);
 * ```
 */
export function getRootCauseStackTraceList(thrown: unknown): string[] {
  const traces = getThrowableList(thrown).map(traceOf).reverse();
  return traces.flatMap(({ title, frames }, i) => [
    i === 0 ? title : ` [wrapped] ${title}`,
    ...frames.slice(0, frames.length - countFoldable(frames, traces[i + 1]?.frames ?? [])),
  ]);
}

/**
 * Another name for {@linkcode getRootCauseStackTraceList}.
 *
 * @example
 * ```ts
 * import { getRootCauseStackTrace } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("cannot start", { cause: new RangeError("port 70000") });
 * assertEquals(getRootCauseStackTrace(error)[0], "RangeError: port 70000");
 * ```
 */
export function getRootCauseStackTrace(thrown: unknown): string[] {
  return getRootCauseStackTraceList(thrown);
}

/**
 * Passes each entry of {@linkcode getRootCauseStackTraceList} to `print`, or, if that is absent,
 * writes them all with `console.error`. An absent value prints nothing.
 *
 * @example
 * ```ts
 * import { printRootCauseStackTrace } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const lines: string[] = [];
 * printRootCauseStackTrace("disk full", (line) => lines.push(line));
 * assertEquals(lines, ["String: disk full"]);
 * ```
 */
export function printRootCauseStackTrace(
  thrown: unknown,
  print?: Nullable<(line: string) => void>,
): void {
  // A number is the index that `errors.forEach(printRootCauseStackTrace)` passes.
  const usesConsole = print == null || typeof print === "number";
  for (const line of getRootCauseStackTraceList(thrown)) {
    // The format keeps a `%` in a message from being read as a directive.
    usesConsole ? console.error("%s", line) : print(line);
  }
}

/**
 * Removes from the end of `causeFrames`, in place, the frames that also end `wrapperFrames`.
 *
 * @throws {TypeError} If either array is absent.
 *
 * @example
 * ```ts
 * import { removeCommonFrames } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const frames = ["read", "load", "main"];
 * removeCommonFrames(frames, ["start", "main"]);
 * assertEquals(frames, ["read", "load"]);
 * ```
 */
export function removeCommonFrames(causeFrames: string[], wrapperFrames: readonly string[]): void {
  checkPresent(causeFrames, "causeFrames");
  checkPresent(wrapperFrames, "wrapperFrames");
  causeFrames.length -= countCommon(causeFrames, wrapperFrames);
}
