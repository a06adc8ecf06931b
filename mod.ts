/**
 * Apache Commons Lang for TypeScript: strings, time, ranges, exceptions and builders that give the
 * answers Java gives. Each utility class is a namespace here, under its Java name. For the smallest
 * bundles import plain functions from a subpath, such as `@commons-ts/lang/strings`.
 *
 * @example
 * ```ts
 * import { FastDateFormat, Range, StringUtils } from "@commons-ts/lang";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(StringUtils.abbreviate("Commons Lang", 10), "Commons...");
 * assertEquals(Range.of(1, 10).fit(42), 10);
 * assertEquals(FastDateFormat.getInstance("HH:mm z", { timeZone: "Asia/Tokyo", locale: "en" }).format(0), "09:00 JST");
 * ```
 *
 * @module
 */
export type { Nullable, NullIfAbsent } from "./internal/nullable.ts";

export * as CharSequenceUtils from "./strings/char_sequence_utils.ts";
export * as CharSetUtils from "./strings/chars/_char_set_utils.ts";
export * as CharUtils from "./strings/chars/char_utils.ts";
export * as RandomStringUtils from "./strings/random/_random_string_utils.ts";
export * as RegExUtils from "./strings/regex/_reg_ex_utils.ts";
export * as StringEscapeUtils from "./strings/escape/_string_escape_utils.ts";
export * as StringUtils from "./strings/string_utils.ts";
export * as CaseUtils from "./strings/words/_case_utils.ts";
export * as WordUtils from "./strings/words/_word_utils.ts";
export { CharRange, CharSet } from "./strings/chars/mod.ts";
export * from "./strings/_strings.ts";
export * from "./strings/random/_string_generator.ts";
export { type CharacterPredicate, CharacterPredicates } from "./strings/random/_predicates.ts";
export * from "./strings/matcher.ts";
export * from "./strings/substitutor/mod.ts";
export * from "./strings/tokenizer.ts";
export type { TextList } from "./strings/types.ts";

export * as DateFormatUtils from "./time/date_format_utils.ts";
export * as DateUtils from "./time/date_utils.ts";
export * as DurationFormatUtils from "./time/duration_format_utils.ts";
export { ParseError } from "./internal/parse_error.ts";
export * from "./time/calendar/_between.ts";
export type { DateUnit } from "./time/calendar/_boundary.ts";
export * from "./time/calendar/_fields.ts";
export type { DateInput, TimeZoneOptions } from "./time/date_input.ts";
export * from "./time/detect/detect.ts";
export * from "./time/format/date_time_formatter.ts";
export * from "./time/format/fast_date_format.ts";
export * from "./time/format/has_date_names.ts";
export * from "./time/format/lint.ts";
export * from "./time/stop_watch.ts";

export * from "./range/mod.ts";

export * as ExceptionUtils from "./exception/exception_utils.ts";
export {
  ContextedError,
  type ContextedErrorOptions,
  DefaultExceptionContext,
  deserializeError,
  type DeserializeErrorOptions,
  type ErrorClass,
  type ExceptionContext,
  getRootError,
  NotImplementedError,
  type NotImplementedErrorOptions,
  parseStackFrames,
  type SerializedError,
  type SerializedValue,
  serializeError,
  type SerializeErrorOptions,
  type StackFrame,
  toError,
  UndeclaredThrowableError,
} from "./exception/mod.ts";

export * from "./builder/mod.ts";
