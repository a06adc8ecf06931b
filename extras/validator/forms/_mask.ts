import { replaceFirst } from "../../../strings/regex/mod.ts";
import { RegexValidator } from "../_codes/regex_validator.ts";

/**
 * Prepares a mask that must match all of a text, or with `partial` any part of it. Throws a
 * `RangeError` if it is malformed.
 */
export function compileMask(mask: string, partial: boolean): (text: string) => boolean {
  // This also reports a malformed mask that is partial.
  const { isValid } = new RegexValidator(mask);
  // The text grows wherever there is a match, even an empty one.
  const matches = partial ? (text: string) => replaceFirst(text, mask, "$0.") !== text : isValid;
  return (text) => {
    try {
      return matches(text);
    } catch {
      // The text took the matcher past its limit, so it is not known to fit.
      return false;
    }
  };
}
