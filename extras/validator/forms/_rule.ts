/**
 * What a built-in rule is: it reads its variables once, and then checks many values.
 *
 * @module
 */
import { quote } from "../../../internal/quote.ts";
import { isPlain } from "./_bean.ts";

/** The value under check, and where it is. One call of `validate` moves it from value to value. */
export interface Subject {
  /** The whole bean. */
  readonly root: object;
  /** The same, in the form in which it is quickest to read. */
  readonly source: object;
  readonly timeZone: string | null;
  readonly parameters: ReadonlyMap<string, unknown>;
  /** The item of a list that has the value, or else the whole bean. */
  readonly bean: unknown;
  readonly index: number | null;
  readonly value: unknown;
  readonly text: string | null;
  /** The value for the output. A rule that reads a number or a date puts it here. */
  converted: unknown;
  /** Calls `compute` only once in this call of `validate`, however many rows ask. */
  once<T>(compute: (subject: Subject) => T): T;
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
  /** Set for a rule for text or numbers: tells which texts it lets through unchecked. */
  skips?: (text: string | null) => boolean;
  /** Set if such a text also ends the checks of its field, as a result of `null` does in Java. */
  endsOnSkip?: boolean;
  /** Set if the rule reads a number or a date, so that its field is never text in the output. */
  converts?: boolean;
}

/** The result that ends the checks of a value without an error. */
export const END: unique symbol = /* @__PURE__ */ Symbol("end");

/** Keeps objects, lists, files and the texts that `rule` skips from its `check`. */
export function guard({ skips, endsOnSkip }: Rule, check: Check): Check {
  if (!skips) return check;
  const skipped = endsOnSkip ? END : true;
  return (subject) => isPlain(subject.value) && (skips(subject.text) ? skipped : check(subject));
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
