import { startStackAtCaller } from "../internal/error_stack.ts";
import { isObject } from "../internal/kind.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkOptions } from "../internal/options.ts";
import { STATE } from "../internal/state.ts";
import { define } from "./_define.ts";
import { headlineOf } from "./_describe.ts";
import { isError } from "./_inspect.ts";
import { stackOf } from "./_stack.ts";
import { DefaultExceptionContext, type ExceptionContext } from "./exception_context.ts";

/** What a {@linkcode ContextedError} takes beside its message. */
export interface ContextedErrorOptions {
  /** What led to the error. */
  readonly cause?: unknown;
  /** Where the values are kept. It is used as it is, not copied. The default is a new, empty one. */
  readonly context?: ExceptionContext | undefined;
}

interface State {
  readonly context: ExceptionContext;
  rawMessage: string | null;
}

/**
 * An error that collects labelled values on its way up the stack, and lists them in its `message`.
 * It stands for both Java's `ContextedException` and `ContextedRuntimeException`.
 *
 * @example
 * ```ts
 * import { ContextedError } from "@commons-ts/lang/exception";
 * import { assertEquals, assertStringIncludes } from "@std/assert";
 *
 * const error = new ContextedError("Payment failed", { cause: new Error("card declined") })
 *   .addContextValue("order", 1042);
 * assertEquals(error.getFirstContextValue("order"), 1042);
 * assertEquals(error.getRawMessage(), "Payment failed");
 * assertStringIncludes(error.message, "[1:order=1042]");
 * ```
 */
export class ContextedError extends Error implements ExceptionContext {
  /** `"ContextedError"`, unless a subclass sets another. */
  override name = "ContextedError";
  /** @ignore */
  declare readonly [STATE]: State;

  /**
   * Makes an error. If `message` is absent, it is the name and message of the cause, if any. As in
   * Java, an error in place of `options`, or of both arguments, is the cause.
   *
   * @throws {TypeError} If an option is misspelled.
   */
  constructor(
    message?: Nullable<string | Error>,
    options?: Nullable<ContextedErrorOptions | Error>,
  ) {
    const { cause = isError(message) ? message : undefined, context }: ContextedErrorOptions =
      // A `catch` block may pass on a thrown string, which must not raise another error.
      isError(options) || (options != null && !isObject(options))
        ? { cause: options }
        : checkOptions(options, ["cause", "context"]);
    const rawMessage = message == null && cause == null
      ? null
      : typeof message === "string"
      ? message
      : headlineOf(message ?? cause);
    super(rawMessage ?? undefined, cause === undefined ? undefined : { cause });
    startStackAtCaller(this);
    const state: State = { rawMessage, context: context ?? new DefaultExceptionContext() };
    // It is not enumerable, because `message` shows it already.
    Object.defineProperty(this, STATE, { value: state });

    // Loggers read `message` and `stack`, so both have to show values that are added later. An
    // engine that writes no header leaves nothing in `stack` to bring up to date.
    const { header } = stackOf(this);
    const frames = this.stack?.slice(header.length);
    Object.defineProperty(this, "message", {
      get: () => this.getMessage(),
      // Text that is built on the old message would otherwise show the context twice.
      set: (text: unknown) => {
        const list = this.getFormattedExceptionMessage("");
        state.rawMessage = list
          ? String(text).replace(`\n${list}`, "").replace(list, "")
          : String(text);
      },
      configurable: true,
    });
    if (header) {
      Object.defineProperty(this, "stack", {
        get: () => headlineOf(this) + frames,
        set: (stack: unknown) => define(this, "stack", stack, false),
        configurable: true,
      });
    }
  }

  /** Returns the message followed by the context, as `message` does. */
  getMessage(): string {
    return this.getFormattedExceptionMessage(this[STATE].rawMessage);
  }

  /** Returns the message without the context, or `null` if there is none. */
  getRawMessage(): string | null {
    return this[STATE].rawMessage;
  }

  /** Adds a value after all others, and keeps those that already have this label. */
  addContextValue(label: string, value: unknown): this {
    this[STATE].context.addContextValue(label, value);
    return this;
  }

  /** Removes every value with this label, then adds one after all others. */
  setContextValue(label: string, value: unknown): this {
    this[STATE].context.setContextValue(label, value);
    return this;
  }

  /** Returns a new array of all labels and values, in order. */
  getContextEntries(): [label: string, value: unknown][] {
    return this[STATE].context.getContextEntries();
  }

  /** Returns a new set of the labels, in order. */
  getContextLabels(): Set<string> {
    return this[STATE].context.getContextLabels();
  }

  /** Returns a new array of the values with this label, empty if there are none. */
  getContextValues(label: string): unknown[] {
    return this[STATE].context.getContextValues(label);
  }

  /** Returns the first value with this label, or `null` if there is none. */
  getFirstContextValue(label: string): unknown {
    return this[STATE].context.getFirstContextValue(label);
  }

  /** Returns `baseMessage`, where an absent one is empty, followed by a list of the entries. */
  getFormattedExceptionMessage(baseMessage: Nullable<string>): string {
    return this[STATE].context.getFormattedExceptionMessage(baseMessage);
  }
}
