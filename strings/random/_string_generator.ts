import { isIndexAndList } from "../../internal/array_like.ts";
import { bindMethods } from "../../internal/bind.ts";
import { checkAtLeast, checkInteger, checkType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { randomBelow } from "../../internal/random.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { checkChars } from "../_arguments.ts";
import { buildText } from "../_code_points.ts";
import { checkCount } from "./_ascii.ts";
import type { CharacterPredicate } from "./_predicates.ts";
import { CODE_POINTS, isUsable, listedCandidates, sampler, unicodeCandidates } from "./_request.ts";

/**
 * Chooses the characters of a {@linkcode RandomStringGenerator}. By default that is all of them.
 */
export interface RandomStringGeneratorBuilder {
  /**
   * Draws from `min` to `max`, both included, unless characters are selected. Each is a code point
   * or a character.
   *
   * @throws {RangeError} If one is neither, or `min` is above `max`.
   */
  withinRange(min: number | string, max: number | string): this;
  /** Selects the characters of each range, both ends included. */
  withinRange(...ranges: readonly (readonly [min: number | string, max: number | string])[]): this;
  /** Selects the characters in `chars`. One that is listed twice is no more likely. */
  selectFrom(...chars: Nullable<string>[]): this;
  /** Sets whether a selection adds to the earlier ones. By default it replaces them. */
  setAccumulate(accumulate: boolean): this;
  /** Keeps only the characters that pass one of `predicates`. With none, it keeps all. */
  filteredBy(...predicates: CharacterPredicate[]): this;
  /**
   * Draws with `nextInt`, which returns an integer from 0 up to but not including its argument. An
   * absent one stands for `crypto.getRandomValues`, the default.
   */
  usingRandom(nextInt: Nullable<(bound: number) => number>): this;
  /** Returns a generator, which later changes to this builder do not reach. */
  get(): RandomStringGenerator;
  /** Does what `get()` does. */
  build(): RandomStringGenerator;
}

interface Rules {
  min: number;
  max: number;
  /** Distinct code points, which take the place of the range unless there are none. */
  selected: readonly number[];
  predicates: readonly CharacterPredicate[];
  nextInt: Nullable<(bound: number) => number>;
}

let samplers: WeakMap<Rules, () => number> | undefined;

/**
 * Makes random strings whose lengths count code points. They never hold an unassigned or
 * private-use character, or half of a pair.
 *
 * @example
 * ```ts
 * import { CharacterPredicates, RandomStringGenerator } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * const { LETTERS, DIGITS } = CharacterPredicates;
 * const codes = RandomStringGenerator.builder().withinRange("0", "z").filteredBy(LETTERS, DIGITS).get();
 * assertMatch(codes.generate(8), /^[0-9A-Za-z]{8}$/);
 * ```
 */
export class RandomStringGenerator {
  /** @ignore */
  declare readonly [STATE]: { readonly rules: Rules };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  private constructor(rules: Rules) {
    this[STATE] = { rules };
    bindMethods(this, ["generate"]);
  }

  /** Starts a choice of characters. */
  static builder(): RandomStringGeneratorBuilder {
    return new Builder(RandomStringGenerator.create);
  }

  /** Lends the private constructor to the builder. */
  private static create(rules: Rules): RandomStringGenerator {
    return new RandomStringGenerator(rules);
  }

  /**
   * Returns `length` code points. With `maxLength`, their number is random, from `length` up to and
   * including that.
   *
   * @throws {RangeError} If a length is not from 0 to 2^28, or the rules allow no character.
   */
  generate(length: number, maxLength?: number): string;
  generate(length: number, ...rest: [maxLength?: number | undefined]): string {
    const { rules } = this[STATE];
    checkCount(length, "length");
    const maxLength = isIndexAndList(rest) ? undefined : rest[0];
    if (maxLength === undefined) return buildText(length, samplerFor(rules));
    checkAtLeast(maxLength, length, "maxLength");
    checkCount(maxLength, "maxLength");
    return buildText(
      length + drawBelow(maxLength - length + 1, rules),
      samplerFor(rules),
    );
  }
}

/**
 * Returns a draw of one code point. It is kept, because it may have had to list what is allowed.
 */
function samplerFor(rules: Rules): () => number {
  let draw = (samplers ??= new WeakMap()).get(rules);
  if (!draw) {
    const { min, max, selected, predicates } = rules;
    const candidates = selected.length > 0
      ? listedCandidates(selected, "the selected characters")
      : unicodeCandidates(min, max + 1);
    candidates.allows = (code) =>
      isUsable(code) && (predicates.length === 0 || predicates.some((test) => test(code)));
    draw = sampler(candidates, CODE_POINTS, (bound) => drawBelow(bound, rules));
    samplers.set(rules, draw);
  }
  return draw;
}

function drawBelow(bound: number, { nextInt }: Rules): number {
  if (!nextInt) return randomBelow(bound);
  const drawn = nextInt(bound);
  if (Number.isInteger(drawn) && drawn >= 0 && drawn < bound) return drawn;
  throw new RangeError(`Cannot use ${drawn} as a draw: expected an integer from 0 to ${bound - 1}`);
}

class Builder implements RandomStringGeneratorBuilder {
  private readonly create: (rules: Rules) => RandomStringGenerator;
  private readonly rules: Rules;
  private accumulate = false;

  constructor(create: Builder["create"]) {
    this.create = create;
    this.rules = { min: 0, max: CODE_POINTS - 1, selected: [], predicates: [], nextInt: null };
  }

  withinRange(...args: readonly unknown[]): this {
    if (args.every(Array.isArray)) {
      return this.select(
        args.map(checkRange).flatMap(([min, max]) =>
          Array.from({ length: max - min + 1 }, (_, i) => min + i)
        ),
      );
    }
    [this.rules.min, this.rules.max] = checkRange(args);
    return this;
  }

  selectFrom(...chars: Nullable<string>[]): this {
    return this.select(Array.from(checkChars(chars), (char) => char.codePointAt(0)!));
  }

  setAccumulate(accumulate: boolean): this {
    this.accumulate = accumulate;
    return this;
  }

  filteredBy(...predicates: CharacterPredicate[]): this {
    this.rules.predicates = predicates.map((test) => checkType(test, "a predicate", "function"));
    return this;
  }

  usingRandom(nextInt: Nullable<(bound: number) => number>): this {
    this.rules.nextInt = nextInt == null ? null : checkType(nextInt, "nextInt", "function");
    return this;
  }

  get(): RandomStringGenerator {
    return this.create({ ...this.rules });
  }

  build(): RandomStringGenerator {
    return this.get();
  }

  private select(codes: number[]): this {
    this.rules.selected = [...new Set(this.accumulate ? this.rules.selected.concat(codes) : codes)];
    return this;
  }
}

function checkRange(ends: readonly unknown[]): number[] {
  const [min, max] = [toCodePoint(ends[0]), toCodePoint(ends[1])];
  if (ends.length === 2 && min >= 0 && min <= max && max < CODE_POINTS) return [min, max];
  throw new RangeError(
    `Cannot use ${quote(ends.join(", "))} as a range: expected two code points in ascending order`,
  );
}

function toCodePoint(end: unknown): number {
  if (typeof end === "string") return /^.$/su.test(end) ? end.codePointAt(0)! : -1;
  checkInteger(end as number, "the end of a range");
  return end as number;
}
