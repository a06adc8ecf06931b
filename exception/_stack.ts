/**
 * Splits the `stack` of an error into its header and its frames, whichever engine wrote it.
 *
 * V8 and Bun write `Name: message` and then lines like `    at run (file:1:2)`. SpiderMonkey and
 * JavaScriptCore write no header, and lines like `run@file:1:2`.
 *
 * @module
 */
import { read } from "./_inspect.ts";

/** The parts of a `stack`. */
export interface Stack {
  /** What stands before the first frame. */
  header: string;
  /** The frames, each as `\tat run (file:1:2)`, and any text that a library put among them. */
  lines: string[];
}

/** What each frame of a {@linkcode Stack} starts with, as in Java. */
export const FRAME_PREFIX = "\tat ";

const V8_FRAME = /^\s+at /;
const URL_START = /^[a-z][\w+.-]*:\/\//i;

/** Splits the `stack` of a thrown value. One with no such text has no header and no lines. */
export function stackOf(thrown: unknown): Stack {
  const stack = read(thrown, "stack");
  if (typeof stack !== "string") return { header: "", lines: [] };
  const message = read(thrown, "message");
  return splitStack(stack, typeof message === "string" ? message : "");
}

/** Splits the text of a stack. Knowing the `message` keeps its lines from being taken for frames. */
export function splitStack(stack: string, message: string): Stack {
  const skipped = endOfMessage(stack, message);
  const lines = stack.slice(skipped).split(/\r?\n/);
  // One V8 frame settles the format, so that an address in a message is not read as `name@file`.
  const isV8 = lines.some((line) => V8_FRAME.test(line));
  const frames = lines.map(isV8 ? fromV8 : fromAtSign);
  const first = frames.findIndex((frame) => frame !== null);
  if (first < 0) return { header: stack, lines: [] };
  return {
    header: stack.slice(0, skipped) + lines.slice(0, first).join("\n"),
    lines: lines.map((line, i) => frames[i] ?? line).slice(first).filter((line) => line.trim()),
  };
}

/** Returns where `message` ends in the header, or 0 if the header does not hold it. */
function endOfMessage(stack: string, message: string): number {
  if (!message) return 0;
  const found = `${stack}\n`.indexOf(`: ${message}\n`);
  // A match behind a frame belongs to a cause that a library appended.
  if (found >= 0 && !stack.slice(0, found).includes("\n    at ")) return found + 2 + message.length;
  return `${stack}\n`.startsWith(`${message}\n`) ? message.length : 0;
}

function fromV8(line: string): string | null {
  return V8_FRAME.test(line) ? line.replace(V8_FRAME, FRAME_PREFIX) : null;
}

function fromAtSign(line: string): string | null {
  // Older versions of Safari leave out the `@` where there is no name.
  const isBare = URL_START.test(line) || line === "[native code]";
  // Names and paths can both hold an `@`, so one that starts an absolute location wins.
  const beforeAbsolute = line.search(/@(?:\/|[a-z][\w+.-]*:\/\/|\[\w+ code])/i);
  const at = isBare ? -1 : beforeAbsolute >= 0 ? beforeAbsolute : line.indexOf("@");
  const location = line.slice(at + 1);
  const isLocation = /^$|^\[\w+ code]$|:\d+:\d+$|:0x[\da-f]+$/.test(location) ||
    (location.includes("/") && /:\d+$/.test(location));
  if ((at < 0 && !isBare) || !isLocation) return null;
  // SpiderMonkey marks an asynchronous caller with its reason, as in `promise callback*run`.
  const name = line.slice(0, Math.max(at, 0)).replace(/^[\w ]+\*/, "async ");
  const place = location || "<anonymous>";
  return FRAME_PREFIX + (name === "" || name === "async " ? name + place : `${name} (${place})`);
}
