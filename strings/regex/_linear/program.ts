import { EngineLimit } from "../_engine.ts";
import type { Leaf } from "./leaf.ts";
import type { Pattern } from "./pattern.ts";
import { isBehind, type Loop, relaxed, type Term } from "./term.ts";

const MAX_STEPS = 500_000;

/** The analysis takes a count with more optional rounds than this for an endless one. */
const MAX_ANALYSED_ROUNDS = 256;

/** The register for the start of the latest round that must not stay empty. */
export const ROUND_START = 0;

type Operation =
  /** Passes `value` members of `leaf`. */
  | "chars"
  /** Passes one member of `leaf` backwards, in a lookbehind. */
  | "charBefore"
  /** Passes up to `value` members of `leaf`, and gives them back one by one. */
  | "greedyRun"
  /** Passes no member of `leaf`, and then one more at a time. */
  | "lazyRun"
  | "anchor"
  /** Passes the text of group `value`. */
  | "reference"
  /**
   * Tries each of `branches`. With only one, it is a place where failure is remembered. Between the
   * optional rounds of a count, `value` is the `id` of the same choice one round earlier.
   */
  | "choice"
  /** Puts the position in register `value`. Group `n` starts in `2 * n` and ends in the next. */
  | "save"
  /** Unsets group `value`. */
  | "clear"
  /** Fails if the round has matched nothing. */
  | "endRound"
  /** These three match their one branch up to its `leave`, and never backtrack into it. */
  | "atomic"
  | "look"
  | "lookNot"
  | "leave"
  /** Stands for the further rounds of a count, until a text gets that far. */
  | "deferred"
  /** For analysis, where it allows more than the pattern does: a path here may be no real one. */
  | "doubt"
  | "match";

/** One instruction. All have the same fields, which keeps the matcher's property reads fast. */
export interface Step {
  id: number;
  operation: Operation;
  next: Step | undefined;
  value: number;
  branches: Step[] | undefined;
  leaf: Leaf | undefined;
  /** What a leaf or a lookaround was made from. */
  term: Term | undefined;
  expand: (() => Step) | undefined;
}

/**
 * A pattern as a graph of steps. Each round of a count has steps of its own, so a step and a
 * position say all there is to say about a state, back references aside.
 */
export class Program {
  readonly steps: Step[] = [];
  readonly first: Step;
  readonly #pattern: Pattern;
  /** A count with more optional rounds than this is no limit. */
  readonly #maxRounds: number;
  readonly #forAnalysis: boolean;

  /**
   * Makes a program for texts of up to `textLength`. One without it is for analysis: each of its
   * steps passes one character at most, and a back reference is any text of a possible length.
   */
  constructor(pattern: Pattern, textLength?: number) {
    this.#pattern = pattern;
    this.#maxRounds = textLength ?? MAX_ANALYSED_ROUNDS;
    this.#forAnalysis = textLength === undefined;
    this.first = this.#build(pattern.root, this.#add("match"), false);
  }

  /**
   * Returns another first step, which begins by looking ahead for the pattern without its counts.
   * Where that fails, it does so in a time that the counts do not multiply.
   */
  screened(whole: boolean): Step {
    const parts = [relaxed(this.#pattern.root)];
    if (whole) parts.push({ kind: "anchor", source: "$" });
    return this.#build(
      { kind: "look", opener: "=", body: { kind: "sequence", parts } },
      this.first,
      false,
    );
  }

  #add(operation: Operation, next?: Step, value = 0, term?: Term): Step {
    const id = this.steps.length;
    if (id === MAX_STEPS) {
      throw new EngineLimit(
        this.#pattern.source,
        `on parts, with counts written out (${MAX_STEPS})`,
      );
    }
    const leaf = term && "source" in term ? this.#pattern.leaf(term.source) : undefined;
    const step = { id, operation, next, value, branches: undefined, leaf, term, expand: undefined };
    return this.steps[id] = step;
  }

