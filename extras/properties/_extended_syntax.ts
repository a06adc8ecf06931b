/**
 * The file format of `ExtendedProperties`, which is not that of `java.util.Properties`.
 *
 * @module
 */
import { detach } from "../../internal/detach.ts";
import { quote } from "../../internal/quote.ts";
import { trim } from "../../strings/trim.ts";
import { endsInEscape } from "./_parse.ts";

/** Yields each key with its value as written. A line without both is skipped. */
export function* readEntries(text: string): Generator<[key: string, value: string]> {
  for (const line of joinContinuedLines(text)) {
    const equals = line.indexOf("=");
    const value = equals > 0 ? trim(line.slice(equals + 1)) : "";
    if (value !== "") yield [detach(trim(line.slice(0, equals))), detach(value)];
  }
}

function* joinContinuedLines(text: string): Generator<string> {
  let joined = "";
  for (const [untrimmed] of text.matchAll(/[^\n]+/g)) {
    const line = trim(untrimmed);
    if (line === "" || line[0] === "#") continue;
    if (endsInEscape(line)) joined += line.slice(0, -1);
    else {
      yield joined + line;
      joined = "";
    }
  }
  yield joined;
}

/** Splits at the commas that have no backslash, unless the text starts with a comma. */
export function splitValues(text: string): string[] {
  if (text.indexOf(",") <= 0) return [unescape(text)];
  const values: string[] = [];
  let value = "";
  for (const piece of text.split(",")) {
    if (piece === "") continue;
    if (endsInEscape(piece)) value += `${piece.slice(0, -1)},`;
    else {
      values.push(unescape(trim(value + piece)));
      value = "";
    }
  }
  if (value !== "") values.push(unescape(trim(value)));
  return values;
}

function unescape(text: string): string {
  return text.replaceAll("\\\\", "\\");
}

/** Returns the line for one value. Throws a `RangeError` if it would be read as anything else. */
export function writeEntry(key: string, value: string): string {
  const line = `${key}=${value.replace(/[\\,]/g, "\\$&")}`;
  const [entry] = readEntries(line);
  if (!/^\ufeff|[\r\n]/.test(line) && entry?.[0] === key && key.toLowerCase() !== "include") {
    if (splitValues(entry[1])[0] === value) return line;
  }
  throw new RangeError(
    `Cannot save ${quote(key)} with the value ${quote(value)}: ` +
      "the format cannot express it, but that of stringifyProperties can",
  );
}
