/**
 * Reads dates as Java's `SimpleDateFormat` does when it is not lenient.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { checkCallbackOptions } from "../../../internal/options.ts";
import { compileText } from "../../../time/format/_java_text/compiled.ts";
import { parseOrNull } from "../../../time/format/_parse/results.ts";
import { isText } from "../_arguments.ts";
import type { FormatOptions } from "./format_validator.ts";

/**
 * Reads the date at the start of `text`, or gives `null`. With `whole`, nothing may follow it.
 * Throws a `RangeError` for a malformed pattern or locale, or an unknown zone.
 */
export function readDate(
  text: string,
  pattern: string,
  { locale, timeZone }: FormatOptions,
  whole: boolean,
): Date | null {
  // Making a SimpleDateFormat would take longer than the reading.
  return parseOrNull(compileText(pattern, { locale, timeZone }, false).parser(), text, whole);
}

/** Reads by the rules of the generic validators, where `strict` asks for the pattern's length. */
export function readDateOfPattern(
  text: Nullable<string>,
  pattern: Nullable<string>,
  strict: boolean = false,
  options: Nullable<FormatOptions>,
): Date | null {
  if (!isText(text) || !pattern) return null;
  const date = readDate(
    text,
    pattern,
    checkCallbackOptions(options, ["locale", "timeZone"]),
    strict,
  );
  return strict && text.length !== pattern.length ? null : date;
}
