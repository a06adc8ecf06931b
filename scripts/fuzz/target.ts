/**
 * What a file in `targets/` declares, and how its inputs are made.
 *
 * @module
 */
import { char } from "../conformance/generators.ts";
import type { Random } from "../testing/random.ts";

/** One parser under fuzz. A file default-exports one of these, or an array of them. */
export interface Target {
  name: string;
  /** Well-formed inputs, which are mutated. Binary input is one byte per character. */
  samples: string[];
  /** Pieces of the parser's syntax, which mutations insert. */
  tokens: string[];
  /** The names of the errors that the parser documents. Any other is a failure. */
  errors: string[];
  /** Feeds `input` to the parser. It may throw an `Error` of its own when an invariant breaks. */
  run(input: string, random: Random): void;
}

const MAX_INPUT_LENGTH = 50_000;

/** Makes one input: a sample with a few cuts, insertions, replacements and repetitions. */
export function mutate({ samples, tokens }: Target, random: Random): string {
  let input = random.chance(0.9) ? random.pick(samples) : "";
  for (let edits = random.int(0, 6); edits > 0; edits--) {
    const start = random.int(0, input.length);
    const end = Math.min(input.length, start + random.pick([0, 0, 1, 1, 2, 8, input.length]));
    const piece = random.pick([
      () => "",
      () => random.pick(tokens),
      () => random.pick(tokens),
      () => char(random),
      () => String.fromCharCode(random.int(0, 255)),
      () => random.pick(samples).slice(random.int(0, 20)),
      () => input.slice(start, end + 3),
    ])();
    const times = random.chance(0.98) ? 1 : random.pick([3, 20, 400, 10_000]);
    input = (input.slice(0, start) + piece.slice(0, 200).repeat(times) + input.slice(end))
      .slice(0, MAX_INPUT_LENGTH);
  }
  return input;
}
