import { ParseError } from "../../internal/parse_error.ts";
import { quote } from "../../internal/quote.ts";

/** Returns the error for a text that is no duration. */
export function cannotParse(text: string, cause: string, errorOffset: number): ParseError {
  return new ParseError(`Cannot parse duration ${quote(text)}: ${cause}`, errorOffset);
}
