/**
 * Compares our outcomes with Java's. It uses no host API, so recordings replay on any runtime.
 *
 * @module
 */
import { decode, encode, normalize } from "./codec.ts";
import type { Check, Difference, Mismatch, Outcome, Suite } from "./suite.ts";

const ERRORS: Record<string, string> = {
  ArithmeticException: "RangeError",
  ClassCastException: "TypeError",
  IllegalArgumentException: "RangeError",
  IndexOutOfBoundsException: "RangeError",
  NullPointerException: "TypeError",
  ParseException: "ParseError",
  // An Error of the JVM, such as running out of memory, and a hang have no right counterpart.
  Error: "JVM error",
  Hang: "Hang",
};

/** A call with Java's outcome: one line of a recording. */
export type Call = [check: string, args: unknown[], java: Outcome];

/** The result of judging a list of calls. */
export interface Verdict {
  calls: number;
  /** How many mismatches each listed difference explains. */
  differences: Map<Difference, number>;
  failures: Mismatch[];
}

/** Names the error we should throw for a Java exception, given its class and superclasses. */
export function expectedError(suite: Suite, classNames: string[]): string {
  const errors = { ...ERRORS, ...suite.errors };
  return classNames.map((name) => errors[name]).find(Boolean) ?? "Error";
}

/** Runs our side of each call, and returns those on which it disagrees with Java. */
export function findMismatches(suite: Suite, calls: Call[]): Mismatch[] {
  const checks = new Map(suite.checks.map((check) => [check.name, check]));
  return calls.flatMap(([name, args, java]) => {
    const check = checks.get(name);
    if (!check) throw new Error(`${suite.recording} names a check that does not exist: ${name}`);
    const ours = runOurs(check, args);
    return agree(java, ours) ? [] : [{ check: name, args, java, ours }];
  });
}

/** Sorts the mismatches among `calls` into listed differences and failures. */
export function judge(suite: Suite, calls: Call[]): Verdict {
  const verdict: Verdict = { calls: calls.length, differences: new Map(), failures: [] };
  for (const mismatch of findMismatches(suite, calls)) {
    const difference = suite.differences?.find((listed) => listed.covers?.(mismatch));
    if (!difference) verdict.failures.push(mismatch);
    else verdict.differences.set(difference, (verdict.differences.get(difference) ?? 0) + 1);
  }
  return verdict;
}

/** Reads the text of a recording. */
export function parseRecording(text: string): Call[] {
  return text.split(/\r?\n/).filter(Boolean).map((line) => decode(line) as Call);
}

/** Describes a mismatch in one line. */
export function describe({ check, args, java, ours }: Mismatch): string {
  return `${check} ${encode(args)}: Java ${encode(java)}, ours ${encode(ours)}`;
}

function runOurs(check: Check, args: unknown[]): Outcome {
  // A copy, because some functions change their arguments, as they do in Java.
  const copy = decode(encode(args)) as unknown[];
  try {
    return { value: normalize(check.ours(...copy)) };
  } catch (error) {
    const { name, message, errorOffset } = error as Error & { errorOffset?: number };
    return { throws: name, exception: message, ...errorOffset !== undefined && { errorOffset } };
  }
}

/** Tells whether both sides gave the same value, or the same kind of error at the same place. */
export function agree(java: Outcome, ours: Outcome): boolean {
  if (java.throws || ours.throws) {
    return java.throws === ours.throws &&
      (java.errorOffset === undefined || java.errorOffset === ours.errorOffset);
  }
  return encode(java.value) === encode(ours.value);
}
