import { ParseError } from "../../internal/parse_error.ts";
import { quote } from "../../internal/quote.ts";
import { toDouble } from "../numbers/convert.ts";
import type { Occurrence } from "./_command_line.ts";
import {
  AmbiguousOptionError,
  MissingArgumentError,
  MissingOptionError,
  UnrecognizedOptionError,
} from "./_errors.ts";
import { type AnyOption, hasName } from "./_option.ts";
import { AlreadySelectedError } from "./_option_group.ts";
import { type Options, stripHyphens } from "./_options.ts";
import { suggest } from "./_suggest.ts";

/**
 * What an unknown option does: `"throw"` an error, get dropped (`"ignore"`), or become a plain
 * argument (`"skip"`). With `"stop"`, it or any plain argument makes all the rest plain arguments.
 */
export type NonOptionAction = "throw" | "ignore" | "skip" | "stop";

/** The settings of a parser that the scanner needs. */
export interface Syntax {
  allowPartialMatching: boolean;
  stripLeadingAndTrailingQuotes: boolean | null;
}

/** The state of one parse, which sorts arguments into options, their values and the rest. */
export class Scanner {
  readonly occurrences: Occurrence[] = [];
  readonly plain: string[] = [];
  private readonly options: Options;
  private readonly syntax: Syntax;
  private readonly action: NonOptionAction;
  /** The latest option, for as long as it has room for a value. */
  private open: Occurrence | null = null;
  private optionsEnded = false;
  private index = 0;

  constructor(options: Options, syntax: Syntax, action: NonOptionAction) {
    this.options = options;
    this.syntax = syntax;
    this.action = action;
    for (const group of options.getOptionGroups()) group.setSelected(null);
  }

  readArguments(args: readonly string[]): void {
    for (; this.index < args.length; this.index++) {
      const argument = args[this.index];
      if (this.optionsEnded) this.plain.push(argument);
      else if (argument === "--") this.optionsEnded = true;
      else if (this.open && this.isValue(argument)) this.addValue(this.unquote(argument, true));
      else if (!hasHyphen(argument)) this.readUnknown(argument);
      else if (argument[1] === "-") this.readLong(argument);
      else this.readShort(argument);
    }
    this.close();
  }

  /** Gives an option that the arguments lack the value from a settings file. */
  readDefault(name: string, value: string): void {
    const option = this.options.getOption(name);
    if (!option) throw new UnrecognizedOptionError(name, suggest(this.options, name), this.index);
    const isGiven = this.has((given) => hasName(given, stripHyphens(name)));
    if (isGiven || this.options.getOptionGroup(option)?.isSelected()) return;
    if (!option.hasArg() && !/^(?:yes|true|1)$/i.test(value)) return;
    this.start(option);
    if (option.hasArg()) this.addValue(this.unquote(value));
    this.open = null;
  }

  checkRequired(): void {
    const lacking = this.options.getRequiredOptions()
      .filter((item) =>
        typeof item === "string"
          ? !this.has((given) => given.isRequired() && given.getKey() === item)
          : !item.isSelected()
      )
      .map((item) => typeof item === "string" ? this.options.getOption(item)! : item);
    if (lacking.length > 0) throw new MissingOptionError(lacking, this.index);
  }

  /** Reads `--name` or `--name=value`, where the name may be abbreviated and have one hyphen. */
  private readLong(argument: string): void {
    const [name, value] = splitAtEquals(argument);
    const matches = this.longNamesFor(name);
    if (matches.length > 1) throw new AmbiguousOptionError(name, matches, this.index);
    const option = matches.length > 0 && this.options.getOption(matches[0]);
    if (!option) return this.readUnknown(argument);
    if (value !== null && !acceptsValue(option)) return this.readUnknown(argument);
    this.start(option, value && this.unquote(value));
  }

  /** Reads an argument with one hyphen, trying the forms from the most to the least exact. */
  private readShort(argument: string): void {
    const { options } = this;
    const [name, value] = splitAtEquals(argument.slice(1));
    const first = options.getOption(name.slice(0, 1));
    if (name.length === 1 || argument === "-=") {
      // -f, -f=value
      const fits = first && (value === null ? options.hasShortOption(name) : acceptsValue(first));
      if (fits) this.start(first, value);
      else this.readUnknown(argument);
    } else if (value !== null) {
      // -Dkey=value, -name=value
      if (!first?.hasArgs()) return this.readLong(argument);
      this.start(first);
      this.addValue(name.slice(1));
      this.addValue(value);
      this.open = null;
    } else if (options.hasShortOption(name)) {
      this.start(options.getOption(name)!);
    } else if (this.longNamesFor(name).length > 0) {
      this.readLong(argument);
    } else {
      // -Xmx512m, -Dkey, -abc
      const prefix = this.longNameAtStart(name);
      const option = prefix && options.getOption(prefix)!;
      if (option && acceptsValue(option)) {
        this.start(option, this.unquote(name.slice(prefix.length)));
      } else if (first?.hasArgs()) this.start(first, this.unquote(name.slice(1)));
      else this.readCluster(argument);
    }
  }

