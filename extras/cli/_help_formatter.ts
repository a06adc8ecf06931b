import { checkAtLeast, checkString, checkType, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { STATE } from "../../internal/state.ts";
import { compareIgnoreCase } from "../../strings/compare.ts";
import type { AnyOption } from "./_option.ts";
import { type OptionGroup, shortestName } from "./_option_group.ts";
import { Options } from "./_options.ts";
import { wrap } from "./_wrap.ts";

/** The layout of a {@linkcode HelpFormatter}. */
export interface HelpSettings {
  /** The longest line. The default is 74. */
  width: number;
  /** The spaces before an option. The default is 1. */
  leftPadding: number;
  /** The spaces before a description. The default is 3. */
  descPadding: number;
  /** The default is `"usage: "`. */
  syntaxPrefix: string;
  /** What stands between a long name and its value. The default is a space. */
  longOptSeparator: string;
  /** The name of a value that has none of its own. The default is `"arg"`. */
  argName: string;
  /** The default sorts by key, ignoring case; `null` keeps the order of definition. */
  optionComparator: ((a: AnyOption, b: AnyOption) => number) | null;
  /** Marks deprecated options, or makes their descriptions. The default is `false`. */
  showDeprecated: boolean | ((option: AnyOption) => string);
  /** Receives what the `print` methods write, without the last line break. The default logs it. */
  print: (text: string) => void;
}

/** What follows the syntax in a call for help: the options, with or without text around them. */
export type HelpParts =
  | [options: Options, autoUsage?: boolean]
  | [header: Nullable<string>, options: Options, footer?: Nullable<string>, autoUsage?: boolean];

const DEFAULTS: HelpSettings = {
  width: 74,
  leftPadding: 1,
  descPadding: 3,
  syntaxPrefix: "usage: ",
  longOptSeparator: " ",
  argName: "arg",
  optionComparator: (a, b) => compareIgnoreCase(a.getKey(), b.getKey()),
  showDeprecated: false,
  print: (text) => console.log(text),
};

/**
 * Writes the usage and the list of options. Each `render` method returns text, and each `print`
 * method logs it.
 *
 * @example
 * ```ts
 * import { HelpFormatter, Options } from "@commons-ts/lang/extras/cli";
 * import { assertEquals } from "@std/assert";
 *
 * const options = new Options().addOption("f", "file", true, "The input");
 * assertEquals(
 *   new HelpFormatter().renderHelp("report", options, true),
 *   "usage: report [-f <arg>]\n -f,--file <arg>   The input",
 * );
 * ```
 */
export class HelpFormatter {
  /** @ignore */
  declare readonly [STATE]: { settings: HelpSettings };

  /**
   * Creates a formatter.
   *
   * @throws {RangeError} If the width is under 2 or a padding is negative.
   */
  constructor(
    settings?: Nullable<{ [Name in keyof HelpSettings]?: HelpSettings[Name] | undefined }>,
  ) {
    this[STATE] = { settings: { ...DEFAULTS } };
    const names = Object.keys(DEFAULTS) as (keyof HelpSettings)[];
    const given = checkOptions(settings, names);
    for (const name of names) {
      if (given[name] !== undefined) Object.assign(this[STATE].settings, { [name]: given[name] });
    }
    this.setWidth(this[STATE].settings.width);
    this.setLeftPadding(this[STATE].settings.leftPadding);
    this.setDescPadding(this[STATE].settings.descPadding);
    checkType(this[STATE].settings.print, "print", "function");
  }

  /** Returns the length of the longest line. */
  getWidth(): number {
    return this[STATE].settings.width;
  }

  /** Sets the length of the longest line, at least 2. */
  setWidth(width: number): void {
    checkAtLeast(width, 2, "width");
    this[STATE].settings.width = width;
  }

  /** Returns the spaces before an option. */
  getLeftPadding(): number {
    return this[STATE].settings.leftPadding;
  }

  /** Sets the spaces before an option. */
  setLeftPadding(leftPadding: number): void {
    checkAtLeast(leftPadding, 0, "leftPadding");
    this[STATE].settings.leftPadding = leftPadding;
  }

  /** Returns the spaces before a description. */
  getDescPadding(): number {
    return this[STATE].settings.descPadding;
  }

  /** Sets the spaces before a description. */
  setDescPadding(descPadding: number): void {
    checkAtLeast(descPadding, 0, "descPadding");
    this[STATE].settings.descPadding = descPadding;
  }

  /** Returns the text before the usage. */
  getSyntaxPrefix(): string {
    return this[STATE].settings.syntaxPrefix;
  }

  /** Sets the text before the usage. */
  setSyntaxPrefix(syntaxPrefix: string): void {
    checkString(syntaxPrefix, "syntaxPrefix");
    this[STATE].settings.syntaxPrefix = syntaxPrefix;
  }

  /** Returns what stands between a long name and its value. */
  getLongOptSeparator(): string {
    return this[STATE].settings.longOptSeparator;
  }

  /** Sets what stands between a long name and its value. */
  setLongOptSeparator(longOptSeparator: string): void {
    checkString(longOptSeparator, "longOptSeparator");
    this[STATE].settings.longOptSeparator = longOptSeparator;
  }

  /** Returns the name of a value that has none of its own. */
  getArgName(): string {
    return this[STATE].settings.argName;
  }

  /** Sets the name of a value that has none of its own. */
  setArgName(argName: string): void {
    checkString(argName, "argName");
    this[STATE].settings.argName = argName;
  }

  /** Sets the order of the options. An absent `comparator` keeps the order of definition. */
  setOptionComparator(comparator: Nullable<(a: AnyOption, b: AnyOption) => number>): void {
    this[STATE].settings.optionComparator = comparator ?? null;
  }

  /** Logs {@linkcode HelpFormatter.renderHelp}. */
  printHelp(syntax: string, ...parts: HelpParts): void {
    this[STATE].settings.print(this.renderHelp(syntax, ...parts));
  }

  /** Logs {@linkcode HelpFormatter.renderUsage}. */
  printUsage(syntax: string, options?: Nullable<Options>): void {
    this[STATE].settings.print(this.renderUsage(syntax, options));
  }

  /**
   * Returns the usage, the header, the options and the footer. With `autoUsage`, `syntax` is the
   * program's name and the usage lists the options.
   *
   * @throws {RangeError} If `syntax` is empty.
   */
  renderHelp(syntax: string, ...parts: HelpParts): string {
    const [header, options, footer, autoUsage] = (
      parts[0] instanceof Options ? [null, parts[0], null, parts[1]] : parts
    ) as [Nullable<string>, Options, Nullable<string>, boolean?];
    if (syntax === "") throw new RangeError("Cannot write the help: the syntax is empty");
    return [
      this.renderUsage(syntax, autoUsage ? options : null),
      ...header ? [this.renderWrappedText(header)] : [],
      this.renderOptions(options),
      ...footer ? [this.renderWrappedText(footer)] : [],
    ].join("\n");
  }

  /** Returns the usage line: `syntax`, followed by `options` if they are present. */
  renderUsage(syntax: string, options?: Nullable<Options>): string {
    checkString(syntax, "syntax");
    const { settings } = this[STATE];
    const { syntaxPrefix } = settings;
    if (!options) {
      const indent = syntaxPrefix.length + syntax.indexOf(" ") + 1;
      return this.renderWrappedText(syntaxPrefix + syntax, indent);
    }
    const listed = new Set<OptionGroup>();
    const items = sort(settings, options.getOptions()).map((option) => {
      const group = options.getOptionGroup(option);
      if (!group) return bracket(usageOf(settings, option), option.isRequired());
      if (listed.has(group)) return "";
      listed.add(group);
      const choices = sort(settings, group.getOptions()).map((choice) => usageOf(settings, choice));
      return bracket(choices.join(" | "), group.isRequired());
    });
    const text = `${syntaxPrefix}${syntax} ${items.join(" ")}`;
    return this.renderWrappedText(text, text.indexOf(" ") + 1);
  }

  /** Returns the table of options and their descriptions. */
  renderOptions(options: Options): string {
    if (!(options instanceof Options)) throw wrongType(options, "options", "an Options");
    const { settings } = this[STATE];
    const { width, leftPadding, descPadding } = settings;
    const sorted = sort(settings, options.getOptions());
    const labels = sorted.map((option) => " ".repeat(leftPadding) + labelOf(settings, option));
    const column = labels.reduce((most, label) => Math.max(most, label.length), 0) + descPadding;
    return sorted
      .flatMap((option, i) =>
        wrap(labels[i].padEnd(column) + describe(settings, option), width, column)
      )
      .join("\n");
  }

  /** Returns `text` wrapped to the width, with `indent` spaces before each continued line. */
  renderWrappedText(text: string, indent: number = 0): string {
    checkString(text, "text");
    checkAtLeast(indent, 0, "indent");
    return text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/)
      .flatMap((line) => wrap(line, this[STATE].settings.width, indent)).join("\n");
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

function bracket(text: string, isRequired: boolean): string {
  return isRequired ? text : `[${text}]`;
}

/** Sorts `options` in place. */
function sort(settings: HelpSettings, options: AnyOption[]): AnyOption[] {
  const { optionComparator } = settings;
  return optionComparator ? options.sort(optionComparator) : options;
}

/** Returns `-f <file>`. */
function usageOf(settings: HelpSettings, option: AnyOption): string {
  const separator = option.getOpt() === null ? settings.longOptSeparator : " ";
  const hasValue = option.hasArg() && option.getArgName() !== "";
  return shortestName(option) + (hasValue ? separator + placeholderOf(settings, option) : "");
}

/** Returns `-f,--file <file>`. */
function labelOf(settings: HelpSettings, option: AnyOption): string {
  const short = option.getOpt() === null ? "   " : `-${option.getOpt()}`;
  const comma = option.getOpt() === null ? "" : ",";
  const names = option.hasLongOpt() ? `${short}${comma}--${option.getLongOpt()}` : short;
  if (!option.hasArg()) return names;
  if (option.getArgName() === "") return `${names} `;
  const separator = option.hasLongOpt() ? settings.longOptSeparator : " ";
  return names + separator + placeholderOf(settings, option);
}

/** Returns `<file>`. */
function placeholderOf(settings: HelpSettings, option: AnyOption): string {
  return `<${option.getArgName() ?? settings.argName}>`;
}

/** Returns the text beside the label. */
function describe(settings: HelpSettings, option: AnyOption): string {
  const { showDeprecated } = settings;
  const description = option.getDescription() ?? "";
  if (!showDeprecated || !option.isDeprecated()) return description;
  return showDeprecated === true ? `[Deprecated] ${description}` : showDeprecated(option);
}
