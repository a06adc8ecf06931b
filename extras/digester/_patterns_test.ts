import { assertEquals } from "@std/assert";
import { ExtendedBaseRules, RegexRules, Rule, RulesBase } from "./mod.ts";

function firing(rules, patterns, path) {
  for (const pattern of patterns) rules.add(pattern, Object.assign(new Rule(), { pattern }));
  return rules.match("", path).map(({ pattern }) => pattern);
}

Deno.test("the whole path wins, then the longest ending, also when rules change", () => {
  const rules = new RulesBase();
  assertEquals(firing(rules, ["*/c", "*/b/c"], "a/b/c"), ["*/b/c"]);
  assertEquals(firing(rules, ["a/b/c/"], "a/b/c"), ["a/b/c/"]);
  rules.clear();
  assertEquals(firing(rules, [], "a/b/c"), []);
});

Deno.test("extended patterns match whole names, and `!` goes before any of them", () => {
  assertEquals(firing(new ExtendedBaseRules(), ["!a", "a"], "a"), ["!a", "a"]);
  assertEquals(firing(new ExtendedBaseRules(), ["*/a/*"], "ba/c"), []);
});

Deno.test("an ancestor from the root wins over an ending, even a longer one", () => {
  assertEquals(firing(new ExtendedBaseRules(), ["*/b/c", "a/*"], "a/b/c"), ["a/*"]);
});

Deno.test("of two equally long patterns, one that ends in a name wins, and else the first", () => {
  assertEquals(firing(new ExtendedBaseRules(), ["*/b/?", "*/b/c"], "a/b/c"), ["*/b/c"]);
  assertEquals(firing(new ExtendedBaseRules(), ["*/b/?", "*/a/*"], "x/a/b/c"), ["*/b/?"]);
  assertEquals(firing(new ExtendedBaseRules(), ["*/b/c", "*/b/?"], "a/b/c"), ["*/b/c"]);
});

Deno.test("a star of RegexRules matches zero or more characters, and never backtracks far", () => {
  assertEquals(firing(new RegexRules(), ["a*", "**", "*?", "??"], "a"), ["a*", "**", "*?"]);
  assertEquals(firing(new RegexRules(), ["*a".repeat(50) + "b"], "a".repeat(10_000)), []);
});