  /** Reads one option per letter, until one of them takes the rest as its value. */
  private readCluster(argument: string): void {
    for (let i = 1; i < argument.length; i++) {
      const option = this.options.getOption(argument[i]);
      if (!option) {
        return this.readUnknown(this.action === "stop" && i > 1 ? argument.slice(i) : argument);
      }
      this.start(option);
      if (this.open && i + 1 < argument.length) {
        return this.addValue(this.unquote(argument.slice(i + 1)));
      }
    }
  }

  private readUnknown(argument: string): void {
    if (hasHyphen(argument)) {
      if (this.action === "ignore") return;
      if (this.action === "throw") throw this.unrecognized(argument);
    }
    this.plain.push(argument);
    if (this.action === "stop") this.optionsEnded = true;
  }

  private unrecognized(argument: string): UnrecognizedOptionError {
    const error = new UnrecognizedOptionError(
      argument,
      suggest(this.options, argument),
      this.index,
    );
    const [name, value] = splitAtEquals(argument);
    const option = this.options.getOption(name);
    if (value !== null && option && !option.hasArg()) {
      error.message = `Cannot use ${quote(argument)}: ${option} takes no value`;
    } else if (isNegativeNumber(argument)) {
      const hint = "no such option; a negative number goes after --";
      error.message = `Cannot use ${quote(argument)}: ${hint}`;
    }
    return error;
  }

  private start(option: AnyOption, value: string | null = null): void {
    this.close();
    const group = this.options.getOptionGroup(option);
    if (group?.isSelected() && group.getSelected() !== option.getKey()) {
      throw new AlreadySelectedError(group, option, this.index);
    }
    group?.setSelected(option);
    const occurrence = { option, values: [], index: this.index };
    this.occurrences.push(occurrence);
    this.open = option.hasArg() ? occurrence : null;
    if (value === null) return;
    this.addValue(value);
    this.open = null;
  }

  private addValue(text: string): void {
    if (!this.open) {
      const { option } = this.occurrences.at(-1)!;
      throw new ParseError(`Cannot use ${quote(text)}: ${option} has no room for it`, this.index);
    }
    const { option, values } = this.open;
    let rest = text;
    const separator = option.getValueSeparator();
    // The last value that there is room for keeps its separators.
    while (separator !== null && values.length !== option.getArgs() - 1) {
      const end = rest.indexOf(separator);
      if (end < 0) break;
      values.push(rest.slice(0, end));
      rest = rest.slice(end + 1);
    }
    if (values.push(rest) === option.getArgs()) this.open = null;
  }

  /** Removes a pair of double quotes with no other between them, if the settings say so. */
  private unquote(text: string, isOwnArgument = false): string {
    const strips = this.syntax.stripLeadingAndTrailingQuotes ?? isOwnArgument;
    return strips && /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
  }

  /** Checks that the latest option has the values that it needs. */
  private close(): void {
    if (!this.open) return;
    const { option, values, index } = this.open;
    const isEnough = option.hasOptionalArg() || (values.length > 0 && option.getArgs() < 0) ||
      // A key with no value, as in `-D key`.
      (values.length === 1 && this.options.getOption(option.getKey().slice(0, 1))?.hasArgs());
    if (!isEnough) throw new MissingArgumentError(option, index);
  }

  private has(test: (option: AnyOption) => boolean): boolean {
    return this.occurrences.some(({ option }) => test(option));
  }

  /** After an option with room for a value, only another option is not that value. */
  private isValue(argument: string): boolean {
    if (!hasHyphen(argument) || isNegativeNumber(argument)) return true;
    const [name] = splitAtEquals(argument);
    return this.longNamesFor(name).length === 0 &&
      (argument[1] === "-" || this.longNameAtStart(argument.slice(1)) === null) &&
      !this.options.hasShortOption(name.slice(1)) &&
      !this.options.hasShortOption(name.slice(1, 2));
  }

  private longNamesFor(name: string): string[] {
    const matches = this.options.getMatchingOptions(name);
    return this.syntax.allowPartialMatching || this.options.hasLongOption(name) ? matches : [];
  }

  /** Returns the longest long name that `text` starts with and has two more characters after. */
  private longNameAtStart(text: string): string | null {
    let longest = "";
    for (const name of this.options.getMatchingOptions("")) {
      const fits = name.length > longest.length && name.length + 2 <= text.length;
      if (fits && text.startsWith(name)) longest = name;
    }
    return longest.length > 1 ? longest : null;
  }
}

function hasHyphen(argument: string): boolean {
  return argument[0] === "-" && argument.length > 1;
}

function acceptsValue(option: AnyOption): boolean {
  return option.hasArg() || option.hasOptionalArg();
}

function isNegativeNumber(argument: string): boolean {
  const notANumber = 1;
  return toDouble(argument, notANumber) !== notANumber;
}

function splitAtEquals(text: string): [name: string, value: string | null] {
  const equals = text.indexOf("=");
  return equals < 0 ? [text, null] : [text.slice(0, equals), text.slice(equals + 1)];
}
