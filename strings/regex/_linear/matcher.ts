import { splitsPair } from "../../_code_points.ts";
import { EngineLimit, findMatch } from "../_engine.ts";
import { FAILED, grown, Memo, UNKNOWN } from "./memo.ts";
import type { Pattern } from "./pattern.ts";
import { expanded, Program, ROUND_START, type Step } from "./program.ts";

/** The moves that one call may make for a pattern with a back reference. */
const BASE_MOVES = 2_000_000;
const MOVES_PER_CHARACTER = 100;

/** Other patterns are screened once they have made this many moves for each character. */
const MOVES_BEFORE_SCREENING = 16;

/** The register for where the body of a lookaround or an atomic group ended. */
const BODY_END = 1;

/** A memo of more cells than this is dropped once the search has passed all that it knows. */
const SMALL_MEMO = 65_536;

/**
 * A frame of the stack has four cells: the step's `id`, the position that it started from, how far
 * it has got (a branch, or the end of a run), and its row in the memo. One that restores a register
 * has {@linkcode UNDO}, the register and the old value.
 */
const FRAME = 4;
const UNDO = -1;
/** The row of a step whose outcomes are not remembered. */
const NO_ROW = -1;

/**
 * Finds what the host's engine finds, by backtracking in the same order, but tries no state twice.
 * That makes the time for all the matches in a text linear. With a back reference, an outcome
 * depends on more than the state, so nothing is remembered and the moves are limited instead.
 */
export class Matcher {
  readonly #pattern: Pattern;
  readonly #program: Program;
  readonly #registers: number[];
  #stack: Int32Array = new Int32Array(128);
  #top = 0;
  #memo: Memo;
  #text: string;
  #position = 0;
  #first: Step;
  #moves = 0;
  #maxMoves: number;

  /** `length` is that of the whole text, if `text` is a piece. */
  constructor(pattern: Pattern, text: string, length = text.length) {
    this.#pattern = pattern;
    this.#program = new Program(pattern, length);
    this.#first = this.#program.first;
    this.#maxMoves = pattern.hasReference
      ? BASE_MOVES + MOVES_PER_CHARACTER * length
      : MOVES_BEFORE_SCREENING * length;
    this.#registers = new Array(2 * pattern.groupCount + 2).fill(-1);
    this.#memo = new Memo(pattern.source);
    this.#text = text;
  }

  /** Goes on with another `piece` of the text, within the same limit on moves. */
  moveTo(piece: string): void {
    this.#text = piece;
    this.#memo = new Memo(this.#pattern.source);
  }

  /** Matches all of the text. */
  matchWhole(): RegExpExecArray | null {
    return this.#matchAt(0, true);
  }

