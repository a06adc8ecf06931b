import {
  StringLookupFactory,
  Strings,
  StringSubstitutor,
  StringTokenizer,
  StrLookup,
  StrMatcher,
  StrSubstitutor,
  StrTokenizer,
} from "@commons-ts/lang/strings";
import { CharRange, CharSet } from "@commons-ts/lang/strings/chars";
import { builder, escapeHtml } from "@commons-ts/lang/strings/escape";
import { ops } from "@commons-ts/lang/strings/ops";
import { RandomStringGenerator, RandomStrings } from "@commons-ts/lang/strings/random";
import { sample } from "./_sample.ts";

const matchers: [make: () => StrMatcher, other: () => StrMatcher][] = [
  [StrMatcher.commaMatcher, StrMatcher.tabMatcher],
  [StrMatcher.splitMatcher, StrMatcher.quoteMatcher],
  [StrMatcher.trimMatcher, StrMatcher.splitMatcher],
  [
    () => StrMatcher.spaceMatcher().andThen(StrMatcher.commaMatcher()),
    () => StrMatcher.spaceMatcher().andThen(StrMatcher.tabMatcher()),
  ],
];

const ones = (words: Uint32Array): unknown => words.fill(1);
const twos = (words: Uint32Array): unknown => words.fill(2);

export default [
  ...matchers.map(([make, other]) =>
    sample({ type: StrMatcher, make, other, use: (matcher) => matcher.isMatch(" ,", 0) })
  ),
  ...[StrTokenizer, StringTokenizer].map((type) =>
    sample({
      type,
      make: () => type.getCSVInstance("a,b"),
      other: () => type.getTSVInstance("a,b"),
      use: (tokenizer) => [tokenizer.next(), [...tokenizer.clone()], `${tokenizer}`],
    })
  ),
  ...[StrSubstitutor, StringSubstitutor].map((type) =>
    sample({
      type,
      make: () => new type(new Map([["a", 1]])),
      other: () => new type(new Map([["a", 2]])),
      use: (substitutor) => ["${a}"].map(new type(substitutor.setEscapeChar("!")).replace),
    })
  ),
  sample({
    type: StrLookup,
    make: () => StringLookupFactory.INSTANCE.interpolatorStringLookup({ a: 1 }),
    other: () => StringLookupFactory.INSTANCE.interpolatorStringLookup({ a: 2 }),
    use: (lookup) => ["a", "urlEncoder:a b"].map(lookup.lookup),
  }),
  sample({
    type: StringLookupFactory,
    make: () => StringLookupFactory.INSTANCE,
    use: (factory) => factory.base64StringLookup().lookup("YQ"),
  }),
  sample({
    type: Strings,
    make: () => Strings.builder().setIgnoreCase(true).get(),
    other: () => Strings.builder().get(),
    use: (strings) => [["b", "C", "a"].sort(strings.compare), strings.remove("aA", "a")],
  }),
  sample({
    type: CharRange,
    make: () => CharRange.isIn("a", "c"),
    other: () => CharRange.isNotIn("a", "c"),
    use: (range) => ["a", "x"].filter(range.contains),
  }),
  sample({
    type: CharSet,
    make: () => CharSet.getInstance("a-c"),
    other: () => CharSet.getInstance("a-d"),
    use: (set) => ["a", "x"].filter(set.contains),
  }),
  sample({
    type: RandomStrings,
    make: () => new RandomStrings(ones),
    other: () => new RandomStrings(twos),
    use: (strings) => strings.nextNumeric(3),
  }),
  sample({
    type: RandomStringGenerator,
    make: () => RandomStringGenerator.builder().selectFrom("a").get(),
    other: () => RandomStringGenerator.builder().selectFrom("b").get(),
    use: (generator) => [1, 2].map(generator.generate),
  }),
  sample({
    type: ops("").constructor,
    make: () => ops("a"),
    other: () => ops("b"),
    use: (chain) => chain.capitalize().get(),
  }),
  sample({
    type: builder(escapeHtml).constructor,
    make: () => builder(escapeHtml).append("a"),
    other: () => builder(escapeHtml).append("b"),
    use: (html) => html.escape("<").toString(),
  }),
];
