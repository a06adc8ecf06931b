/**
 * Commons CLI: define options, parse a command line against them, and write the help.
 *
 * @example
 * ```ts
 * import { DefaultParser, Option, Options } from "@commons-ts/lang/extras/cli";
 * import { assertEquals } from "@std/assert";
 *
 * const options = new Options()
 *   .addOption("v", "verbose", false, "Say more")
 *   .addOption(Option.builder("p").longOpt("port").hasArg().converter(Number).get());
 *
 * const line = new DefaultParser().parse(options, ["-vp", "8080", "site"]);
 * assertEquals(line.hasOption("verbose"), true);
 * assertEquals(line.getParsedOptionValue("port", 80), 8080);
 * assertEquals(line.getArgs(), ["site"]);
 * ```
 *
 * @module
 */
export { ParseError } from "../../internal/parse_error.ts";
export {
  CommandLine,
  type Fallback,
  type Occurrence,
  type OptionSelector,
  ParsedOption,
  type ParsedValue,
} from "./_command_line.ts";
export { DefaultParser, type OptionDefaults, type ParserOptions } from "./_default_parser.ts";
export {
  AmbiguousOptionError,
  MissingArgumentError,
  MissingOptionError,
  UnrecognizedOptionError,
} from "./_errors.ts";
export { HelpFormatter, type HelpParts, type HelpSettings } from "./_help_formatter.ts";
export {
  type AnyOption,
  type Converter,
  type DeprecatedAttributes,
  Option,
  type OptionBuilder,
  type OptionSettings,
} from "./_option.ts";
export { AlreadySelectedError, OptionGroup } from "./_option_group.ts";
export { Options, type ValuesOf } from "./_options.ts";
export type { NonOptionAction } from "./_scanner.ts";
export type { Nullable } from "../../internal/nullable.ts";
