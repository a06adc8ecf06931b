import { bindMethods } from "../../internal/bind.ts";
import { checkAtLeast, checkChar, checkInteger } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { checkText } from "../_arguments.ts";
import { StrMatcher, toMatcher } from "../_matchers.ts";
import { Expansion, type Settings } from "./_expand.ts";
import { checkVariables, readVariable } from "./_variables.ts";
import { StrLookup, type Variables } from "./lookup.ts";

/** The settings of a {@linkcode StrSubstitutor}, each of which also has a getter and a setter. */
export interface StrSubstitutorOptions {
  /** What opens a variable. The default is `${`. */
  readonly prefix?: string | StrMatcher | undefined;
  /** What closes a variable. The default is `}`. */
  readonly suffix?: string | StrMatcher | undefined;
  /** The character that, before the prefix, keeps a variable as text. The default is `$`. */
  readonly escapeChar?: string | undefined;
  /** What parts a name from its default value: `:-`, or nothing if `null` or empty. */
  readonly valueDelimiter?: Nullable<string | StrMatcher>;
  /** Expands variables inside names and defaults, as in `${url-${stage}}`. Off by default. */
  readonly enableSubstitutionInVariables?: boolean | undefined;
  /** Inserts values as they are, without expanding them again. Set it for untrusted values. */
  readonly disableSubstitutionInValues?: boolean | undefined;
  /** Makes an undefined variable with no default a `RangeError` instead of leaving it in place. */
  readonly enableUndefinedVariableException?: boolean | undefined;
  /** Keeps the escape character in the result. Off by default. */
  readonly preserveEscapes?: boolean | undefined;
  /**
   * How many characters the values and nested names of one call may add up to, beyond the length
   * of the template. They count each time they are used and at every level. The default is
   * 5,000,000; `Infinity` lifts the limit.
   */
  readonly maxExpansion?: number | undefined;
}

const OPTION_NAMES = [
  "prefix",
  "suffix",
  "escapeChar",
  "valueDelimiter",
  "enableSubstitutionInVariables",
  "disableSubstitutionInValues",
  "enableUndefinedVariableException",
  "preserveEscapes",
  "maxExpansion",
] as const;

const DEFAULT_MAX_EXPANSION = 5_000_000;

/**
 * Replaces `${name}` and `${name:-default}` in a template. `$${name}` gives the text `${name}`, and
 * an undefined variable stays as it is.
 *
 * Values are templates too, so one that a user wrote can read any other variable. Set
 * `disableSubstitutionInValues` for those.
 *
 * @example
 * ```ts
 * import { StrSubstitutor } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(StrSubstitutor.replace("${host}:${port:-80}", { host: "db" }), "db:80");
 *
 * const values = { name: "${secret}", secret: "42" };
 * const greeting = new StrSubstitutor(values, { disableSubstitutionInValues: true });
 * assertEquals(greeting.replace("Hi ${name}"), "Hi ${secret}");
 * ```
 */
export class StrSubstitutor {
  /** The default escape character. */
  static readonly DEFAULT_ESCAPE: "$" = "$";
  /** The default prefix. */
  static readonly DEFAULT_VAR_START: "${" = "${";
  /** The default suffix. */
  static readonly DEFAULT_VAR_END: "}" = "}";
  /** The default value delimiter. */
  static readonly DEFAULT_VAR_DEFAULT: ":-" = ":-";

  /** A matcher for the default prefix. */
  static get DEFAULT_PREFIX(): StrMatcher {
    return StrMatcher.stringMatcher(StrSubstitutor.DEFAULT_VAR_START);
  }

  /** A matcher for the default suffix. */
  static get DEFAULT_SUFFIX(): StrMatcher {
    return StrMatcher.stringMatcher(StrSubstitutor.DEFAULT_VAR_END);
  }

  /** A matcher for the default value delimiter. */
  static get DEFAULT_VALUE_DELIMITER(): StrMatcher {
    return StrMatcher.stringMatcher(StrSubstitutor.DEFAULT_VAR_DEFAULT);
  }

