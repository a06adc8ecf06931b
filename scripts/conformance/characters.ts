/**
 * Compares `internal/character.ts`, and `stripAccents` with its list of stroked letters, with Java
 * on every code point that Java's version of Unicode assigns.
 *
 * Usage: `deno task conformance:characters`
 *
 * @module
 */
import * as character from "../../internal/character.ts";
import { stripAccents } from "../../strings/accents.ts";
import { JavaClass } from "./expression.ts";
import { askJava } from "./jvm.ts";

/** In the order of the cells of `Characters.describe`. */
const FUNCTIONS = [
  "isWhitespace",
  "isLetter",
  "isDigit",
  "isLetterOrDigit",
  "isUpperCase",
  "isLowerCase",
  "isTitleCase",
  "toUpperCase",
  "toLowerCase",
  "toTitleCase",
  "digitValue",
] as const;

/** Unicode 17 changed the case of these, so a host may disagree with JDK 25. */
const CHANGED = [0x295, 0xa7d3, 0xa7d5];
const PLANE = 0x10000;

const Characters = new JavaClass("Characters");
const StringUtils = new JavaClass("org.apache.commons.lang3.StringUtils");

let compared = 0;
let failures = 0;
for (let start = 0; start <= 0x10ffff; start += PLANE) {
  const chars = Array.from({ length: PLANE }, (_, i) => String.fromCodePoint(start + i));
  const [rows, stripped] = await askJava([
    Characters.call("describe(int,int)", start, start + PLANE),
    StringUtils.call("stripAccents(String)", chars.join("\uffff")),
  ]);
  // U+FFFF keeps neighbours from combining. It is the last of its plane, and is not assigned.
  const plain = (stripped.value as string).split("\uffff");
  (rows.value as unknown[][]).forEach(([isAssigned, ...java], i) => {
    const code = start + i;
    if (!isAssigned || CHANGED.includes(code)) return;
    compared++;
    const wrong: string[] = FUNCTIONS.filter((name, cell) =>
      character[name](code, 36) !== java[cell]
    );
    if (stripAccents(chars[i]) !== plain[i]) wrong.push("stripAccents");
    if (wrong.length === 0) return;
    failures++;
    console.log(`FAILED U+${code.toString(16).toUpperCase()}: ${wrong.join(" ")}`);
  });
}
console.log(`${compared - failures} of ${compared} assigned code points agree`);
if (failures > 0) Deno.exit(1);
