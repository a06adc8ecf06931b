// What the builders make of the library's own objects, whose state is under a symbol.
import { assertEquals } from "@std/assert";
import { EventListenerSupport } from "../extras/event/mod.ts";
import { BigDecimal, Fraction, RandomNumbers } from "../extras/numbers/mod.ts";
import { IntegerValidator } from "../extras/validator/mod.ts";
import { CircularRange, DefaultExceptionContext, Range, StopWatch } from "../mod.ts";
import { CharRange, CharSet } from "../strings/chars/mod.ts";
import * as Escape from "../strings/escape/mod.ts";
import { StrLookup, StrMatcher, StrSubstitutor, StrTokenizer } from "../strings/mod.ts";
import { ops } from "../strings/ops.ts";
import { secure } from "../strings/random.ts";
import {
  CompareToBuilder,
  deepEquals,
  DiffBuilder,
  EqualsBuilder,
  hashCode,
  HashCodeBuilder,
  ToStringBuilder,
  ToStringStyle,
} from "./mod.ts";

class NamedWatch extends StopWatch {
  text = "a";
}

// The numbers in these two tests are those of the first release that had the class.
Deno.test("an object whose state was #private counts as 0, whatever that is", () => {
  const objects = [
    StopWatch.createStarted(),
    new EqualsBuilder(),
    new CompareToBuilder(),
    new ToStringBuilder({}),
    ToStringStyle.JSON_STYLE,
    DiffBuilder.reflectionDiff({ a: 1 }, { a: 2 }),
    new DefaultExceptionContext().addContextValue("a", 1),
    new EventListenerSupport(),
    new StrTokenizer("a b"),
    new StrSubstitutor({}),
    StrLookup.mapLookup({ a: 1 }),
    StrMatcher.splitMatcher(),
    ops("a"),
    secure(),
    new RandomNumbers(),
  ];
  for (const object of objects) {
    const hashes = [
      hashCode(object),
      hashCode({ object }),
      HashCodeBuilder.reflectionHashCode(object),
    ];
    assertEquals(hashes, [0, 629, 17], object.constructor.name);
  }
});

Deno.test("reflection hashes the state of other objects, and the fields of a subclass", () => {
  const rows = [
    [Range.of(1, 2), 861176],
    [CircularRange.between(0, 23, 22, 5), -1271599612],
    [CharRange.isIn("a", "c"), 1042498],
    [CharSet.getInstance("a-c"), 164003],
    [new BigDecimal("1.50"), -1790721515],
    [Fraction.getFraction(1, 2), 23348],
    [new IntegerValidator(), 385790230],
    [new HashCodeBuilder(), 646],
    [new NamedWatch(), 726],
    [StrMatcher.commaMatcher(), 673],
    [Escape.builder(Escape.escapeHtml4), 861101],
  ];
  for (const [object, hash] of rows) {
    assertEquals(HashCodeBuilder.reflectionHashCode(object), hash, object.constructor.name);
  }
});

Deno.test("reflection compares, orders, prints and diffs the parts of the state", () => {
  assertEquals(["a", "b"].map((x) => deepEquals(new StopWatch("a"), new StopWatch(x))), [
    true,
    false,
  ]);
  assertEquals(CompareToBuilder.reflectionCompare(Range.of(1, 5), Range.of(2, 3)), -1);
  assertEquals(
    ToStringBuilder.reflectionToString(CharRange.is("a"), ToStringStyle.SHORT_PREFIX_STYLE),
    "CharRange[end=a,negated=false,start=a]",
  );
  assertEquals(
    ToStringBuilder.reflectionToString({ watch: new StopWatch() }, ToStringStyle.JSON_STYLE),
    '{"watch":"00:00:00.000"}',
  );
  const diffs = DiffBuilder.reflectionDiff(Range.of(1, 5), Range.of(2, 5)).getDiffs();
  assertEquals(diffs.join(), "[minimum: 1, 2]");
});
