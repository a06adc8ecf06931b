/**
 * Guards the recursion that cannot be made a loop: an object's own method calling back into this
 * module, and trying the members of a set against each other.
 *
 * @module
 */

/** Low enough to leave most of a 1 MB stack to the caller. */
const NESTING_LIMIT = 256;

let nesting = 0;

/** Returns what `run` returns, or throws a `RangeError` if too many such calls are open. */
export function nested<T>(what: string, run: () => T): T {
  if (nesting >= NESTING_LIMIT) {
    throw new RangeError(`Cannot follow ${what}: the limit is ${NESTING_LIMIT} nested levels`);
  }
  nesting++;
  try {
    return run();
  } finally {
    nesting--;
  }
}

/**
 * Answers a recursive question about pairs, once per pair. A pair that comes up while it is still
 * being answered is taken to tie, which ends a cycle.
 */
export class PairMemo<Answer> {
  readonly #what: string;
  readonly #tie: Answer;
  readonly #answers = new Map<object, Map<object, Answer>>();
  /** The pairs that tie so far, oldest first. */
  readonly #ties: [answers: Map<object, Answer>, right: object][] = [];

  constructor(what: string, tie: Answer) {
    this.#what = what;
    this.#tie = tie;
  }

  /** Returns whether the pair has been asked about. */
  has(left: object, right: object): boolean {
    return this.#answers.get(left)?.has(right) ?? false;
  }

  /** Returns the answer for the pair, calling `decide` if there is none yet. */
  ask(left: object, right: object, decide: () => Answer): Answer {
    let answers = this.#answers.get(left);
    if (!answers) this.#answers.set(left, answers = new Map());
    if (answers.has(right)) return answers.get(right)!;
    answers.set(right, this.#tie);
    const mark = this.#ties.push([answers, right]) - 1;
    let answer: Answer | undefined;
    try {
      return answer = nested(this.#what, decide);
    } finally {
      if (answer !== this.#tie) {
        // Ties found since may rest on the assumption that has just failed.
        for (const [stale, key] of this.#ties.splice(mark)) stale.delete(key);
        if (answer !== undefined) answers.set(right, answer);
      }
    }
  }
}

/** A {@linkcode PairMemo} that lives as long as its outermost question, as objects may change. */
export class OwnCalls<Answer> {
  readonly #what: string;
  readonly #tie: Answer;
  #memo: PairMemo<Answer> | undefined;

  constructor(what: string, tie: Answer) {
    this.#what = what;
    this.#tie = tie;
  }

  /** Returns whether the method has been called for this pair further up the stack. */
  has(left: object, right: object): boolean {
    return this.#memo?.has(left, right) ?? false;
  }

  /** Returns the result of `method`, which compares the pair and may come back here. */
  call(left: object, right: object, method: () => Answer): Answer {
    const outer = this.#memo;
    try {
      return (this.#memo ??= new PairMemo(this.#what, this.#tie)).ask(left, right, method);
    } finally {
      this.#memo = outer;
    }
  }
}
