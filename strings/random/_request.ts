import { isDigit, isLetter } from "../../internal/character.ts";
import { checkInteger } from "../../internal/checks.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import { quote } from "../../internal/quote.ts";
import { randomBelow, type RandomSource } from "../../internal/random.ts";
import { checkChars } from "../_arguments.ts";
import { ALPHABETIC, ALPHANUMERIC, checkCount, drawAscii, fill, NUMERIC } from "./_ascii.ts";

const UNUSABLE = /* @__PURE__ */ lazyRegExp("[\\p{Cn}\\p{Co}\\p{Cs}]", "u");

export const CODE_POINTS = 0x110000;
/** After this many rejected draws in a row, listing what is allowed is worth its cost. */
const MAX_MISSES = 256;

/** The candidates of a request: `size` code points, of which `allows` passes some. */
export interface Candidates {
  size: number;
  at(index: number): number;
  allows(code: number): boolean;
  description: string;
}

/** Answers any overload of `random`, given the arguments after `count`. */
export function drawRequest(count: number, rest: unknown[], source?: RandomSource): string {
  checkCount(count, "count");
  if (count === 0) return "";
  const args = [...rest];
  if (typeof args.at(-1) === "function") source = args.pop() as RandomSource;
  const [start, end] = typeof args[0] === "number" ? args.splice(0, 2) as number[] : [0, 0];
  const [letters, numbers] = typeof args[0] === "boolean" ? args.splice(0, 2) : [];
  const chars = args.some((piece) => piece != null) ? checkChars(args) : null;
  checkInteger(start, "start");
  checkInteger(end, "end");

  const whole = start === 0 && end === 0;
  if (whole && chars === null && (letters || numbers)) {
    const alphabet = !letters ? NUMERIC : numbers ? ALPHANUMERIC : ALPHABETIC;
    return drawAscii(alphabet, count, count, source);
  }
  if (!whole && (start < 0 || end <= start || end > (chars?.length ?? Infinity))) {
    const limit = chars === null ? "" : ` <= ${chars.length}`;
    throw new RangeError(
      `Cannot draw from ${start} up to ${end}: expected 0 <= start < end${limit}`,
    );
  }
  const listed = whole ? chars : chars && chars.slice(start, end);
  const candidates = listed === null
    ? unicodeCandidates(start, whole ? CODE_POINTS : end)
    : listedCandidates(Array.from(listed, (char) => char.codePointAt(0)!), quote(listed));
  if (letters || numbers) {
    candidates.allows = (code) =>
      Boolean((letters && isLetter(code)) || (numbers && isDigit(code)));
  }
  const below = (bound: number): number => randomBelow(bound, source);
  const drawAny = sampler(candidates, CODE_POINTS, below);
  const drawNarrow = sampler(candidates, 0x10000, below);
  return fill(count, (left) => left > 1 ? drawAny() : drawNarrow());
}

/** The usable code points from `start` up to `end`. */
export function unicodeCandidates(start: number, end: number): Candidates {
  return {
    size: Math.max(Math.min(end, CODE_POINTS) - start, 0),
    at: (index) => start + index,
    allows: isUsable,
    description: `the code points from ${start} up to ${end}`,
  };
}

/** All of `codes`. */
export function listedCandidates(codes: readonly number[], description: string): Candidates {
  return { size: codes.length, at: (index) => codes[index], allows: () => true, description };
}

/**
 * Returns a uniform draw of the allowed candidates below `limit`. It rejects misses while hits are
 * common and otherwise draws from a list of the hits, so it ends even when there are none.
 */
export function sampler(
  candidates: Candidates,
  limit: number,
  below: (bound: number) => number,
): () => number {
  const { size, at, allows, description } = candidates;
  const isHit = (code: number): boolean => code < limit && allows(code);
  let hits: number[] | undefined;
  return () => {
    for (let misses = 0; !hits && size > 0 && misses < MAX_MISSES; misses++) {
      const code = at(below(size));
      if (isHit(code)) return code;
    }
    if (!hits) {
      hits = [];
      for (let index = 0; index < size; index++) if (isHit(at(index))) hits.push(at(index));
    }
    if (hits.length > 0) return hits[below(hits.length)];
    const cause = limit < CODE_POINTS ? "fits the one UTF-16 unit left" : "is allowed";
    throw new RangeError(`Cannot draw from ${description}: no character there ${cause}`);
  };
}

/** Tells whether a code point is assigned, and neither for private use nor half of a pair. */
export function isUsable(code: number): boolean {
  return code < 0x80 || !UNUSABLE().test(String.fromCodePoint(code));
}
