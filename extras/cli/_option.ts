import { checkChar, checkInteger, checkType } from "../../internal/checks.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { optionalText } from "../../internal/optional_text.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";

/** Turns the text of a value into a `T`. To refuse the text, it throws or returns `NaN`. Blank text is never 0. */
export type Converter<T> = (text: string) => T;

/** What a user of a deprecated option is told. */
export interface DeprecatedAttributes {
  /** Such as what to use in its place. */
  description?: string | undefined;
  /** The version that deprecated the option. */
  since?: string | undefined;
  /** Whether a later version will drop the option. */
  forRemoval?: boolean | undefined;
}

/** Everything that defines an {@linkcode Option}. It needs `opt`, `longOpt` or both. */
export interface OptionSettings<T = string, Name extends string = string> {
  /** The name after one hyphen. */
  opt?: Nullable<Name>;
  /** The name after two hyphens. */
  longOpt?: Nullable<Name>;
  /** The text in the help. */
  description?: Nullable<string>;
  /** How many values follow the option, or `Option.UNLIMITED_VALUES`. The default is none. */
  args?: Nullable<number>;
  /** What the help calls a value. */
  argName?: Nullable<string>;
  /** Whether the values may be left out. */
  optionalArg?: Nullable<boolean>;
  /** Whether the command line must have the option. */
  required?: Nullable<boolean>;
  /** A character that splits one argument into several values. */
  valueSeparator?: Nullable<string>;
  /** Makes the result of `getParsedOptionValue`, which is otherwise the text. */
  converter?: Nullable<Converter<T>>;
  /** Marks the option as deprecated. */
  deprecated?: Nullable<DeprecatedAttributes>;
  /** The version that added the option. */
  since?: Nullable<string>;
}

const SETTINGS = [
  "opt",
  "longOpt",
  "description",
  "args",
  "argName",
  "optionalArg",
  "required",
  "valueSeparator",
  "converter",
  "deprecated",
  "since",
] as const;

const UNINITIALIZED = -1;
const UNLIMITED_VALUES = -2;

/** The characters of a Java identifier, `?` or `@` in first place, and `-` after it. */
const SHORT_NAME = /* @__PURE__ */ lazyRegExp(
  "^[\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}\\p{Sc}\\p{Pc}?@][\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}\\p{Sc}\\p{Pc}-]*$",
  "u",
);

/**
 * One option of a command line. `T` is the type of its parsed value, and `Name` its names.
 *
 * @example
 * ```ts
 * import { Option } from "@commons-ts/lang/extras/cli";
 * import { assertEquals } from "@std/assert";
 *
 * const port = Option.builder("p").longOpt("port").hasArg().converter(Number).get();
 * assertEquals(port, new Option({ opt: "p", longOpt: "port", args: 1, converter: Number }));
 * ```
 */
export class Option<T = string, const Name extends string = string> {
  /** The number of values of an option that was given none. */
  static readonly UNINITIALIZED: number = UNINITIALIZED;
  /** The number of values of an option that takes any number. */
  static readonly UNLIMITED_VALUES: number = UNLIMITED_VALUES;

  /** @ignore */
  declare readonly [STATE]: {
    opt: Name | null;
    longOpt: string | null;
    description: string | null;
    args: number;
    argName: string | null;
    optionalArg: boolean;
    required: boolean;
    valueSeparator: string | null;
    converter: Converter<T> | null;
    deprecated: DeprecatedAttributes | null;
    since: string | null;
  };

  /**
   * Creates an option from its settings.
   *
   * @throws {RangeError} If it has no name, or `opt` has a character that no name may have.
   */
  constructor(settings: OptionSettings<T, Name>);
  /** Creates an option that takes no value. */
  constructor(opt: Name, description: Nullable<string>);
  /** Creates an option that takes one value or none. */
  constructor(opt: Name, hasArg: boolean, description: Nullable<string>);
  /** Creates an option with two names, of which one may be absent. */
  constructor(
    opt: Nullable<Name>,
    longOpt: Nullable<Name>,
    hasArg: boolean,
    description: Nullable<string>,
  );
  constructor(...args: unknown[]) {
    const settings = checkOptions(toSettings(args) as OptionSettings<T, Name>, SETTINGS);
    const opt = optionalText(settings.opt, "opt");
    this[STATE] = {
      opt,
      longOpt: null,
      description: null,
      args: UNINITIALIZED,
      argName: null,
      optionalArg: false,
      required: false,
      valueSeparator: null,
      converter: null,
      deprecated: settings.deprecated
        ? { ...checkOptions(settings.deprecated, ["description", "since", "forRemoval"]) }
        : null,
      since: optionalText(settings.since, "since"),
    };
    this.setLongOpt(settings.longOpt);
    if (opt === null && this[STATE].longOpt === null) {
      throw new RangeError("Cannot create an option without a name: give it opt or longOpt");
    }
    if (opt !== null && !SHORT_NAME().test(opt)) {
      throw new RangeError(
        `Cannot name an option ${quote(opt)}: expected letters or digits, without the hyphen`,
      );
    }
    this.setDescription(settings.description);
    this.setArgs(settings.args ?? (settings.optionalArg ? 1 : UNINITIALIZED));
    this.setArgName(settings.argName);
    this.setOptionalArg(settings.optionalArg ?? false);
    this.setRequired(settings.required ?? false);
    this.setValueSeparator(settings.valueSeparator);
    this.setConverter(settings.converter);
  }

