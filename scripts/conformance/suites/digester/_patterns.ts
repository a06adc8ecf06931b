/**
 * Checks of which rules fire, for each kind of pattern.
 *
 * @module
 */
import { ExtendedBaseRules, RegexRules, RulesBase } from "@commons-ts/lang/extras/digester";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { type Check, check } from "../../suite.ts";
import { DIGESTER, javaTrace, ourDigester, PACKAGE, trace, withDigester } from "./_fixtures.ts";

type Added = [pattern: string, namespace: string | null];

const names = (random: Random, min: number, max: number): string[] =>
  random.array(min, max, () => random.pick(["a", "a", "b", "b", "cc"]));

function basePattern(random: Random): string {
  return (random.chance(0.6) ? "*/" : "") + names(random, 1, 2).join("/") +
    (random.chance(0.05) ? "/" : "");
}

function extendedPattern(random: Random): string {
  const [start, end] = [random.pick(["", "*/"]), random.pick(["", "/?", "/*"])];
  const pattern = random.chance(0.1) ? "*" : start + names(random, 1, 2).join("/") + end;
  return (start || end) && random.chance(0.2) ? `!${pattern}` : pattern;
}

function wildcardPattern(random: Random): string {
  return random.array(0, 4, () => random.pick("aab//**?")).join("");
}

/** Java lets the order of a hash table choose between equally long patterns, not counting a final wildcard. */
function withoutTies(added: Added[]): Added[] {
  const lengthOf = (pattern: string): number => pattern.replace(/(?<=\/)[*?]$/, "").length;
  const ties = (a: string, b: string): boolean =>
    a !== b && lengthOf(a) === lengthOf(b) && a[0] === "*" && b[0] === "*";
  return added.filter(([a], i) => !added.slice(0, i).some(([b]) => ties(a, b)));
}

function matching(
  type: new () => RulesBase,
  name: string,
  pattern: (random: Random) => string,
  fixed: [Added[], string, string][] = [],
): Check {
  const javaRules = name === "RegexRules"
    ? new JavaClass(`${PACKAGE}.RegexRules`)
      .call("new(RegexMatcher)", new JavaClass(`${PACKAGE}.SimpleRegexMatcher`).call("new()"))
    : new JavaClass(`${PACKAGE}.${name}`).call("new()");
  return check({
    name,
    fixed,
    generate: (random): [added: Added[], namespace: string, path: string] => [
      withoutTies(
        random.array(
          1,
          6,
          () => [pattern(random), random.pick([null, null, null, null, "u", "v"])],
        ),
      ),
      random.pick(["", "u"]),
      names(random, 1, 4).join("/"),
    ],
    java: (added, namespace, path) =>
      withDigester([], [
        DIGESTER.call("setRules(Rules)", javaRules),
        added.map(([pattern, namespace], i) => [
          DIGESTER.call("setRuleNamespaceURI(String)", namespace),
          DIGESTER.call("addRule(String,Rule)", pattern, javaTrace(`${i}`)),
        ]),
        new JavaClass("DigesterFixtures").call(
          "finish(List)",
          DIGESTER.call("getRules()")
            .call("match(String,String,String,Attributes)", namespace, path, "", null),
        ),
      ], null),
    ours(added, namespace, path): unknown {
      const log: unknown[] = [];
      const digester = ourDigester([]).setRules(new type());
      added.forEach(([pattern, namespace], i) =>
        digester.setRuleNamespaceURI(namespace).addRule(pattern, trace(log, `${i}`))
      );
      for (const rule of digester.getRules().match(namespace, path, "", {})) rule.finish?.();
      return [null, log];
    },
  });
}

export const PATTERN_CHECKS: Check[] = [
  matching(RulesBase, "RulesBase", basePattern),
  matching(ExtendedBaseRules, "ExtendedBaseRules", extendedPattern, [
    [[["*/b/?", null], ["*/b/c", null]], "", "a/b/c"],
    [[["!a", null]], "", "a"],
    [[["*/a/*", null]], "", "ba/c"],
  ]),
  matching(RegexRules, "RegexRules", wildcardPattern, [[[["a*", null]], "", "a"]]),
];
