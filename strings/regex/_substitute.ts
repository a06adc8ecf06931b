import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { checkText } from "../_arguments.ts";
import { Pieces } from "../_pieces.ts";
import { Search } from "./_search.ts";
import { compile, type Compiled } from "./compile.ts";

/** Literal text, the number of a group, or the name of a group of a caller's own `RegExp`. */
type Part = string | number | { name: string };

/** Replaces the first match of `pattern` or all of them, with a replacement in Java's syntax. */
export function substitute(
  text: Nullable<string>,
  pattern: Nullable<string | RegExp>,
  replacement: Nullable<string>,
  { all, dotAll }: { all: boolean; dotAll: boolean },
): string | null {
  text = checkText(text);
  replacement = checkText(replacement);
  if (text === null || pattern == null || replacement === null) return text;
  const compiled = compile(pattern, dotAll, text);
  const search = new Search(compiled, pattern, text);
  let parts: Part[] | undefined;
  const result = new Pieces();
  let copied = 0;
  for (let match; (match = search.next());) {
    // As in Java, a faulty replacement is noticed only when there is something to replace.
    parts ??= parseReplacement(replacement, compiled, match);
    result.add(text.slice(copied, match.index));
    for (const part of parts) result.add(typeof part === "string" ? part : groupText(match, part));
    copied = match.index + match[0].length;
    if (!all) break;
  }
  return result.finish(text.slice(copied));
}

function groupText(match: RegExpExecArray, group: Exclude<Part, string>): string {
  return (typeof group === "number" ? match[group] : match.groups![group.name]) ?? "";
}

function parseReplacement(
  replacement: string,
  { groups, groupNames }: Compiled,
  match: RegExpExecArray,
): Part[] {
  const groupCount = (groups ?? match).length - 1;
  const parts: Part[] = [];

  function fail(cause: string): never {
    throw new RangeError(`Cannot use replacement ${quote(replacement)}: ${cause}`);
  }

  function numbered(group: number): number {
    if (group > groupCount) fail(`the pattern has no group ${group}`);
    return !groups ? group : groups[group] ??
      fail(`group ${group}, inside a repetition, lookaround or atomic group, is not supported`);
  }

  function named(name: string): Part {
    if (groupNames?.has(name)) return numbered(groupNames.get(name)!);
    if (match.groups && name in match.groups) return { name };
    fail(`the pattern has no group named "${name}"`);
  }

  for (const token of replacement.matchAll(/\\([^])|\$(\d+)|\$\{(\w+)\}|([^\\$]+)|[^]/g)) {
    const [whole, escaped, digits, name, literal] = token;
    if (name) parts.push(named(name));
    else if (digits) {
      // Digits belong to the number for as long as they name a group; the rest are text.
      let length = 1;
      let group = Number(digits[0]);
      while (length < digits.length && Number(group + digits[length]) <= groupCount) {
        group = Number(group + digits[length++]);
      }
      parts.push(numbered(group), digits.slice(length));
    } else if (whole === "$") {
      fail(`expected a group after "$" at index ${token.index}; write \\$ for a dollar sign`);
    } else parts.push(escaped ?? literal ?? fail("expected a character after the last backslash"));
  }
  return parts;
}