  /** Returns the first match at or after `from`. */
  find(from: number): RegExpExecArray | null {
    const text = this.#text;
    const opening = this.#pattern.opening();
    for (let start = from; start <= text.length; start++) {
      // From inside a pair, V8 steps back to its start. It can also find an empty match there.
      if (splitsPair(text, start)) continue;
      opening.lastIndex = start;
      const found = findMatch(opening, text, this.#pattern.source);
      if (!found) break;
      start = found.index;
      if (splitsPair(text, start)) continue;
      if (start > this.#memo.furthest && this.#memo.size > SMALL_MEMO) this.moveTo(text);
      const match = this.#matchAt(start, false);
      if (match) return match;
    }
    return null;
  }

  #matchAt(start: number, whole: boolean): RegExpExecArray | null {
    this.#position = start;
    for (let step: Step | undefined = this.#first; step;) {
      if (step.operation === "match" && (!whole || this.#position === this.#text.length)) {
        return this.#finish(start);
      }
      step = ++this.#moves > this.#maxMoves
        ? this.#takeStock(step, start, whole)
        : this.#advance(step);
      while (!step && this.#top > 0) step = this.#retreat();
    }
    return null;
  }

  /** Returns the step to go on from in place of `step`, when the moves have run out. */
  #takeStock(step: Step, start: number, whole: boolean): Step {
    const { source, hasReference, hasLargeCount } = this.#pattern;
    if (hasReference) {
      throw new EngineLimit(source, `on steps with a back reference (${this.#maxMoves})`);
    }
    this.#maxMoves = Infinity;
    if (!hasLargeCount) return step;
    this.#reset();
    this.#position = start;
    return this.#first = this.#program.screened(whole);
  }

  /** Carries out `step`, and returns the one after it unless it fails. */
  #advance(step: Step): Step | undefined {
    const text = this.#text;
    const position = this.#position;
    switch (step.operation) {
      case "chars": {
        let end = position;
        for (let i = 0; i < step.value && end >= 0; i++, this.#moves++) {
          end = step.leaf!.pass(text, end);
        }
        return end < 0 ? undefined : this.#continueAt(step, end);
      }
      case "choice":
        return this.#choose(step);
      case "greedyRun":
        return this.#runGreedily(step);
      case "lazyRun":
        this.#push(step.id, position, position, this.#row(step.id, false));
        return step.next;
      case "save":
        this.#write(step.value, position);
        return step.next;
      case "clear":
        this.#write(2 * step.value + 1, -1);
        return step.next;
      case "anchor":
        return step.leaf!.holds(text, position) ? step.next : undefined;
      case "endRound":
        return this.#registers[ROUND_START] === position ? undefined : step.next;
      case "deferred":
        return expanded(step);
      case "charBefore": {
        const start = before(text, position);
        return start < 0 || step.leaf!.pass(text, start) < 0
          ? undefined
          : this.#continueAt(step, start);
      }
      case "reference":
        return this.#passGroup(step);
      case "atomic":
      case "look":
      case "lookNot":
        this.#push(step.id, position, 0, NO_ROW);
        return step.branches![0];
      case "leave":
        return this.#leave(this.#memo.withWrite(0, BODY_END, position));
      default:
        // A match that should be whole has ended before the text does.
        return undefined;
    }
  }

  /** Takes the top frame, and returns the step of its next alternative if it has one. */
  #retreat(): Step | undefined {
    const stack = this.#stack;
    const frame = this.#top -= FRAME;
    const id = stack[frame];
    const start = stack[frame + 1];
    const reached = stack[frame + 2];
    const row = stack[frame + 3];
    if (id === UNDO) {
      this.#registers[start] = reached;
      return undefined;
    }
    const step = this.#program.steps[id];
    switch (step.operation) {
      case "choice":
        if (reached + 1 < step.branches!.length) {
          this.#keep(frame, reached + 1);
          this.#position = start;
          return step.branches![reached + 1];
        }
        if (row !== NO_ROW) this.#memo.fail(row, start);
        return undefined;
      case "greedyRun": {
        if (reached === start) return undefined;
        if (row !== NO_ROW) this.#memo.fail(row, reached);
        const end = before(this.#text, reached);
        this.#keep(frame, end);
        return this.#continueAt(step, end);
      }
      case "lazyRun": {
        const end = step.leaf!.pass(this.#text, reached);
        const outcome = end < 0 ? FAILED : this.#recall(row, end);
        if (outcome === FAILED) {
          for (let at = start + 1; at <= reached && row !== NO_ROW; at++) this.#memo.fail(row, at);
          return undefined;
        }
        this.#keep(frame, end);
        return outcome === UNKNOWN ? this.#continueAt(step, end) : this.#repeatOutcome(outcome);
      }
      default:
        // The body of a lookaround or an atomic group has failed.
        return step.operation === "lookNot" ? this.#continueAt(step, start) : undefined;
    }
  }

  #choose(step: Step): Step | undefined {
    const position = this.#position;
    const inEmptyRound = this.#registers[ROUND_START] === position;
    const row = this.#row(step.id, inEmptyRound);
    // What failed with more rounds to spare fails with fewer.
    if (step.value > 0 && this.#recall(this.#row(step.value, inEmptyRound), position) === FAILED) {
      this.#memo.fail(row, position);
    }
    const outcome = this.#recall(row, position);
    if (outcome !== UNKNOWN) return this.#repeatOutcome(outcome);
    this.#push(step.id, position, 0, row);
    return step.branches![0];
  }

  /** The states of a run are its positions after the first. With a count, they would not be. */
  #runGreedily(step: Step): Step | undefined {
    const row = step.value === Infinity ? this.#row(step.id, false) : NO_ROW;
    let end = this.#position;
    let outcome = UNKNOWN;
    for (let count = 0; count < step.value; count++) {
      const further = step.leaf!.pass(this.#text, end);
      if (further < 0 || (outcome = this.#recall(row, further)) !== UNKNOWN) break;
      end = further;
    }
    this.#moves += end - this.#position;
    this.#push(step.id, this.#position, end, row);
    return outcome === UNKNOWN || outcome === FAILED
      ? this.#continueAt(step, end)
      : this.#repeatOutcome(outcome);
  }

  #passGroup(step: Step): Step | undefined {
    const text = this.#text;
    const groupEnd = this.#registers[2 * step.value + 1];
    let end = this.#position;
    for (let index = this.#registers[2 * step.value]; index < groupEnd; index++) {
      this.#moves++;
      if (text.charCodeAt(index) !== text.charCodeAt(end++)) return undefined;
    }
    return splitsPair(text, end) ? undefined : this.#continueAt(step, end);
  }

  /** Does at once what a state did when it was tried. */
  #repeatOutcome(outcome: number): Step | undefined {
    return outcome === FAILED ? undefined : this.#leave(outcome);
  }

  /**
   * Ends the innermost lookaround or atomic group, whose body has matched with `writes` as its last
   * effects. Its frames are the states on the way there, which all succeed likewise.
   */
  #leave(writes: number): Step | undefined {
    const stack = this.#stack;
    const memo = this.#memo;
    const written = [ROUND_START];
    memo.forEachWrite(writes, (register) => written.push(register));
    for (;;) {
      const frame = this.#top -= FRAME;
      const start = stack[frame + 1];
      const reached = stack[frame + 2];
      const row = stack[frame + 3];
      if (stack[frame] === UNDO) {
        if (!written.includes(start)) {
          written.push(start);
          writes = memo.withWrite(writes, start, this.#registers[start]);
        }
        this.#registers[start] = reached;
        continue;
      }
      const step = this.#program.steps[stack[frame]];
      if (step.operation === "lookNot") return undefined;
      if (step.operation === "look" || step.operation === "atomic") {
        memo.forEachWrite(writes, (register, value) => this.#write(register, value));
        return this.#continueAt(
          step,
          step.operation === "look" ? start : this.#registers[BODY_END],
        );
      }
      if (row === NO_ROW) continue;
      if (step.operation === "choice") memo.succeed(row, start, writes);
      else for (let at = start + 1; at <= reached; at++) memo.succeed(row, at, writes);
    }
  }

  /** Returns the match as `exec` would, and makes ready for the next. */
  #finish(start: number): RegExpExecArray {
    const text = this.#text;
    const registers = this.#registers;
    const match = [text.slice(start, this.#position)] as RegExpExecArray;
    for (let i = 2; i < registers.length; i += 2) {
      match.push(registers[i + 1] < 0 ? undefined! : text.slice(registers[i], registers[i + 1]));
    }
    match.index = start;
    match.input = text;
    const { groupNames } = this.#pattern;
    match.groups = groupNames.size > 0 ? Object.create(null) : undefined;
    for (const [name, group] of groupNames) match.groups![name] = match[group];
    this.#reset();
    return match;
  }

  #reset(): void {
    this.#registers.fill(-1);
    this.#top = 0;
  }

  /** A step has a second row for a round that is still empty, and so cannot end where it is. */
  #row(id: number, inEmptyRound: boolean): number {
    return this.#pattern.hasReference ? NO_ROW : 2 * id + Number(inEmptyRound);
  }

  #recall(row: number, position: number): number {
    return row === NO_ROW ? UNKNOWN : this.#memo.recall(row, position);
  }

  #continueAt(step: Step, position: number): Step | undefined {
    this.#position = position;
    return step.next;
  }

  #write(register: number, value: number): void {
    this.#push(UNDO, register, this.#registers[register], NO_ROW);
    this.#registers[register] = value;
  }

  /** Puts back the `frame` that was just taken, now that it has got further. */
  #keep(frame: number, reached: number): void {
    this.#stack[frame + 2] = reached;
    this.#top = frame + FRAME;
  }

  #push(id: number, start: number, reached: number, row: number): void {
    const frame = this.#top;
    if (frame === this.#stack.length) this.#stack = grown(this.#stack, this.#pattern.source);
    const stack = this.#stack;
    stack[frame] = id;
    stack[frame + 1] = start;
    stack[frame + 2] = reached;
    stack[frame + 3] = row;
    this.#top = frame + FRAME;
  }
}

/** Returns the start of the character that ends at `position`. */
function before(text: string, position: number): number {
  return position - (splitsPair(text, position - 1) ? 2 : 1);
}
