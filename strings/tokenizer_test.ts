import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { escapeCsv } from "./escape/mod.ts";
import { StrMatcher } from "./matcher.ts";
import { StrTokenizer } from "./tokenizer.ts";

const csv = (text) => [...StrTokenizer.getCSVInstance(text)];

Deno.test("the CSV preset trims, keeps empty fields and honours quotes", () => {
  assertEquals(csv(' a , " b " ,,"c""d",'), ["a", " b ", "", 'c"d', ""]);
  assertEquals(csv('a"b,c"'), ['a"b', 'c"']);
  assertEquals(csv('"a" x "b" ,"unclosed, to the end'), ["a x b", "unclosed, to the end"]);
  assertEquals([csv(""), csv(null), csv(" ")], [[], [], [""]]);
  assertEquals([...StrTokenizer.getTSVInstance("\ta \t")], ["", "a", ""]);
});

Deno.test("only the quote that opened a token closes it", () => {
  const tokenizer = new StrTokenizer(`"it's" 'a "b"'`, " ", StrMatcher.quoteMatcher());
  assertEquals([...tokenizer], ["it's", 'a "b"']);
});

Deno.test("ignored characters go, except inside quotes", () => {
  const tokenizer = StrTokenizer.getCSVInstance('1_000, _"a_b"_').setIgnoredChar("_");
  assertEquals(tokenizer.getTokenList(), ["1000", "a_b"]);
});

Deno.test("empty tokens are dropped, kept or null", () => {
  const make = () => new StrTokenizer("a::::b", "::");
  assertEquals([...make()], ["a", "b"]);
  assertEquals([...make().setIgnoreEmptyTokens(false)], ["a", "", "b"]);
  assertEquals([...make().setIgnoreEmptyTokens(false).setEmptyTokenAsNull(true)], ["a", null, "b"]);
});

Deno.test("the cursor moves both ways, and iteration leaves it alone", () => {
  const tokenizer = new StrTokenizer("a b");
  assertEquals(`${tokenizer}`, "StrTokenizer[not tokenized yet]");
  assertThrows(() => tokenizer.previous(), RangeError, "at the start");
  assertEquals([tokenizer.next(), [...tokenizer], tokenizer.nextIndex()], ["a", ["a", "b"], 1]);
  assertEquals([tokenizer.nextToken(), tokenizer.nextToken()], ["b", null]);
  assertThrows(() => tokenizer.next(), RangeError, "all 2 have been read");
  assertEquals([tokenizer.previousToken(), tokenizer.previousIndex()], ["b", 0]);
  assertEquals(`${tokenizer}`, "StrTokenizer[a, b]");
});

Deno.test("reset applies new settings, and copies are independent", () => {
  const tokenizer = new StrTokenizer("a b,c");
  tokenizer.getTokenArray().pop();
  const copy = tokenizer.clone();
  assertEquals([...tokenizer.setDelimiterChar(",")], ["a", "b,c"]);
  assertEquals([...tokenizer.reset()], ["a b", "c"]);
  assertEquals([...copy], ["a", "b,c"]);
  assertEquals([tokenizer.reset(undefined).size(), tokenizer.getContent()], [0, null]);
});

Deno.test("without a trimmer, the CSV preset reads back what escapeCsv wrote", () => {
  const field = fc.string({ unit: fc.constantFrom(...'a ,"\n') });
  fc.assert(fc.property(fc.array(field, { minLength: 2 }), (fields) => {
    const tokenizer = StrTokenizer.getCSVInstance(fields.map(escapeCsv).join(","));
    assertEquals([...tokenizer.setTrimmerMatcher(StrMatcher.noneMatcher())], fields);
  }));
});

Deno.test("text that is not a string is refused", () => {
  assertThrows(() => new StrTokenizer(["a b"]), TypeError, "expected a string");
});

Deno.test("the presets drop a byte-order mark, and nothing else does", () => {
  const csv = StrTokenizer.getCSVInstance('\ufeff"a,b",c');
  assertEquals([[...csv], [...csv.clone()]], [["a,b", "c"], ["a,b", "c"]]);
  assertEquals([...StrTokenizer.getTSVInstance().reset("\ufeffa\t\ufeffb")], ["a", "\ufeffb"]);
  assertEquals([...new StrTokenizer("\ufeffa")], ["\ufeffa"]);
});
