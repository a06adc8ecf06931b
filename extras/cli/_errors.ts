import { ParseError } from "../../internal/parse_error.ts";
import { quote } from "../../internal/quote.ts";
import type { AnyOption } from "./_option.ts";
import type { OptionGroup } from "./_option_group.ts";

/** Thrown for an argument that looks like an option and is none. */
export class UnrecognizedOptionError extends ParseError {
  /** The name of the class. */
  override name = "UnrecognizedOptionError";
  private readonly option: string;
  private readonly candidates: readonly string[];

  /** Creates an error for the argument `option`, which may have meant one of `candidates`. */
  constructor(option: string, candidates: readonly string[] = [], errorOffset: number = 0) {
    const hint = candidates.length > 0 ? `did you mean ${anyOf(candidates)}?` : "no such option";
    super(`Cannot use ${quote(option)}: ${hint}`, errorOffset);
    this.option = option;
    this.candidates = candidates;
  }

  /** Returns the argument as it was typed. */
  getOption(): string {
    return this.option;
  }

  /** Returns the nearest option with its hyphens, or `null` if none is near. */
  getSuggestion(): string | null {
    return this.candidates[0] ?? null;
  }
}

/** Thrown for an abbreviation that fits several long options. */
export class AmbiguousOptionError extends UnrecognizedOptionError {
  /** The name of the class. */
  override name = "AmbiguousOptionError";
  private readonly matchingOptions: readonly string[];

  /** Creates an error for the abbreviation `option` of the long names `matchingOptions`. */
  constructor(option: string, matchingOptions: readonly string[], errorOffset: number = 0) {
    super(option, matchingOptions.map((name) => `--${name}`), errorOffset);
    this.matchingOptions = matchingOptions;
  }

  /** Returns the long names that fit, without hyphens. */
  getMatchingOptions(): string[] {
    return [...this.matchingOptions];
  }
}

/** Thrown when an option has fewer values than it needs. */
export class MissingArgumentError extends ParseError {
  /** The name of the class. */
  override name = "MissingArgumentError";
  private readonly option: AnyOption;

  /** Creates an error for `option`. */
  constructor(option: AnyOption, errorOffset: number = 0) {
    const needed = option.getArgs() > 1 ? `${option.getArgs()} values` : "a value";
    super(`Cannot use ${option}: expected ${needed} after it`, errorOffset);
    this.option = option;
  }

  /** Returns the option that lacks a value. */
  getOption(): AnyOption {
    return this.option;
  }
}

/** Thrown when the command line lacks required options. */
export class MissingOptionError extends ParseError {
  /** The name of the class. */
  override name = "MissingOptionError";
  private readonly missingOptions: readonly (string | OptionGroup)[];

  /** Creates an error for the options and groups in `lacking`. */
  constructor(lacking: readonly (AnyOption | OptionGroup)[], errorOffset: number = 0) {
    const names = lacking.map((item) =>
      "getKey" in item ? `${item}` : `one of ${anyOf(item.getOptions().map(String))}`
    );
    super(`Cannot continue without ${names.join(" and ")}`, errorOffset);
    this.missingOptions = lacking.map((item) => "getKey" in item ? item.getKey() : item);
  }

  /** Returns the key of each option that is lacking, and each group. */
  getMissingOptions(): (string | OptionGroup)[] {
    return [...this.missingOptions];
  }
}

function anyOf(names: readonly string[]): string {
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}
