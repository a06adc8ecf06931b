import { detach } from "../../internal/detach.ts";
import { type FileContent, readText } from "../../internal/files.ts";
import { quote } from "../../internal/quote.ts";
import { replaceEach } from "../../internal/text_buffer.ts";

const TAB = 0x09;
const FORM_FEED = 0x0c;
const SPACE = 0x20;
const EXCLAMATION_MARK = 0x21;
const HASH = 0x23;
const COLON = 0x3a;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

const ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };

/**
 * Reads a `.properties` file by the rules of `java.util.Properties`. The keys are in the order of
 * the file, and the last value of a repeated key wins.
 *
 * @example
 * ```ts
 * import { parseProperties } from "@commons-ts/lang/extras/properties";
 * import { assertEquals } from "@std/assert";
 *
 * const properties = parseProperties("# Shop\nname = Caf\\u00e9\nport: 8080");
 * assertEquals([...properties], [["name", "Café"], ["port", "8080"]]);
 * ```
 *
 * @throws {RangeError} If `\u` lacks its four hexadecimal digits, the bytes start as UTF-8 or
 * UTF-16 and are not, or the file has Java's XML format.
 * @throws {TypeError} If `content` is absent.
 */
export function parseProperties(content: FileContent): Map<string, string> {
  const text = readPropertiesText(content);
  const properties = new Map<string, string>();
  let entry = "";
  for (let start = 0, lineNumber = 1; start < text.length; lineNumber++) {
    const lineBreak = text.indexOf("\n", start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const from = skipBlanks(text, start);
    start = end + 1;
    const first = text.charCodeAt(from);
    if (entry === "" && (from === end || first === HASH || first === EXCLAMATION_MARK)) continue;
    const line = text.slice(from, end);
    const isContinued = endsInEscape(line);
    entry += isContinued ? line.slice(0, -1) : line;
    if (isContinued && start < text.length) continue;
    if (entry !== "") addEntry(properties, entry, lineNumber);
    entry = "";
  }
  return properties;
}

/** Returns the text of a file, unless that is what `Properties.storeToXML` writes. */
export function readPropertiesText(content: FileContent): string {
  const text = readText(content);
  if (!/^\s*</.test(text) || !/<properties[\s/>]/.test(text)) return text;
  throw new RangeError("Cannot parse Java's XML properties format: read it with Digester");
}

/** Returns whether `text` ends in a backslash that no other backslash escapes. */
export function endsInEscape(text: string): boolean {
  let start = text.length;
  while (start > 0 && text.charCodeAt(start - 1) === BACKSLASH) start--;
  return (text.length - start) % 2 === 1;
}

function addEntry(properties: Map<string, string>, entry: string, lineNumber: number): void {
  let keyEnd = 0;
  while (keyEnd < entry.length) {
    const code = entry.charCodeAt(keyEnd);
    if (isSeparator(code) || isBlank(code)) break;
    keyEnd += code === BACKSLASH ? 2 : 1;
  }
  let valueStart = skipBlanks(entry, keyEnd);
  if (valueStart < entry.length && isSeparator(entry.charCodeAt(valueStart))) {
    valueStart = skipBlanks(entry, valueStart + 1);
  }
  properties.set(
    unescape(entry.slice(0, keyEnd), lineNumber),
    unescape(entry.slice(valueStart), lineNumber),
  );
}

/** The result does not keep the file alive. */
function unescape(text: string, lineNumber: number): string {
  if (!text.includes("\\")) return detach(text);
  return replaceEach(
    text,
    /\\(?:u[^]{0,4}|[^])/g,
    (escape) =>
      escape[1] === "u" ? readCodeUnit(escape, lineNumber) : ESCAPES[escape[1]] ?? escape[1],
  );
}

function readCodeUnit(escape: string, lineNumber: number): string {
  if (/^\\u[\da-fA-F]{4}$/.test(escape)) return String.fromCharCode(parseInt(escape.slice(2), 16));
  throw new RangeError(
    `Cannot parse ${quote(escape)} in the entry that ends on line ${lineNumber}: ` +
      "expected four hexadecimal digits, or two backslashes for one",
  );
}

function skipBlanks(text: string, index: number): number {
  while (index < text.length && isBlank(text.charCodeAt(index))) index++;
  return index;
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === FORM_FEED;
}

function isSeparator(code: number): boolean {
  return code === EQUALS || code === COLON;
}
