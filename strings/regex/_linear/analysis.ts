/**
 * Proves that a backtracking engine does little work for each character of a text.
 *
 * Such an engine follows each path through the pattern that fits the text, one after the other. So
 * its work at one position is the number of paths that get there. The proof follows all paths side
 * by side, for every text at once, since there are only so many different lists of paths unless the
 * lists keep growing.
 *
 * @module
 */
import { splitsPair } from "../../_code_points.ts";
import type { Pattern } from "./pattern.ts";
import { expanded, Program, ROUND_START, type Step } from "./program.ts";
import { isBehind, type Term } from "./term.ts";

/** The steps that the host may take at one position, and more for each character of the pattern. */
const BASE_STEPS = 256;
const STEPS_PER_CHARACTER = 4;

/** The work after which the proof stops, with what it has shown so far. */
const MAX_EFFORT = 20_000;

/** Something whose outcome is not worked out, such as a lookaround, and so may be either. */
type Question = string | number | Term;
type Oracle = (question: Question) => boolean;

/** Characters that a pattern does not tell apart: for each class, whether they are in it. */
type CharKind = Map<string, boolean | "maybe">;

/**
 * Returns the length of the longest texts that the host's engine is proved to be quick on: `Infinity`
 * for all, and -1 for none. Its job is to match the `whole` text, or else to find all the matches.
 */
export function longestSafeText(pattern: Pattern, whole: boolean): number {
  const maxSteps = BASE_STEPS + STEPS_PER_CHARACTER * pattern.source.length;
  if (mostSteps(pattern.root) <= maxSteps) return Infinity;
  const kinds = charKinds(pattern);
  return kinds ? new Proof(pattern, whole, maxSteps).longestText(kinds) : -1;
}

/** A path is the step that it has reached, and a list of them is in the order that the engine has. */
class Proof {
  readonly #program: Program;
  readonly #whole: boolean;
  readonly #maxSteps: number;
  #effort = 0;

  constructor(pattern: Pattern, whole: boolean, maxSteps: number) {
    this.#program = new Program(pattern);
    this.#whole = whole;
    this.#maxSteps = maxSteps;
  }

  /** Goes through the lists of paths that texts of each length lead to, until none is new. */
  longestText(kinds: CharKind[]): number {
    const seen = new Set<string>();
    let lists: Step[][] = [[]];
    for (let length = 0; lists.length > 0; length++) {
      const longer: Step[][] = [];
      for (const paths of lists) {
        for (const waiting of this.#inEveryCase((ask) => this.#follow(paths, length === 0, ask))) {
          if (!waiting) return length - 1;
          for (const survivors of this.#afterOneChar(waiting, kinds)) {
            const key = survivors.map(({ id }) => id).join();
            if (!seen.has(key)) longer.push(survivors);
            seen.add(key);
          }
        }
        if (this.#isSpent()) return length - 1;
      }
      lists = longer;
    }
    return Infinity;
  }

  /** Follows `paths` until each waits for a character. Gives `null` if that takes too many steps. */
  #follow(paths: Step[], atStart: boolean, ask: Oracle): Step[] | null {
    const waiting: Step[] = [];
    let steps = 0;

    /** Tells whether `path` ends a search, which then never gets to the paths after it. */
    const followOne = (path: Step): boolean => {
      const pending: [Step, inEmptyRound: boolean][] = [[path, false]];
      while (pending.length > 0 && ++steps <= this.#maxSteps && !this.#isSpent()) {
        const [step, inEmptyRound] = pending.pop()!;
        const { operation, term } = step;
        if (operation === "match" && !this.#whole) return true;
        if (operation === "chars") waiting.push(step);
        // Each path has a question of its own, since one can be real where another is not.
        if (operation === "chars" || (operation === "doubt" && !ask(steps))) continue;
        if (operation === "endRound" && inEmptyRound) continue;
        if (term?.kind === "look" && isBehind(term)) steps += mostSteps(term.body);
        const isEmpty = inEmptyRound || (operation === "save" && step.value === ROUND_START);
        const after = successors(step, atStart, ask);
        for (let i = after.length - 1; i >= 0; i--) pending.push([after[i], isEmpty]);
      }
      return false;
    };

    paths.some(followOne);
    // A search starts again here, whether the one before has matched or is going to fail.
    if (atStart || !this.#whole) followOne(this.#program.first);
    this.#effort += steps;
    return steps <= this.#maxSteps && !this.#isSpent() ? waiting : null;
  }

  /** Returns each list that one more character can leave of the `waiting` paths. */
  #afterOneChar(waiting: Step[], kinds: CharKind[]): Step[][] {
    return kinds.flatMap((kind) =>
      this.#inEveryCase((ask) => {
        this.#effort += 1 + waiting.length;
        const survivors = waiting.filter(({ term }) => {
          const { source } = term as { source: string };
          return kind.get(source) === "maybe" ? ask(source) : kind.get(source) !== false;
        }).map(({ next }) => next!);
        return this.#whole ? survivors.sort((a, b) => a.id - b.id) : survivors;
      })
    );
  }

  /** Returns what `run` gives for each way of answering its questions. */
  #inEveryCase<T>(run: (ask: Oracle) => T): T[] {
    // In a whole match no path ends another, so their order is free and the most are the worst.
    if (this.#whole) return [run(() => true)];
    const results: T[] = [];
    const pending = [new Map<Question, boolean>()];
    while (pending.length > 0 && !this.#isSpent()) {
      const answers = pending.pop()!;
      results.push(run((question) => {
        if (!answers.has(question)) {
          this.#effort += answers.size;
          if (!this.#isSpent()) pending.push(new Map(answers).set(question, false));
          answers.set(question, true);
        }
        return answers.get(question)!;
      }));
    }
    return results;
  }

  #isSpent(): boolean {
    return this.#effort + this.#program.steps.length > MAX_EFFORT;
  }
}