  /** Starts an option with the short name `opt`, which may be absent. */
  static builder<Name extends string = never>(opt?: Nullable<Name>): OptionBuilder<string, Name> {
    return new OptionBuilder({ opt });
  }

  /** Returns the short name, or else the long one. */
  getKey(): string {
    return this[STATE].opt ?? this[STATE].longOpt!;
  }

  /** Returns the short name. */
  getOpt(): Name | null {
    return this[STATE].opt;
  }

  /** Returns the long name. */
  getLongOpt(): string | null {
    return this[STATE].longOpt;
  }

  /** Sets the long name. Call it before the option joins its `Options`. */
  setLongOpt(longOpt: Nullable<string>): void {
    this[STATE].longOpt = optionalText(longOpt, "longOpt");
  }

  /** Returns whether there is a long name. */
  hasLongOpt(): boolean {
    return this[STATE].longOpt !== null;
  }

  /** Returns the text in the help. */
  getDescription(): string | null {
    return this[STATE].description;
  }

  /** Sets the text in the help. */
  setDescription(description: Nullable<string>): void {
    this[STATE].description = optionalText(description, "description");
  }

  /** Returns the number of values, `UNLIMITED_VALUES` or `UNINITIALIZED`. */
  getArgs(): number {
    return this[STATE].args;
  }

  /** Sets the number of values. */
  setArgs(count: number): void {
    checkInteger(count, "the number of values");
    this[STATE].args = count;
  }

  /** Returns whether the option takes a value. */
  hasArg(): boolean {
    return this[STATE].args > 0 || this[STATE].args === UNLIMITED_VALUES;
  }

  /** Returns whether the option takes more than one value. */
  hasArgs(): boolean {
    return this[STATE].args > 1 || this[STATE].args === UNLIMITED_VALUES;
  }

  /** Returns what the help calls a value. */
  getArgName(): string | null {
    return this[STATE].argName;
  }

  /** Sets what the help calls a value. */
  setArgName(argName: Nullable<string>): void {
    this[STATE].argName = optionalText(argName, "argName");
  }

  /** Returns whether the values have a name that is not empty. */
  hasArgName(): boolean {
    return Boolean(this[STATE].argName);
  }

  /** Returns whether the values may be left out. */
  hasOptionalArg(): boolean {
    return this[STATE].optionalArg;
  }

  /** Sets whether the values may be left out. */
  setOptionalArg(optionalArg: boolean): void {
    this[STATE].optionalArg = checkType(optionalArg, "optionalArg", "boolean");
  }

  /** Returns whether the command line must have the option. */
  isRequired(): boolean {
    return this[STATE].required;
  }

  /** Sets whether the command line must have the option. */
  setRequired(required: boolean): void {
    this[STATE].required = checkType(required, "required", "boolean");
  }

  /** Returns the character that splits an argument into values. */
  getValueSeparator(): string | null {
    return this[STATE].valueSeparator;
  }

  /** Sets the character that splits an argument into values. */
  setValueSeparator(separator: Nullable<string>): void {
    if (separator != null) checkChar(separator, "valueSeparator");
    this[STATE].valueSeparator = separator ?? null;
  }

  /** Returns whether a character splits an argument into values. */
  hasValueSeparator(): boolean {
    return this[STATE].valueSeparator !== null;
  }

  /** Returns the function that makes parsed values. */
  getConverter(): Converter<T> {
    return this[STATE].converter ?? String as Converter<unknown> as Converter<T>;
  }

  /** Replaces the converter by another with the same type of result. */
  setConverter(converter: Nullable<Converter<T>>): void {
    this[STATE].converter = converter == null
      ? null
      : checkType(converter, "converter", "function");
  }

