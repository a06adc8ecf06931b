/**
 * The fluent form of `StringUtils`: every function that takes the text first, as a method of a
 * small immutable wrapper. It changes no prototype. Importing it brings in all of the functions.
 *
 * @example
 * ```ts
 * import { ops } from "@commons-ts/lang/strings/ops";
 * import { assertEquals } from "@std/assert";
 *
 * const title = (input?: string) => ops(input).trimToNull().abbreviate(12).orElse("n/a");
 * assertEquals(title("  Now is the time  "), "Now is th...");
 * assertEquals(title("   "), "n/a");
 * assertEquals(title(), "n/a");
 * ```
 *
 * @module
 */
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { checkText } from "./_arguments.ts";
import * as StringUtils from "./string_utils.ts";
import type { FirstText, Whitespace } from "./types.ts";

export type { FirstText, Nullable, NullIfAbsent, Whitespace };

/** The members of `StringUtils`. */
export type StringFunctions = typeof StringUtils;

/** The functions that take a list, a separator or bytes first, and so have no method. */
export type NotTextFirst =
  | "join"
  | "joinWith"
  | "stripAll"
  | "toEncodedString"
  | "toString"
  | "valueOf";

/** A text that may be absent, with the `StringUtils` functions as methods. */
export type Ops<Text extends string | null = string | null> =
  & OpsCore<Text>
  & OpsFallbacks<Text>
  & {
    [
      Name in keyof StringFunctions as Name extends NotTextFirst | keyof OpsFallbacks<Text> ? never
        : StringFunctions[Name] extends string | number ? never
        : Name
    ]: OpsMethod<StringFunctions[Name], Text>;
  };

/**
 * The method for function `F` on a `Text`: the same parameters without the first. A result that is
 * text continues the chain, and any other ends it. It cannot be called if `F` refuses a `Text`.
 */
export type OpsMethod<F, Text> = F extends (...args: infer Args) => infer Result
  ? [Text] extends [Args[0]] ? (
      ...rest: AfterText<Args>
    ) => [Result] extends [string | null] ? Ops<ResultFor<F, Text, Result> & (string | null)>
      : ResultFor<F, Text, Result>
  : unknown
  : never;

/** A list of parameters without the text that it starts with. A list of texts stays as it is. */
export type AfterText<Args> = Args extends [Nullable<string>, ...infer Rest] ? Rest
  : Args extends Nullable<string>[] ? Args
  : never;

/** The `Result` of `F`, without `null` if `F` never gives that for a `Text`. */
export type ResultFor<F, Text, Result> = F extends (...args: infer Args) => unknown
  ? F extends (text: Text, ...rest: AfterText<Args>) => NonNullable<Result> ? NonNullable<Result>
  : Result
  : never;

/**
 * The methods whose result is absent or not depending on an argument, which no mapped type can
 * follow.
 */
export interface OpsFallbacks<Text extends string | null> {
  /** Continues with `""` if the text is absent, or with `fallback` if one is given. */
  defaultString<Fallback extends Nullable<string> = string>(
    ...fallback: [] | [fallback: Fallback]
  ): Ops<Text extends string ? string : NullIfAbsent<Fallback>>;
  /** Continues with `fallback` if the text is absent or empty. */
  defaultIfEmpty<Fallback extends Nullable<string>>(
    fallback: Fallback,
  ): Ops<string | NullIfAbsent<Fallback>>;
  /** Continues with `fallback` if the text is absent, empty or all whitespace. */
  defaultIfBlank<Fallback extends Nullable<string>>(
    fallback: Fallback,
  ): Ops<string | NullIfAbsent<Fallback>>;
  /** Continues with the result of `supplier` if the text is absent or empty. */
  getIfEmpty<Supplier extends Nullable<() => Nullable<string>>>(
    supplier: Supplier,
  ): Ops<Supplier extends () => string ? string : string | null>;
  /** Continues with the result of `supplier` if the text is absent, empty or all whitespace. */
  getIfBlank<Supplier extends Nullable<() => Nullable<string>>>(
    supplier: Supplier,
  ): Ops<Supplier extends () => string ? string : string | null>;
  /** Continues with the first of the text and `others` that is neither absent nor empty. */
  firstNonEmpty<Last extends Nullable<string>>(
    ...others: [...Nullable<string>[], Last]
  ): Ops<FirstText<Last>>;
  /** The same, for a spread. */
  firstNonEmpty(...others: Nullable<string>[]): Ops;
  /** Continues with the first of the text and `others` that is not absent, empty or blank. */
  firstNonBlank<Last extends Nullable<string>>(
    ...others: [...Nullable<string>[], Last]
  ): Ops<FirstText<Last, Whitespace>>;
  /** The same, for a spread. */
  firstNonBlank(...others: Nullable<string>[]): Ops;
  /** Continues with the rest of `other` from where it first differs from the text. */
  difference<Other extends Nullable<string>>(
    other: Other,
  ): Ops<Text extends string ? string : NullIfAbsent<Other>>;
}

