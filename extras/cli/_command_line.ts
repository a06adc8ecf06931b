import type { Nullable } from "../../internal/nullable.ts";
import { ParseError } from "../../internal/parse_error.ts";
import { printable, quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { type AnyOption, hasName, Option } from "./_option.ts";
import { OptionGroup } from "./_option_group.ts";
import { stripHyphens } from "./_options.ts";

/** One appearance of an option on a command line. */
export interface Occurrence {
  /** The option as it was defined. */
  readonly option: AnyOption;
  /** The values that followed it. */
  readonly values: string[];
  /** The index of the argument that named it. */
  readonly index: number;
}

/** Picks an option: by either name, as itself, or as the one that was chosen from a group. */
export type OptionSelector = string | AnyOption | OptionGroup;

/** The type of the parsed value that `Selector` picks, or `unknown` where it cannot be known. */
export type ParsedValue<Values, Selector> = Selector extends Option<infer T> ? T
  : Selector extends keyof Values ? Values[Selector]
  : unknown;

/** A default, or a function that makes it when it is needed. */
export type Fallback<T> = T | (() => T);

/** An option as it appeared once on a command line, with its values. */
export class ParsedOption extends Option<unknown> {
  /** @ignore */
  declare readonly [STATE]: AnyOption[typeof STATE] & { values: readonly string[] };

  /** Copies `option`. */
  constructor(option: AnyOption, values: readonly string[]) {
    super({ opt: option.getOpt(), longOpt: option.getLongOpt() });
    // The fields of a subclass come along, but the record must not be shared.
    Object.assign(this, option, { [STATE]: { ...option[STATE], values } });
  }

  /** Returns the value at `index`, or `null` if there is none. */
  getValue(index: number = 0): string | null {
    return this[STATE].values[index] ?? null;
  }

  /** Returns the values, or `null` if there are none. */
  getValues(): string[] | null {
    return this[STATE].values.length > 0 ? this.getValuesList() : null;
  }

  /** Returns the values. */
  getValuesList(): string[] {
    return [...this[STATE].values];
  }
}

/**
 * The result of parsing. An option that was not given, or is absent or unknown, has no values.
 *
 * @example
 * ```ts
 * import { DefaultParser, Option, Options } from "@commons-ts/lang/extras/cli";
 * import { assertEquals } from "@std/assert";
 *
 * const options = new Options().addOption(Option.builder("n").hasArg().converter(Number).get());
 * const line = new DefaultParser().parse(options, ["-n", "3", "a.txt"]);
 * assertEquals(line.getOptionValue("n"), "3");
 * assertEquals(line.getParsedOptionValue("n", 10) + 1, 4);
 * assertEquals(line.getArgs(), ["a.txt"]);
 * ```
 */
export class CommandLine<Values = unknown> implements Iterable<ParsedOption> {
  /** @ignore */
  declare readonly [STATE]: {
    occurrences: readonly Occurrence[];
    args: readonly string[];
    onDeprecated: Nullable<(option: AnyOption) => void>;
  };

  /** Creates a result. `onDeprecated` hears of each question about a deprecated option in it. */
  constructor(
    occurrences: readonly Occurrence[],
    args: readonly string[],
    onDeprecated?: Nullable<(option: AnyOption) => void>,
  ) {
    this[STATE] = { occurrences, args, onDeprecated };
  }

  /** Returns the arguments that are neither options nor their values. */
  getArgs(): string[] {
    return [...this[STATE].args];
  }

  /** The same as {@linkcode CommandLine.getArgs}. */
  getArgList(): string[] {
    return this.getArgs();
  }

  /** Returns each appearance of an option, in order. */
  getOptions(): ParsedOption[] {
    return this[STATE].occurrences.map(({ option, values }) => new ParsedOption(option, values));
  }

  /** Iterates over {@linkcode CommandLine.getOptions}. */
  [Symbol.iterator](): Iterator<ParsedOption> {
    return this.getOptions().values();
  }

  /** Returns whether the option was given. */
  hasOption(option: Nullable<OptionSelector>): boolean {
    return use(this, option).length > 0;
  }

  /** Returns how often the option was given: 3 for `-vvv`. */
  getOptionCount(option: Nullable<OptionSelector>): number {
    return find(this, option).length;
  }

  /** Returns the option's first value, or `null`. */
  getOptionValue(option: Nullable<OptionSelector>): string | null;
  /** Returns the option's first value, or `fallback`. */
  getOptionValue<Default extends Nullable<string>>(
    option: Nullable<OptionSelector>,
    fallback: Fallback<Default>,
  ): string | (Default extends string ? never : null);
  getOptionValue(option: Nullable<OptionSelector>, fallback?: unknown): unknown {
    return use(this, option).find(hasValues)?.values[0] ?? resolve(fallback);
  }

  /** Returns the values of all the option's appearances, or `null` if there are none. */
  getOptionValues(option: Nullable<OptionSelector>): string[] | null {
    const values = use(this, option).flatMap(({ values }) => values);
    return values.length > 0 ? values : null;
  }

  /** Reads the values in pairs, as for `-Dkey=value`. A key without a value has `"true"`. */
  getOptionProperties(option: Nullable<OptionSelector>): Map<string, string> {
    const properties = new Map<string, string>();
    for (const { values } of find(this, option)) {
      for (let i = 0; i < values.length; i += 2) properties.set(values[i], values[i + 1] ?? "true");
    }
    return properties;
  }

  /**
   * Returns what the option's converter makes of its first value, or else `null`.
   *
   * @throws {ParseError} If the converter refuses the value. Its error is the `cause`.
   */
  getParsedOptionValue<Selector extends OptionSelector>(
    option: Nullable<Selector>,
  ): ParsedValue<Values, Selector> | null;
  /** Returns `fallback` if the option has no value. */
  getParsedOptionValue<Selector extends OptionSelector, Default>(
    option: Nullable<Selector>,
    fallback: Fallback<Default>,
  ): ParsedValue<Values, Selector> | (Default extends undefined ? null : Default);
  getParsedOptionValue(option: Nullable<OptionSelector>, fallback?: unknown): unknown {
    const first = use(this, option).find(hasValues);
    return first ? convert(first, first.values[0]) : resolve(fallback);
  }

  /**
   * Returns what the option's converter makes of each value, or else `null`.
   *
   * @throws {ParseError} If the converter refuses a value. Its error is the `cause`.
   */
  getParsedOptionValues<Selector extends OptionSelector>(
    option: Nullable<Selector>,
  ): ParsedValue<Values, Selector>[] | null;
  /** Returns `fallback` if the option has no value. */
  getParsedOptionValues<Selector extends OptionSelector, Default>(
    option: Nullable<Selector>,
    fallback: Fallback<Default>,
  ): ParsedValue<Values, Selector>[] | (Default extends undefined ? null : Default);
  getParsedOptionValues(option: Nullable<OptionSelector>, fallback?: unknown): unknown {
    const values = use(this, option)
      .flatMap((occurrence) => occurrence.values.map((text) => convert(occurrence, text)));
    return values.length > 0 ? values : resolve(fallback);
  }

  /** Returns what was parsed and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

function toPredicate(selector: OptionSelector): (option: AnyOption) => boolean {
  if (selector instanceof Option) return (option) => selector.equals(option);
  if (selector instanceof OptionGroup) {
    const keys = selector.getNames();
    return (option) => keys.includes(option.getKey());
  }
  const name = stripHyphens(selector);
  return (option) => hasName(option, name);
}

function hasValues({ values }: Occurrence): boolean {
  return values.length > 0;
}

function resolve(fallback: unknown): unknown {
  return (typeof fallback === "function" ? fallback() : fallback) ?? null;
}

function convert({ option, index }: Occurrence, text: string): unknown {
  try {
    const value = option.getConverter()(text);
    // `Number` and `BigInt` read blank text as 0.
    const isBlankAsZero = (value === 0 || value === 0n) && text.trim() === "";
    if (Number.isNaN(value) || isBlankAsZero) throw new RangeError("expected a number");
    return value;
  } catch (cause) {
    // The message of a converter such as `BigInt` repeats the text.
    const reason = printable(String(cause instanceof Error ? cause.message : cause));
    const error = new ParseError(`Cannot use ${quote(text)} for ${option}: ${reason}`, index);
    error.cause = cause;
    throw error;
  }
}

/** Finds the appearances, and reports a deprecated option. */
function use(line: CommandLine, selector: Nullable<OptionSelector>): Occurrence[] {
  const found = find(line, selector);
  if (found[0]?.option.isDeprecated()) line[STATE].onDeprecated?.(found[0].option);
  return found;
}

/** Returns the appearances of the option that `selector` picks. */
function find(line: CommandLine, selector: Nullable<OptionSelector>): Occurrence[] {
  if (selector == null) return [];
  const isSelected = toPredicate(selector);
  const first = line[STATE].occurrences.find(({ option }) => isSelected(option));
  return first ? line[STATE].occurrences.filter(({ option }) => option === first.option) : [];
}
