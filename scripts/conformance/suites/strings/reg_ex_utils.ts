/**
 * `StringUtils` has the same functions, and its suite puts random patterns to them. This one checks
 * each overload on patterns that are translated in full.
 *
 * @module
 */
import { RegExUtils } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, variable } from "../../expression.ts";
import { args, orNull } from "../../generators.ts";
import { type Check, check, StaticChecks, type Suite } from "../../suite.ts";
import { invoke } from "./_matchers.ts";

const java = new JavaClass("org.apache.commons.lang3.RegExUtils");
const statics = new StaticChecks(java, RegExUtils);

const PATTERNS = String.raw`(a.) (?<n>.)b (?i)(A+?) (\p{Alpha})$ (a)|(\s) (b*) (.)\1 (a`.split(" ");

const subject = (random: Random): string =>
  random.array(0, 8, () => random.pick("aab\né")).join("");
const pattern = (random: Random): string => random.pick(PATTERNS);
const replacement = orNull((random) => random.pick(["", "-", "<$1>", "${n}", "\\$"]));

function overload(name: string, parameters: string): Check {
  const replaces = name.startsWith("replace");
  const signature = `${name}(${parameters}${replaces ? ",String" : ""})`;
  const plain = statics.method(signature, (random) => [
    orNull(subject)(random),
    orNull(pattern)(random),
    ...replaces ? [replacement(random)] : [],
  ]);
  if (!parameters.endsWith("Pattern")) return plain;
  return {
    ...plain,
    java: (text, regex, ...rest) =>
      java.call(signature, text, regex && java.call("dotAll(String)", regex), ...rest),
    ours: (text, regex, ...rest) =>
      invoke(RegExUtils, signature, [text, regex && RegExUtils.dotAll(regex as string), ...rest]),
  };
}

const suite: Suite = {
  javaClass: java,
  counterpart: RegExUtils,
  recording: "strings/testdata/reg_ex_utils.jsonl",
  sampleSize: 4,
  checks: [
    ...["removeAll", "removeFirst", "replaceAll", "replaceFirst"].flatMap((name) =>
      ["CharSequence,Pattern", "String,Pattern", "String,String"].map((types) =>
        overload(name, types)
      )
    ),
    ...["removePattern", "replacePattern"].flatMap((name) =>
      ["CharSequence,String", "String,String"].map((types) => overload(name, types))
    ),
    ...["CharSequence", "String"].map((type) =>
      check<[string | null, string | null]>({
        name: `dotAllMatcher(String,${type})`,
        generate: args(orNull(pattern), orNull(subject)),
        java: (regex, text) =>
          java.call(`dotAllMatcher(String,${type})`, regex, text).call("results()").call(
            "map(Function)",
            lambda([variable(0).call("start()"), variable(0).call("group(int)", 1)]),
          ),
        ours: (regex, text) =>
          Array.from(
            RegExUtils.dotAllMatcher(regex!, text!),
            (match) => [match.index, match[1] ?? null],
          ),
      })
    ),
  ],
};

export default suite;