/** Returns the steps that are tried after `step`. The body of a lookahead is a path like any other. */
function successors(step: Step, atStart: boolean, ask: Oracle): Step[] {
  const { operation, term, branches, next } = step;
  if (operation === "deferred") return [expanded(step)];
  if (term?.kind === "anchor" && !(term.source === "^" ? atStart : ask(term.source))) return [];
  if (term?.kind === "look") {
    return [...isBehind(term) ? [] : branches!, ...ask(term) ? [next!] : []];
  }
  return branches ?? (next ? [next] : []);
}

/**
 * Tells whether `text` has `length` characters in a row that the pattern has a class for. Any other
 * character ends all paths, so a text without such a stretch is as safe as one of that length.
 */
export function hasLongStretch(pattern: Pattern, text: string, length: number): boolean {
  const members = pattern.anyClass();
  for (let start = 0; start + length <= text.length;) {
    let last = start + length - 1;
    while (last >= start && (members.pass(text, last) >= 0 || splitsPair(text, last))) last--;
    if (last < start) return true;
    start = last + 1;
  }
  return false;
}

/**
 * Sorts all characters into kinds, unless that is too much work. Beyond ASCII, a class changes only
 * at the code points that its source names, or else it has a Unicode property.
 */
function charKinds(pattern: Pattern): CharKind[] | null {
  const sources = pattern.classes;
  const codes = new Set(Array(129).keys());
  for (const [escape] of sources.join().matchAll(/\\x\w\w|\\u\w{4}|\\u\{\w+/g)) {
    const code = parseInt(escape.replace(/\\.\{?/, ""), 16);
    codes.add(code).add(Math.min(code + 1, 0x10ffff));
  }
  if (codes.size * sources.length > MAX_EFFORT) return null;
  const leaves = sources.map((source) => pattern.leaf(source));
  const hasProperty = sources.map((source) => /\\p/i.test(source));
  const kinds = new Map<string, CharKind>();
  for (const code of codes) {
    const char = String.fromCodePoint(code);
    const answers = leaves.map((leaf, i) =>
      code >= 128 && hasProperty[i] ? "maybe" : leaf.pass(char, 0) > 0
    );
    const key = answers.join();
    if (!kinds.has(key)) kinds.set(key, new Map(sources.map((source, i) => [source, answers[i]])));
  }
  return [...kinds.values()];
}

/** Bounds the steps of trying `term` in every way at one position, whatever the text. */
function mostSteps(term: Term): number {
  const { ways, length } = measure(term);
  return ways * length;
}

/** Bounds the number of paths through `term`, and the steps of each. Both are at least 1. */
function measure(term: Term): { ways: number; length: number } {
  switch (term.kind) {
    case "char":
    case "anchor":
      return { ways: 1, length: 1 };
    case "reference":
      return { ways: 1, length: 1 + term.max };
    case "capture":
      return measure(term.body);
    case "atomic":
    case "look":
      return { ways: 1, length: mostSteps(term.body) };
    case "sequence":
      return term.parts.map(measure).reduce(
        (all, part) => ({ ways: all.ways * part.ways, length: all.length + part.length }),
        { ways: 1, length: 1 },
      );
    case "choice":
      return term.parts.map(measure).reduce(
        (all, part) => ({ ways: all.ways + part.ways, length: Math.max(all.length, part.length) }),
      );
    case "loop": {
      if (term.max === Infinity) return { ways: Infinity, length: Infinity };
      const { ways, length } = measure(term.body);
      return {
        ways: (term.max - term.min + 1) * ways ** term.max,
        length: length * (term.max || 1),
      };
    }
  }
}
