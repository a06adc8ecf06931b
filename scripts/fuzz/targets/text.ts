import { StrMatcher, StrSubstitutor, StrTokenizer } from "@commons-ts/lang/strings";
import * as CharSetUtils from "@commons-ts/lang/strings/char-set-utils";
import { CharSet } from "@commons-ts/lang/strings/chars";
import * as Escape from "@commons-ts/lang/strings/escape";
import type { Target } from "../target.ts";

function expect(holds: boolean, invariant: string): void {
  if (!holds) throw new Error(`It does not hold that ${invariant}`);
}

const MAX_EXPANSION = 100_000;

const template: Target = {
  name: "template",
  samples: ["Hi ${a}, ${b:-you}", "$${a} ${x${c}} ${none:-${a}}", "${self}${self}", "${loop}"],
  tokens: ["${", "$${", "}", ":-", "$", "${a}", "${self}", "${__proto__}"],
  errors: ["RangeError"],
  run(input, random): void {
    const values = { a: "A", b: "${a}$", c: "a", loop: "${loop}", self: input.slice(1) };
    const options = {
      enableSubstitutionInVariables: random.chance(),
      disableSubstitutionInValues: random.chance(0.3),
      enableUndefinedVariableException: random.chance(0.1),
      preserveEscapes: random.chance(0.2),
      maxExpansion: MAX_EXPANSION,
    };
    const kept = StrSubstitutor.replace(input, {}, { preserveEscapes: true, valueDelimiter: null });
    expect(kept === input, "a template with nothing defined stays as it is");
    try {
      const output = StrSubstitutor.replace(input, values, options);
      expect(output.length <= 2 * input.length + MAX_EXPANSION, "maxExpansion bounds the output");
    } catch (error) {
      // A stack overflow is a `RangeError` too.
      expect(!/call stack/.test(`${error}`), "the depth limit comes before the stack's");
      throw error;
    }
  },
};

const tokenizer: Target = {
  name: "tokenizer",
  samples: ['a, "b ""c""" ,,d', "one two\t'three four'", 'x::"y::z"::'],
  tokens: [",", '"', '""', "'", " ", "::", "\t", "_"],
  errors: [],
  run(input, random): void {
    const delimiter = random.pick([",", "::", " ", '"']);
    const plain = new StrTokenizer(input, delimiter).setIgnoreEmptyTokens(false);
    expect([...plain].join(delimiter) === input, "joining plain tokens gives the text");
    const tokens = plain.reset()
      .setQuoteMatcher(random.pick([StrMatcher.quoteMatcher(), StrMatcher.stringMatcher("::")]))
      .setIgnoredChar(random.pick("_ ,"))
      .setTrimmerMatcher(StrMatcher.trimMatcher());
    expect([...tokens].join("").length <= input.length, "tokens add no text");
  },
};

function unescaper(
  name: string,
  [escape, unescape]: ((text: string) => string)[],
  syntax: Pick<Target, "samples" | "tokens" | "errors">,
): Target {
  return {
    name,
    ...syntax,
    run(input): void {
      const escaped = escape(input);
      expect(escape(unescape(escaped)) === escaped, "unescaping undoes escaping");
      expect(unescape(input).length <= input.length, "unescaping never adds text");
    },
  };
}

const LITERALS = {
  samples: [String.raw`tab\t \"q\" \u00e9\uD83D\uDE00 \101\\`],
  tokens: ["\\", "\\u", "u", "+", "-", "0", "7", "00e9", "\\\\"],
  errors: ["RangeError"],
};
const REFERENCES = {
  samples: ["a &lt; b &amp;&amp; &#233;&#x1F600; &euro;&apos;&thetasym;"],
  tokens: ["&", "&#", "&#x", ";", "0", "9", "F", "amp", "&#x110000;"],
  errors: [],
};
const FIELDS = {
  samples: ['"a ""b"", c"', "'=1+1", "-12.5"],
  tokens: [...`"',;=-\r\n `],
  errors: [],
};
const FORMULAS = { escapeFormulas: true };

const charSet: Target = {
  name: "char set",
  samples: ["a-z0-9_", "^a-e^x", "^-a--"],
  tokens: ["^", "-", "a", "\0", "\uffff", "z-a"],
  errors: [],
  run(input): void {
    const set = CharSet.getInstance(input);
    expect(CharSet.getInstance(...set.getCharRanges().map(String)).equals(set), "items read back");
    const kept = CharSetUtils.keep(input, input);
    expect(kept === input.split("").filter((unit) => set.contains(unit)).join(""), "keep agrees");
  },
};

export default [
  template,
  tokenizer,
  unescaper("unescapeJava", [Escape.escapeJava, Escape.unescapeJava], LITERALS),
  unescaper("unescapeEcmaScript", [Escape.escapeEcmaScript, Escape.unescapeEcmaScript], LITERALS),
  unescaper("unescapeJson", [Escape.escapeJson, Escape.unescapeJson], LITERALS),
  unescaper("unescapeHtml3", [Escape.escapeHtml3, Escape.unescapeHtml3], REFERENCES),
  unescaper("unescapeHtml4", [Escape.escapeHtml4, Escape.unescapeHtml4], REFERENCES),
  unescaper("unescapeXml", [Escape.escapeXml11, Escape.unescapeXml], REFERENCES),
  unescaper("unescapeCsv", [Escape.escapeCsv, Escape.unescapeCsv], FIELDS),
  unescaper("unescapeCsv with escapeFormulas", [
    (text) => Escape.escapeCsv(text, FORMULAS),
    (text) => Escape.unescapeCsv(text, FORMULAS),
  ], FIELDS),
  unescaper("unescapeXSI", [Escape.escapeXSI, Escape.unescapeXSI], {
    samples: [String.raw`a\ b\$c\\`],
    tokens: [..."\\ $\r\n"],
    errors: [],
  }),
  charSet,
];
