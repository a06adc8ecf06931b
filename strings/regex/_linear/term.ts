/** A repetition, by JavaScript's rules. */
export interface Loop {
  kind: "loop";
  body: Term;
  min: number;
  max: number;
  lazy: boolean;
  /** Whether `body` can match the empty string, which only the first `min` rounds may do. */
  mayBeEmpty: boolean;
  /** The groups that each round starts without. */
  clears: number[];
}

/**
 * A part of a translated pattern. The tree means just what the `RegExp`'s source means, and has its
 * group numbers, so that either can be run in place of the other.
 */
export type Term =
  | { kind: "char" | "anchor"; source: string }
  /** `min` and `max` bound the length of the group's text. */
  | { kind: "reference"; group: number; min: number; max: number }
  | { kind: "sequence" | "choice"; parts: Term[] }
  | { kind: "capture"; group: number; body: Term }
  | { kind: "atomic"; body: Term }
  | { kind: "look"; opener: string; body: Term }
  | Loop;

export function isBehind(look: { opener: string }): boolean {
  return look.opener.startsWith("<");
}

/** Returns `term` and all the terms inside it. */
export function allTerms(term: Term): Term[] {
  const terms = [term];
  for (const one of terms) {
    if ("body" in one) terms.push(one.body);
    if ("parts" in one) one.parts.forEach((part) => terms.push(part));
  }
  return terms;
}

/**
 * Returns `term` with its large counts lifted and without groups, which matches all that `term` does
 * and maybe more. It is for terms without back references.
 */
export function relaxed(term: Term): Term {
  switch (term.kind) {
    case "sequence":
    case "choice":
      return { kind: term.kind, parts: term.parts.map(relaxed) };
    case "capture":
    case "atomic":
      return relaxed(term.body);
    case "look":
      return term.opener === "=" ? { ...term, body: relaxed(term.body) } : term;
    case "loop": {
      const counts = hasLargeCount(term) ? { min: Math.min(term.min, 1), max: Infinity } : {};
      return { ...term, ...counts, body: relaxed(term.body), clears: [] };
    }
    default:
      return term;
  }
}

/** Tells whether `term` is a loop with a count that multiplies the work notably. */
export function hasLargeCount(term: Term): boolean {
  return term.kind === "loop" && (term.max < Infinity ? term.max : term.min) > 4;
}
