import { EngineLimit } from "./_engine.ts";
import { narrow } from "./_narrow.ts";
import { Scanner } from "./_scanner.ts";
import { translate } from "./_translate.ts";
import { compile, type Compiled } from "./compile.ts";

/** Work on a `subject`, any part of which has to pass through `restore` to be the user's text. */
export type Job<T> = (compiled: Compiled, subject: string, restore: (part: string) => string) => T;

/** Runs `job` with `pattern` on `text`, and again on the narrowed text if the engine gives up. */
export function withRegex<T>(
  text: string,
  pattern: string | RegExp,
  dotAll: boolean,
  job: Job<T>,
): T {
  try {
    return job(compile(pattern, dotAll, text), text, (part) => part);
  } catch (error) {
    if (!(error instanceof EngineLimit)) throw error;
    return runNarrowed(text, pattern, dotAll, job);
  }
}

/** Runs `job` on the narrowed `text`, with a `RegExp` made for that text alone. */
export function runNarrowed<T>(
  text: string,
  pattern: string | RegExp,
  dotAll: boolean,
  job: Job<T>,
): T {
  // A caller's own `RegExp` cannot be rewritten for another text.
  const narrowed = typeof pattern === "string" && narrow(text);
  if (!narrowed) throw new EngineLimit(pattern);
  const scanner = new Scanner(pattern, new Set(dotAll ? "s" : ""));
  const { source, ...groups } = translate(scanner, narrowed.narrowClass);
  return job({ regex: new RegExp(source, "g"), ...groups }, narrowed.text, narrowed.restore);
}