  /** @ignore */
  declare readonly [STATE]: {
    resolver: StrLookup;
    readonly settings: Settings;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** Copies the variables and settings of `other`. */
  constructor(other: StrSubstitutor);
  /**
   * Reads `variables` under `options`. Absent `variables` define nothing.
   *
   * @throws {RangeError} If an option is not one that its setter accepts.
   */
  constructor(variables?: Nullable<Variables>, options?: StrSubstitutorOptions);
  /** Reads `variables`, with the syntax given in Java's order. */
  constructor(
    variables: Nullable<Variables>,
    prefix: string | StrMatcher,
    suffix: string | StrMatcher,
    escapeChar?: string,
    valueDelimiter?: Nullable<string | StrMatcher>,
  );
  constructor(
    variables?: Nullable<Variables>,
    prefix?: string | StrMatcher | StrSubstitutorOptions,
    suffix?: string | StrMatcher,
    escapeChar?: string,
    valueDelimiter?: Nullable<string | StrMatcher>,
  ) {
    const positional = suffix !== undefined || typeof prefix === "string" ||
      prefix instanceof StrMatcher;
    const options = positional
      ? { prefix: prefix as string | StrMatcher, suffix, escapeChar, valueDelimiter }
      : prefix as StrSubstitutorOptions | undefined;
    const isCopy = variables instanceof StrSubstitutor;
    this[STATE] = {
      resolver: isCopy ? variables[STATE].resolver : StrLookup.mapLookup(variables),
      settings: isCopy ? { ...variables[STATE].settings } : defaultSettings(),
    };
    bindMethods(this, ["replace"]);
    configure(this, checkOptions(options, OPTION_NAMES));
  }

  /** Expands `template` once, under `options`. An absent `template` gives `null`. */
  static replace<T extends Nullable<string>>(
    template: T,
    variables: Nullable<Variables>,
    options?: StrSubstitutorOptions,
  ): NullIfAbsent<T>;
  /** Expands `template` once, with another prefix and suffix. An absent one gives `null`. */
  static replace<T extends Nullable<string>>(
    template: T,
    variables: Nullable<Variables>,
    prefix: string | StrMatcher,
    suffix: string | StrMatcher,
  ): NullIfAbsent<T>;
  static replace(
    template: Nullable<string>,
    variables: Nullable<Variables>,
    prefix?: string | StrMatcher | StrSubstitutorOptions,
    suffix?: string | StrMatcher,
  ): string | null {
    if (prefix !== undefined || suffix !== undefined || variables instanceof StrSubstitutor) {
      return new StrSubstitutor(variables, prefix as string, suffix as string).replace(template);
    }
    // Making a substitutor, which binds its methods, takes longer than a short expansion.
    checkVariables(variables);
    const text = checkText(template);
    const lookup = (name: string): string | null => readVariable(variables, name);
    return text && new Expansion(text, { lookup }, defaultSettings()).expand(text, 0);
  }

  /**
   * Returns `template` with its variables replaced. An absent `template` gives `null`.
   *
   * @throws {RangeError} If variables form a cycle, nest more than 500 deep or pass `maxExpansion`,
   * or if one is undefined and `enableUndefinedVariableException` is set.
   */
  replace<T extends Nullable<string>>(template: T): NullIfAbsent<T>;
  /**
   * Expands the `length` units of `template` from `offset` on, and returns that part alone.
   *
   * @throws {RangeError} Also if that part does not lie within `template`.
   */
  replace<T extends Nullable<string>>(template: T, offset: number, length: number): NullIfAbsent<T>;
  replace(template: Nullable<string>, offset?: number, length?: unknown): string | null {
    template = checkText(template);
    if (template === null) return null;
    // `Array.prototype.map` passes an index and an array, which are not a range.
    const text = typeof length === "number" ? part(template, offset!, length) : template;
    return new Expansion(text, this[STATE].resolver, this[STATE].settings).expand(text, 0);
  }

  /** Returns the lookup that gives values. */
  getVariableResolver(): StrLookup {
    return this[STATE].resolver;
  }

  /** Returns what `getVariableResolver()` does, under its name in Commons Text. */
  getStringLookup(): StrLookup {
    return this.getVariableResolver();
  }

  /** Sets where values come from. Absent `variables` define nothing. */
  setVariableResolver(variables: Nullable<Variables>): this {
    this[STATE].resolver = StrLookup.mapLookup(variables);
    return this;
  }

  /** Returns the matcher for what opens a variable. */
  getVariablePrefixMatcher(): StrMatcher {
    return this[STATE].settings.prefix;
  }

  /**
   * Sets what opens a variable. An empty prefix matches nothing; an absent one is a `RangeError`.
   */
  setVariablePrefix(prefix: string | StrMatcher): this {
    this[STATE].settings.prefix = toMatcher(prefix, "prefix");
    return this;
  }

  /** Does what `setVariablePrefix()` does. */
  setVariablePrefixMatcher(matcher: StrMatcher): this {
    return this.setVariablePrefix(matcher);
  }

  /** Returns the matcher for what closes a variable. */
  getVariableSuffixMatcher(): StrMatcher {
    return this[STATE].settings.suffix;
  }

  /**
   * Sets what closes a variable. An empty suffix matches nothing; an absent one is a `RangeError`.
   */
  setVariableSuffix(suffix: string | StrMatcher): this {
    this[STATE].settings.suffix = toMatcher(suffix, "suffix");
    return this;
  }

  /** Does what `setVariableSuffix()` does. */
  setVariableSuffixMatcher(matcher: StrMatcher): this {
    return this.setVariableSuffix(matcher);
  }

  /** Returns the matcher for what parts a name from its default, or `null` if defaults are off. */
  getValueDelimiterMatcher(): StrMatcher | null {
    return this[STATE].settings.valueDelimiter;
  }

  /** Sets what parts a name from its default. An absent or empty delimiter turns defaults off. */
  setValueDelimiter(delimiter: Nullable<string | StrMatcher>): this {
    this[STATE].settings.valueDelimiter = delimiter == null || delimiter === ""
      ? null
      : toMatcher(delimiter, "valueDelimiter");
    return this;
  }

  /** Does what `setValueDelimiter()` does. */
  setValueDelimiterMatcher(matcher: Nullable<StrMatcher>): this {
    return this.setValueDelimiter(matcher);
  }

  /** Returns the character that, before the prefix, keeps a variable as text. */
  getEscapeChar(): string {
    return this[STATE].settings.escapeChar;
  }

  /** Sets the escape character. Anything but one UTF-16 unit is a `RangeError`. */
  setEscapeChar(char: string): this {
    checkChar(char, "escapeChar");
    this[STATE].settings.escapeChar = char;
    return this;
  }

  /** Returns whether variables inside names and defaults are expanded. */
  isEnableSubstitutionInVariables(): boolean {
    return this[STATE].settings.enableSubstitutionInVariables;
  }

  /** Sets whether variables inside names and defaults are expanded, as in `${url-${stage}}`. */
  setEnableSubstitutionInVariables(enable: boolean): this {
    this[STATE].settings.enableSubstitutionInVariables = enable;
    return this;
  }

  /** Returns whether values are inserted without being expanded again. */
  isDisableSubstitutionInValues(): boolean {
    return this[STATE].settings.disableSubstitutionInValues;
  }

  /** Sets whether values are inserted without being expanded again, as untrusted ones must be. */
  setDisableSubstitutionInValues(disable: boolean): this {
    this[STATE].settings.disableSubstitutionInValues = disable;
    return this;
  }

  /** Returns whether an undefined variable with no default is an error. */
  isEnableUndefinedVariableException(): boolean {
    return this[STATE].settings.enableUndefinedVariableException;
  }

  /** Sets whether an undefined variable with no default is a `RangeError`. */
  setEnableUndefinedVariableException(enable: boolean): this {
    this[STATE].settings.enableUndefinedVariableException = enable;
    return this;
  }

  /** Returns whether the escape character stays in the result. */
  isPreserveEscapes(): boolean {
    return this[STATE].settings.preserveEscapes;
  }

  /** Sets whether the escape character stays in the result. */
  setPreserveEscapes(preserve: boolean): this {
    this[STATE].settings.preserveEscapes = preserve;
    return this;
  }

  /** Returns the limit that {@linkcode StrSubstitutorOptions.maxExpansion} describes. */
  getMaxExpansion(): number {
    return this[STATE].settings.maxExpansion;
  }

  /** Sets `maxExpansion`. Anything but an integer from 0 up, or `Infinity`, is a `RangeError`. */
  setMaxExpansion(characters: number): this {
    if (characters !== Infinity) checkAtLeast(characters, 0, "maxExpansion");
    this[STATE].settings.maxExpansion = characters;
    return this;
  }
}

/** Passes each option that is given to its setter. */
function configure(substitutor: StrSubstitutor, options: StrSubstitutorOptions): void {
  if (options.prefix !== undefined) substitutor.setVariablePrefix(options.prefix);
  if (options.suffix !== undefined) substitutor.setVariableSuffix(options.suffix);
  if (options.escapeChar !== undefined) substitutor.setEscapeChar(options.escapeChar);
  if (options.valueDelimiter !== undefined) substitutor.setValueDelimiter(options.valueDelimiter);
  if (options.maxExpansion !== undefined) substitutor.setMaxExpansion(options.maxExpansion);
  if (options.enableSubstitutionInVariables) substitutor.setEnableSubstitutionInVariables(true);
  if (options.disableSubstitutionInValues) substitutor.setDisableSubstitutionInValues(true);
  if (options.enableUndefinedVariableException) {
    substitutor.setEnableUndefinedVariableException(true);
  }
  if (options.preserveEscapes) substitutor.setPreserveEscapes(true);
}

function defaultSettings(): Settings {
  return {
    prefix: StrSubstitutor.DEFAULT_PREFIX,
    suffix: StrSubstitutor.DEFAULT_SUFFIX,
    valueDelimiter: StrSubstitutor.DEFAULT_VALUE_DELIMITER,
    escapeChar: StrSubstitutor.DEFAULT_ESCAPE,
    enableSubstitutionInVariables: false,
    disableSubstitutionInValues: false,
    enableUndefinedVariableException: false,
    preserveEscapes: false,
    maxExpansion: DEFAULT_MAX_EXPANSION,
  };
}

function part(template: string, offset: number, length: number): string {
  checkInteger(offset, "offset");
  checkInteger(length, "length");
  if (offset < 0 || length < 0 || offset + length > template.length) {
    throw new RangeError(
      `Cannot expand ${length} characters of ${quote(template)} from index ${offset}: ` +
        `it has length ${template.length}`,
    );
  }
  return template.slice(offset, offset + length);
}