/** The methods that `Ops` has of its own. */
export interface OpsCore<Text extends string | null> {
  /** Returns the text, or `null` if it is absent. */
  get(): Text;
  /** Returns the text, or `fallback` if it is absent. Empty text is not absent. */
  orElse<Fallback>(fallback: Fallback): string | Fallback;
  /** Returns the text, or calls `supplier` if it is absent. */
  orElseGet<Fallback>(supplier: () => Fallback): string | Fallback;
  /** Continues with what `change` makes of the text. It is not called for absent text. */
  map<Result extends Nullable<string>>(
    change: (text: string) => Result,
  ): Ops<Text extends string ? NullIfAbsent<Result> : null>;
  /** Returns the text, or `""` if it is absent. */
  toString(): string;
  /** Returns the text, or `null` if it is absent. */
  toJSON(): Text;
}

const NOT_TEXT_FIRST: Record<NotTextFirst, true> = {
  join: true,
  joinWith: true,
  stripAll: true,
  toEncodedString: true,
  toString: true,
  valueOf: true,
};

/** The functions whose `null` stands for an array, and so ends a chain. */
const RETURNS_ARRAY = /^split|^substringsBetween$|^toCodePoints$/;

class Chain {
  declare readonly [STATE]: { readonly text: string | null };
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  static readonly "~unhashed" = true;

  constructor(text: Nullable<string>) {
    this[STATE] = { text: checkText(text) };
  }

  get(): string | null {
    return this[STATE].text;
  }

  orElse(fallback: unknown): unknown {
    return this[STATE].text ?? fallback;
  }

  orElseGet(supplier: () => unknown): unknown {
    return this[STATE].text ?? supplier();
  }

  map(change: (text: string) => Nullable<string>): Chain {
    return this[STATE].text === null ? this : new Chain(change(this[STATE].text));
  }

  toString(): string {
    return this[STATE].text ?? "";
  }

  toJSON(): string | null {
    return this[STATE].text;
  }
}

let hasMethods = false;

/**
 * Starts a chain of `StringUtils` calls on `text`, which may be absent. A call that gives text or
 * `null` continues the chain; end it with `get` or `orElse`. Any other result comes back as it is.
 *
 * @throws {TypeError} If `text` is neither a string nor absent.
 *
 * @example
 * ```ts
 * import { ops } from "@commons-ts/lang/strings/ops";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ops("src/main.ts").substringAfterLast("/").capitalize().get(), "Main.ts");
 * assertEquals(ops(" a, b ").strip().split(", "), ["a", "b"]);
 * assertEquals(ops(null).isBlank(), true);
 * ```
 */
export function ops<T extends Nullable<string>>(text: T): Ops<NullIfAbsent<T>>;
export function ops(text: Nullable<string>): unknown {
  if (!hasMethods) addMethods();
  return new Chain(text);
}

function addMethods(): void {
  for (const [name, member] of Object.entries(StringUtils)) {
    if (typeof member !== "function" || Object.hasOwn(NOT_TEXT_FIRST, name)) continue;
    const call = member as (...args: unknown[]) => unknown;
    const returnsArray = RETURNS_ARRAY.test(name);
    Object.defineProperty(Chain.prototype, name, {
      value(this: Chain, ...rest: unknown[]): unknown {
        const result = call(this.get(), ...rest);
        const isText = typeof result === "string" || (result === null && !returnsArray);
        return isText ? new Chain(result) : result;
      },
    });
  }
  hasMethods = true;
}