  /** Returns what a user is told if the option is deprecated, and otherwise `null`. */
  getDeprecated(): Readonly<DeprecatedAttributes> | null {
    return this[STATE].deprecated;
  }

  /** Returns whether the option is deprecated. */
  isDeprecated(): boolean {
    return this[STATE].deprecated !== null;
  }

  /** Returns the version that added the option. */
  getSince(): string | null {
    return this[STATE].since;
  }

  /** Returns whether `other` is an option with the same two names. */
  equals(other: unknown): boolean {
    return other instanceof Option && this[STATE].opt === other[STATE].opt &&
      this[STATE].longOpt === other[STATE].longOpt;
  }

  /** Returns the option as it is typed: `--file`, or `-f` if it has no long name. */
  toString(): string {
    return this[STATE].longOpt === null ? `-${this[STATE].opt}` : `--${this[STATE].longOpt}`;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

/** An option with any type of value. */
export type AnyOption = Option<unknown>;

/** Builds an {@linkcode Option} step by step. `Option.builder` makes one. */
export class OptionBuilder<T = string, Name extends string = never> {
  /** @ignore */
  declare readonly [STATE]: { settings: OptionSettings<unknown> };

  /** Starts from `settings`. */
  constructor(settings: OptionSettings<T, Name>) {
    this[STATE] = { settings: { ...settings } };
  }

  /** Sets the short name. */
  option<Opt extends string = never>(opt: Nullable<Opt>): OptionBuilder<T, Name | Opt> {
    return set(this, { opt });
  }

  /** Sets the long name. */
  longOpt<Long extends string = never>(longOpt: Nullable<Long>): OptionBuilder<T, Name | Long> {
    return set(this, { longOpt });
  }

  /** Sets the text in the help. */
  desc(description: Nullable<string>): this {
    return set(this, { description });
  }

  /** Sets what the help calls a value. */
  argName(argName: Nullable<string>): this {
    return set(this, { argName });
  }

  /** Makes the option take one value. */
  hasArg(hasArg: boolean = true): this {
    return this.numberOfArgs(hasArg ? 1 : UNINITIALIZED);
  }

  /** Makes the option take one value or more. */
  hasArgs(): this {
    return this.numberOfArgs(UNLIMITED_VALUES);
  }

  /** Makes the option take `count` values. */
  numberOfArgs(count: number): this {
    return set(this, { args: count });
  }

  /** Lets the values be left out. An option that took none now takes one. */
  optionalArg(optionalArg: boolean = true): this {
    if (optionalArg && this[STATE].settings.args === UNINITIALIZED) this.hasArg();
    return set(this, { optionalArg });
  }

  /** Makes the command line need the option. */
  required(required: boolean = true): this {
    return set(this, { required });
  }

  /** Splits each argument into values at `separator`. */
  valueSeparator(separator: string = "="): this {
    return set(this, { valueSeparator: separator });
  }

  /** Sets the function that makes parsed values, and with it their type. */
  converter<Result>(converter: Converter<Result>): OptionBuilder<Result, Name> {
    return set(this, { converter }) as OptionBuilder<unknown, Name> as OptionBuilder<Result, Name>;
  }

  /** Marks the option as deprecated. */
  deprecated(attributes: DeprecatedAttributes = {}): this {
    return set(this, { deprecated: attributes });
  }

  /** Sets the version that added the option. */
  since(since: Nullable<string>): this {
    return set(this, { since });
  }

  /**
   * Returns the option.
   *
   * @throws {RangeError} If it has no name, or one that is not allowed.
   */
  get(): Option<T, Name> {
    return new Option(this[STATE].settings as OptionSettings<T, Name>);
  }

  /** The older name of {@linkcode OptionBuilder.get}. */
  build(): Option<T, Name> {
    return this.get();
  }
}

/** Changes some settings of `builder`. */
function set<Builder extends OptionBuilder<unknown, string>>(
  builder: Builder,
  settings: OptionSettings<unknown>,
): Builder {
  Object.assign(builder[STATE].settings, settings);
  return builder;
}

/** Returns whether `name` is the short or the long name of `option`. */
export function hasName(option: AnyOption, name: string): boolean {
  return option.getOpt() === name || option.getLongOpt() === name;
}

/** Tells the constructor's overloads apart by their length. */
function toSettings(args: unknown[]): unknown {
  if (args.length < 2) return args[0];
  const hasArg = args.length > 2 && checkType(args.at(-2), "hasArg", "boolean");
  return {
    opt: args[0],
    longOpt: args.length > 3 ? args[1] : null,
    args: hasArg ? 1 : null,
    description: args.at(-1),
  };
}
