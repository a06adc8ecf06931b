import { buildText, isHighSurrogate, isLowSurrogate } from "../_code_points.ts";
import { replaceMatches } from "../_pieces.ts";

const FIRST_STAND_IN = 0xd800;
const STAND_INS = 0x800;

/**
 * A text in which every character is one UTF-16 unit, so that a `RegExp` can do without the `u`
 * flag. With that flag, V8 takes stack for each round of a loop such as `.*` unless all of the text
 * is Latin-1, and runs out after a few million.
 */
export interface NarrowText {
  /** The text, with one surrogate standing in for each pair and for each lone half. */
  text: string;
  /** Turns source that matches one code point into a class of the units that stand for those. */
  narrowClass(source: string): string;
  /** Turns a part of `text` back into the original characters. */
  restore(part: string): string;
}

/** Narrows `original`, or gives `null` if it has more distinct pairs than there are stand-ins. */
export function narrow(original: string): NarrowText | null {
  const standIns = new Map<number, number>();
  const present = new Uint8Array(0x10000);
  let next = 0;
  const text = buildText(original.length, () => {
    let code = original.codePointAt(next);
    if (code === undefined) return -1;
    next += code > 0xffff ? 2 : 1;
    if (code > 0xffff || isHighSurrogate(code) || isLowSurrogate(code)) {
      if (!standIns.has(code)) standIns.set(code, FIRST_STAND_IN + standIns.size);
      code = standIns.get(code)! & 0xffff;
    }
    present[code] = 1;
    return code;
  });
  if (standIns.size > STAND_INS) return null;

  const replaced = Array.from(standIns.keys(), (code) => String.fromCodePoint(code));
  const charOf = (unit: number): string =>
    replaced[unit - FIRST_STAND_IN] ?? String.fromCharCode(unit);
  const units = [...present.keys()].filter((unit) => present[unit]);
  return {
    text,
    narrowClass(source): string {
      const member = new RegExp(`^${source}`, "u");
      const members = units.filter((unit) => member.test(charOf(unit)));
      return `[${members.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("")}]`;
    },
    restore: (part) => replaceMatches(part, /[\ud800-\udfff]/g, (s) => charOf(s.charCodeAt(0))),
  };
}
