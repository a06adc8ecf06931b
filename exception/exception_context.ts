import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { textOf } from "./_describe.ts";
import { redacted } from "./_redaction.ts";
import { getStackTrace } from "./stack_trace.ts";

/** The most contexts that one message lists, which also bounds how deep they nest. */
const MAX_CONTEXTS = 100;

/** The contexts that are being listed. A value can be an error with a context of its own. */
const open: ExceptionContext[] = [];

/** How many contexts the message that is being written has listed. */
let listed = 0;

/** Labelled values that describe the circumstances of an error. A label may occur many times. */
export interface ExceptionContext {
  /** Adds a value after all others, and keeps those that already have this label. */
  addContextValue(label: string, value: unknown): this;
  /** Removes every value with this label, then adds one after all others. */
  setContextValue(label: string, value: unknown): this;
  /** Returns a new array of all labels and values, in order. */
  getContextEntries(): [label: string, value: unknown][];
  /** Returns a new set of the labels, in order. */
  getContextLabels(): Set<string>;
  /** Returns a new array of the values with this label, empty if there are none. */
  getContextValues(label: string): unknown[];
  /** Returns the first value with this label, or `null` if there is none. */
  getFirstContextValue(label: string): unknown;
  /** Returns `baseMessage`, where an absent one is empty, followed by a list of the entries. */
  getFormattedExceptionMessage(baseMessage: Nullable<string>): string;
}

/**
 * The {@linkcode ExceptionContext} that a `ContextedError` has unless it is given another. It can
 * also collect values before there is an error.
 *
 * @example
 * ```ts
 * import { ContextedError, DefaultExceptionContext } from "@commons-ts/lang/exception";
 * import { assertEquals } from "@std/assert";
 *
 * const context = new DefaultExceptionContext().addContextValue("file", "orders.csv");
 * const error = new ContextedError("Import failed", { context });
 * assertEquals(error.getFirstContextValue("file"), "orders.csv");
 * ```
 */
export class DefaultExceptionContext implements ExceptionContext {
  /** @ignore */
  declare readonly [STATE]: {
    /** The labels and values, in order. */
    entries: [label: string, value: unknown][];
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Starts with no values. */
  constructor() {
    this[STATE] = { entries: [] };
  }

  /** Adds a value after all others, and keeps those that already have this label. */
  addContextValue(label: string, value: unknown): this {
    this[STATE].entries.push([label, value]);
    return this;
  }

  /** Removes every value with this label, then adds one after all others. */
  setContextValue(label: string, value: unknown): this {
    this[STATE].entries = this[STATE].entries.filter(([other]) => other !== label);
    return this.addContextValue(label, value);
  }

  /** Returns a new array of all labels and values, in order. */
  getContextEntries(): [label: string, value: unknown][] {
    return this[STATE].entries.map(([label, value]) => [label, value]);
  }

  /** Returns a new set of the labels, in order. */
  getContextLabels(): Set<string> {
    return new Set(this[STATE].entries.map(([label]) => label));
  }

  /** Returns a new array of the values with this label, empty if there are none. */
  getContextValues(label: string): unknown[] {
    return this[STATE].entries.filter(([other]) => other === label).map(([, value]) => value);
  }

  /** Returns the first value with this label, or `null` if there is none. */
  getFirstContextValue(label: string): unknown {
    return this[STATE].entries.find(([other]) => other === label)?.[1] ?? null;
  }

  /**
   * Returns `baseMessage`, where an absent one is empty, followed by a list of the entries. It never
   * throws: a value whose `toString` does is shown by the trace of that failure. A value
   * with a context of its own shows that too, though not inside itself, up to 100 contexts in all.
   */
  getFormattedExceptionMessage(baseMessage: Nullable<string>): string {
    const base = baseMessage ?? "";
    if (open.length === 0) listed = 0;
    if (this[STATE].entries.length === 0 || open.includes(this) || listed === MAX_CONTEXTS) {
      return base;
    }
    listed++;
    open.push(this);
    try {
      const list = this[STATE].entries
        .map(([label, value], i) => `\t[${i + 1}:${show(label)}=${show(redacted(label, value))}]\n`)
        .join("");
      return `${base && base + "\n"}Exception Context:\n${list}${"-".repeat(33)}`;
    } finally {
      open.pop();
    }
  }
}

function show(value: unknown): string {
  try {
    return textOf(value);
  } catch (failure) {
    return `Exception thrown on toString(): ${getStackTrace(failure)}`;
  }
}
