import { replaceAll } from "../../../strings/regex/mod.ts";
import type { Target } from "../target.ts";

export default [
  {
    name: "regex translation",
    samples: [
      String.raw`(?i)(?<user>[a-z&&[^x]]++)@(\p{Alnum}{2,5}?)\b`,
      String.raw`(?x) ^ (a|b) \Q.*\E \1 (?<!\d) \R $ # note`,
      String.raw`(?U)(?>\x{1F600}|\0101|\cA|[^\W\d-])\z`,
      String.raw`^(?:(\w+ ?)+|(?=.*a)(a|aa){2,50}?)+b`,
    ],
    tokens: String
      .raw`( ) (?: (?<= (?! (?> (?iu) [ ] [^ && - \ \Q \E \p{ \k< { } {2,} * + ? | \1 \b`
      .split(" "),
    errors: ["RangeError"],
    // A text on which the host's engine would hang, if it got a pattern that backtracks badly.
    run: (input) => void replaceAll(`${"a".repeat(60)}!`, input, "$0"),
  },
  {
    name: "regex replacement",
    samples: ["$1-${b}", "\\$ $12 \\\\"],
    tokens: ["$", "${", "}", "\\", "0", "9"],
    errors: ["RangeError"],
    run: (input) => void replaceAll("ab", "(a)(?<b>b)", input),
  },
] satisfies Target[];