  #choice(branches: Step[]): Step {
    const step = this.#add("choice");
    step.branches = branches;
    return step;
  }

  /** Returns the first step of `term`, whose last ones lead to `next`. */
  #build(term: Term, next: Step, backward: boolean): Step {
    switch (term.kind) {
      case "char":
        return this.#add(backward ? "charBefore" : "chars", next, 1, term);
      case "anchor":
        return this.#add("anchor", next, 0, term);
      case "reference":
        return this.#forAnalysis
          ? this.#rounds(anyText(term.min, term.max), 0, this.#add("doubt", next), backward)
          : this.#add("reference", next, term.group);
      case "sequence": {
        const prepend = (rest: Step, part: Term): Step => this.#build(part, rest, backward);
        return backward ? term.parts.reduce(prepend, next) : term.parts.reduceRight(prepend, next);
      }
      case "choice":
        return this.#choice(term.parts.map((part) => this.#build(part, next, backward)));
      case "capture": {
        const close = this.#add("save", next, 2 * term.group + Number(!backward));
        const body = this.#build(term.body, close, backward);
        return this.#add("save", body, 2 * term.group + Number(backward));
      }
      case "atomic": {
        if (this.#forAnalysis) return this.#build(term.body, this.#add("doubt", next), backward);
        // Many starts can lead to one end.
        const step = this.#add("atomic", this.#choice([next]));
        step.branches = [this.#build(term.body, this.#add("leave"), backward)];
        return step;
      }
      case "look": {
        const step = this.#add(term.opener.endsWith("!") ? "lookNot" : "look", next, 0, term);
        step.branches = [this.#build(term.body, this.#add("leave"), isBehind(term))];
        return step;
      }
      case "loop": {
        const isRun = term.body.kind === "char" && (!term.lazy || this.#isEndless(term));
        return isRun && !backward && !this.#forAnalysis
          ? this.#run(term, next)
          : this.#rounds(term, 0, next, backward);
      }
    }
  }

  #isEndless({ min, max }: Loop): boolean {
    return max - min > this.#maxRounds;
  }

  /** Repeats a character class, in steps whose use of the stack does not grow with the text. */
  #run(loop: Loop, next: Step): Step {
    const { body, min, max, lazy } = loop;
    if (this.#isEndless(loop)) {
      next = this.#add(lazy ? "lazyRun" : "greedyRun", next, Infinity, body);
    } else if (max > min) next = this.#add("greedyRun", this.#choice([next]), max - min, body);
    return min > 0 ? this.#add("chars", next, min, body) : next;
  }

  /** Returns the first step of what is left of `loop` after `done` rounds. */
  #rounds(loop: Loop, done: number, next: Step, backward: boolean, earlier = 0): Step {
    const { body, min, max, lazy, mayBeEmpty, clears } = loop;
    const round = (after: Step): Step =>
      clears.reduce(
        (rest, group) => this.#add("clear", rest, group),
        this.#build(body, after, backward),
      );
    const further = (forkId?: number): Step => {
      const step = this.#add("deferred");
      step.expand = () => this.#rounds(loop, done + 1, next, backward, forkId);
      return step;
    };
    if (done === max) return next;
    const isEndless = this.#isEndless(loop);
    // The last round that is needed can be the endless one too, or nesting would double the steps.
    const entersLoop = done === min - 1 && isEndless && !mayBeEmpty;
    if (done < min && !entersLoop) return round(further());
    const fork = this.#add("choice", undefined, earlier);
    const after = isEndless ? fork : further(fork.id);
    const again = mayBeEmpty
      ? this.#add("save", round(this.#add("endRound", after)), ROUND_START)
      : round(after);
    const more = this.#forAnalysis && isEndless && max < Infinity
      ? this.#add("doubt", again)
      : again;
    fork.branches = lazy ? [next, more] : [more, next];
    return entersLoop ? again : fork;
  }
}

/** Returns the step that a deferred one stands for. */
export function expanded(step: Step): Step {
  return step.next ??= step.expand!();
}

function anyText(min: number, max: number): Loop {
  const body: Term = { kind: "char", source: "[^]" };
  return { kind: "loop", body, min, max, lazy: false, mayBeEmpty: false, clears: [] };
}
