import { checkString, checkType, wrongType } from "../../internal/checks.ts";
import { pairsOf } from "../../internal/named_values.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";
import { STATE } from "../../internal/state.ts";
import { CommandLine } from "./_command_line.ts";
import type { AnyOption } from "./_option.ts";
import { Options } from "./_options.ts";
import { type NonOptionAction, Scanner, type Syntax } from "./_scanner.ts";

/** The settings of a {@linkcode DefaultParser}. */
export interface ParserOptions {
  /** Whether `--verb` may stand for `--verbose`. The default is `true`. */
  allowPartialMatching?: Nullable<boolean>;
  /** Whether values lose their double quotes. By default only a separate argument does. */
  stripLeadingAndTrailingQuotes?: Nullable<boolean>;
  /** Hears when the program asks for a deprecated option that was given. The default warns. */
  deprecatedHandler?: Nullable<(option: AnyOption) => void>;
}

/** Values for options that the arguments lack, by name. */
export type OptionDefaults = ReadonlyMap<string, string> | Readonly<Record<string, string>>;

const ACTIONS: readonly unknown[] = ["throw", "ignore", "skip", "stop"];

/**
 * Reads `-abc`, `-f x`, `-fx`, `--file=x`, `--fi x`, `-Dkey=value`, `--` and negative numbers.
 *
 * @example
 * ```ts
 * import { DefaultParser, Options } from "@commons-ts/lang/extras/cli";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const options = new Options().addOption("f", "file", true, "The input");
 * assertEquals(new DefaultParser().parse(options, ["--fi=a.txt"]).getOptionValue("f"), "a.txt");
 * assertThrows(() => new DefaultParser().parse(options, ["--fiel"]), Error, "did you mean --file?");
 * ```
 */
export class DefaultParser {
  /** @ignore */
  declare readonly [STATE]: { syntax: Syntax; deprecatedHandler: (option: AnyOption) => void };

  /** Creates a parser. A boolean stands for `allowPartialMatching`. */
  constructor(options?: Nullable<ParserOptions | boolean>) {
    const { allowPartialMatching, stripLeadingAndTrailingQuotes, deprecatedHandler } = checkOptions(
      typeof options === "boolean" ? { allowPartialMatching: options } : options,
      ["allowPartialMatching", "stripLeadingAndTrailingQuotes", "deprecatedHandler"],
    );
    this[STATE] = {
      syntax: {
        allowPartialMatching: allowPartialMatching ?? true,
        stripLeadingAndTrailingQuotes: stripLeadingAndTrailingQuotes ?? null,
      },
      deprecatedHandler: checkType(deprecatedHandler ?? warn, "deprecatedHandler", "function"),
    };
  }

  /**
   * Parses `args`; absent ones are empty. `stopAtNonOption` is `true` for `"stop"`, or an action.
   *
   * @throws {ParseError} If the arguments do not fit `options`. Its `errorOffset` is the index of
   * the argument at fault, and a subclass tells the kind of fault.
   */
  parse<Values>(
    options: Options<Values>,
    args: Nullable<readonly string[]>,
    stopAtNonOption?: boolean | NonOptionAction,
  ): CommandLine<Values>;
  /** Also takes options from `defaults`, where one without a value is on for `true`, `yes` or `1`. */
  parse<Values>(
    options: Options<Values>,
    args: Nullable<readonly string[]>,
    defaults: Nullable<OptionDefaults>,
    stopAtNonOption?: boolean | NonOptionAction,
  ): CommandLine<Values>;
  parse(
    options: Options,
    args: Nullable<readonly string[]>,
    third?: Nullable<OptionDefaults | boolean | NonOptionAction>,
    fourth?: boolean | NonOptionAction,
  ): CommandLine {
    if (!(options instanceof Options)) throw wrongType(options, "options", "an Options");
    args ??= [];
    if (!Array.isArray(args)) throw wrongType(args, "args", "an array of strings");
    for (const argument of args) checkString(argument, "an argument");
    const [defaults, stop] = typeof third === "object" || third === undefined
      ? [third, fourth]
      : [null, third];

    const scanner = new Scanner(options, this[STATE].syntax, toAction(stop ?? false));
    scanner.readArguments(args);
    for (const [name, value] of pairsOf(defaults ?? [], "defaults")) {
      scanner.readDefault(name, checkType(value, `the default of ${quote(name)}`, "string"));
    }
    scanner.checkRequired();
    return new CommandLine(scanner.occurrences, scanner.plain, this[STATE].deprecatedHandler);
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

function toAction(stop: boolean | NonOptionAction): NonOptionAction {
  if (typeof stop === "boolean") return stop ? "stop" : "throw";
  if (ACTIONS.includes(stop)) return stop;
  throw new RangeError(
    `Cannot use ${quote(`${stop}`)} as an action: expected ${ACTIONS.join(", ")}`,
  );
}

function warn(option: AnyOption): void {
  const { since, forRemoval, description } = option.getDeprecated()!;
  console.warn(
    `${option} is deprecated${forRemoval ? " for removal" : ""}${since ? ` since ${since}` : ""}` +
      (description ? `: ${description}` : ""),
  );
}
