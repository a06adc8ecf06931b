import { remember } from "../internal/bounded_cache.ts";
import { toLowerCase, toUpperCase } from "../internal/character.ts";
import { isLowSurrogate, splitsPair } from "./_code_points.ts";
import { plainUnit, scan } from "./_find.ts";

let foldedCodes: Map<number, number> | undefined;

/** Maps code points that Java treats as equal ignoring case to one of them, in the same plane. */
export function foldCase(code: number): number {
  if (code < 0x80) return toLowerCase(code);
  foldedCodes ??= new Map();
  return foldedCodes.get(code) ?? remember(foldedCodes, 8192, code, toLowerCase(toUpperCase(code)));
}

/** Reads a unit of the case-folded text. Folding never changes the first half of a pair. */
export function foldedUnit(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  if (!isLowSurrogate(unit) || !splitsPair(text, index)) return foldCase(unit);
  return 0xdc00 | foldCase(text.codePointAt(index - 1)!) & 0x3ff;
}

/** Tells whether two strings are equal once case is folded. */
export function equalsFolded(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i) && foldedUnit(a, i) !== foldedUnit(b, i)) return false;
  }
  return true;
}

/**
 * Finds `search` ignoring case, at an index from 0 to the length or beyond it in the direction of
 * `step`.
 */
export function findFolded(text: string, search: string, from: number, step: 1 | -1 = 1): number {
  if (search === "") return from;
  const first = search.charCodeAt(0);
  if (!isLowSurrogate(first)) return scan(text, search, from, step, foldedUnit);
  // A match that starts inside a pair does not include the half that would give it a case.
  if (search.length === 1) return scan(text, search, from, step, plainUnit);
  const followsFirst = (index: number): boolean => text.charCodeAt(index - 1) === first;
  return Math.max(scan(text, search.slice(1), from + 1, step, foldedUnit, followsFirst) - 1, -1);
}
