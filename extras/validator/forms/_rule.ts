/**
 * What a built-in rule is: it reads its variables once, and then checks many values.
 *
 * @module
 */
import { quote } from "../../../internal/quote.ts";
import type { Row } from "./_lists.ts";

/** The value under check, and where it is. One call of `validate` moves it from value to value. */
export interface Subject {
  /** The whole bean. */
  readonly root: object;
  /** The same, in the form in which it is quickest to read. */
  readonly source: object;
  readonly timeZone: string | null;
  readonly parameters: ReadonlyMap<string, unknown>;
  /** The row of a list that has the value, or `null`. */
  row: Row | null;
  value: unknown;
  text: string | null;
  isBlank: boolean;
  /** The value for the output. A rule that reads a number or a date puts it here. */
  converted: unknown;
  /** What {@linkcode once} has computed. */
  computed: Map<object, unknown> | null;
}

/** Gives `false` or `null` if the value is invalid, and otherwise the rule's result. */
export type Check = (subject: Subject) => unknown;

/** What a rule is prepared from. */
export interface Settings {
  locale: string;
  isIndexed: boolean;
  partialMasks: boolean;
  getVar(name: string): string | null;
  /** Notes a mistake in spite of which the rule has a verdict. */
  warn(cause: string): void;
}

/** A built-in rule. */
export interface Rule {
  /** Throws if the variables are wrong. */
  prepare(settings: Settings): Check;
  /** Set for a rule for text or numbers: tells which blank texts it lets through unchecked. */
  skips?: (text: string | null) => boolean;
  /** Set if such a text also ends the checks of its field, as a result of `null` does in Java. */
  endsOnSkip?: boolean;
  /** Set if the rule reads a number or a date, so that its field is never text in the output. */
  converts?: boolean;
}

/** Computes a value only once for each `key` in one call of `validate`. */
export function once<T>(subject: Subject, key: object, compute: (subject: Subject) => T): T {
  const computed = subject.computed ??= new Map();
  if (!computed.has(key)) computed.set(key, compute(subject));
  return computed.get(key);
}

/** Shares a result among the rows of a list, each of which would pay for a long value again. */
export function forAllRows<T>(
  { isIndexed }: Settings,
  compute: (subject: Subject) => T,
): (subject: Subject) => T {
  return isIndexed ? (subject) => once(subject, compute, compute) : compute;
}

/** Returns a variable, or throws if it is absent. */
export function textVar({ getVar }: Settings, name: string, mayBeEmpty = false): string {
  const value = getVar(name);
  if (value === null || value === "" && !mayBeEmpty) {
    throw new RangeError(`the variable "${name}" is absent`);
  }
  return value;
}

/** Returns what `read` makes of a variable, or throws if that is nothing. */
export function parsedVar<T>(
  settings: Settings,
  name: string,
  read: (text: string) => T | null,
): T {
  const text = textVar(settings, name);
  const value = read(text);
  if (value === null) throw new RangeError(`the variable "${name}" cannot be ${quote(text)}`);
  return value;
}

/** Tells whether a variable is `true`, in any case. */
export function flagVar({ getVar }: Settings, name: string): boolean {
  return getVar(name)?.toLowerCase() === "true";
}
