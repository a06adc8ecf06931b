import { Digester } from "@commons-ts/lang/extras/digester";
import { encode } from "../../codec.ts";
import type { Mismatch, Suite } from "../../suite.ts";
import { DOCUMENT_CHECKS } from "./_documents.ts";
import { javaDigester } from "./_fixtures.ts";
import { PATTERN_CHECKS } from "./_patterns.ts";
import { RULE_CHECKS } from "./_rules.ts";

function omit(reason: string, members: string): Record<string, string> {
  return Object.fromEntries(members.split(/\s+/).map((member) => [member, reason]));
}

function refuses({ java, ours }: Mismatch, cause: RegExp): boolean {
  return ours.throws === "DigesterError" && cause.test(ours.exception!) && "value" in java;
}

/** Tells whether we fired exactly the rules at `indexes`. */
function fired({ ours }: Mismatch, indexes: number[]): boolean {
  return encode(ours) === encode({ value: [null, indexes.map((index) => `${index}.`)] });
}

function patternsOf({ args }: Mismatch): string[] {
  return (args[0] as string[][]).map(([pattern]) => pattern);
}

export default {
  javaClass: javaDigester,
  counterpart: Digester,
  recording: "extras/digester/testdata/digester.jsonl",
  sampleSize: 30,
  checks: [...PATTERN_CHECKS, ...DOCUMENT_CHECKS, ...RULE_CHECKS],
  errors: {
    SAXException: "DigesterError",
    IOException: "DigesterError",
    // What a substitutor throws escapes from Java's parser unwrapped.
    IllegalArgumentException: "DigesterError",
    EmptyStackException: "RangeError",
  },
  omitted: {
    ...omit(
      "A class is passed as itself, and a factory as an object.",
      `addCallMethod(String,String,int,String[]) addFactoryCreate(String,Class)
      addFactoryCreate(String,Class,String) addFactoryCreate(String,Class,String,boolean)
      addFactoryCreate(String,Class,boolean) addFactoryCreate(String,String)
      addFactoryCreate(String,String,String) addFactoryCreate(String,String,String,boolean)
      addFactoryCreate(String,String,boolean) addObjectCreate(String,String)
      addSetNext(String,String,String) addSetRoot(String,String,String)
      addSetTop(String,String,String) getClassLoader setClassLoader getUseContextClassLoader
      setUseContextClassLoader`,
    ),
    ...omit(
      "The library opens nothing: see `parseStream` and `setEntityResolver`.",
      `parse(File) parse(InputSource) parse(String) parse(URL) asyncParse getExecutorService
      setExecutorService createInputSourceFromURL register registerAll resolveEntity setPublicId
      getXIncludeAware setXIncludeAware`,
    ),
    ...omit(
      "It belongs to Java's SAX parser.",
      `characters createSAXException endDocument endElement endPrefixMapping error fatalError
      getCustomContentHandler getErrorHandler getFactory getFeature getParser getProperty
      getValidating getXMLReader getXMLSchema ignorableWhitespace notationDecl processingInstruction
      setCustomContentHandler setDocumentLocator setErrorHandler setFeature setProperty
      setValidating setXMLSchema skippedEntity startDocument startElement startPrefixMapping
      unparsedEntityDecl warning`,
    ),
    getEntityResolver: "It returns a function.",
    getPublicId: "Java's is set only while its own resolver is in use, which fetches.",
    ...omit(
      "A subclass or a rule can watch a parse.",
      `getLogger setLogger getSAXLogger setSAXLogger getStackAction setStackAction getMatches
      isConfigured`,
    ),
  },
  differences: [{
    input: '`count="many"` for a number, or `active="maybe"` for a boolean',
    java: "0 or `false`",
    ours: "`DigesterError`",
    reason: "silence",
    test: "extras/digester/_property_rules_test.ts",
    covers: (mismatch) => refuses(mismatch, /Cannot convert "(many|maybe)"/),
  }, {
    input: "`addObjectCreate` with a default class, and an attribute that names another",
    java: "the default class, or the first one that was named",
    ours: "the class that each element names",
    reason: "documented",
    test: "extras/digester/_digester_test.ts",
    covers: (mismatch) =>
      mismatch.args[1] === '<r class="DigesterFixtures$Special"/>' &&
      encode(mismatch.ours) === encode({ value: ["Item(;0;false;add Special(;0;false))", []] }),
  }, {
    input: '`a.b="1"` with `addSetProperties`',
    java: "sets `b` of the property `a`",
    ours: "one property named `a.b`",
    why: "In JavaScript, a path in an attribute's name could reach a prototype.",
    test: "extras/digester/_property_rules_test.ts",
  }, {
    input: "`&nbsp;` that only an external DTD could declare",
    java: "fetches the DTD, and drops the reference if it is not there",
    ours: "asks the entity resolver, and otherwise a `DigesterError`",
    why: "The library opens nothing, and loses no text.",
    test: "extras/digester/_reader_test.ts",
    covers: (mismatch) => refuses(mismatch, /"&nbsp;" is not declared/),
  }, {
    input: "an unknown `${name}` in text that no rule reads",
    java: "`IllegalArgumentException`",
    ours: "no error",
    reason: "limit",
    test: "extras/digester/_substitution_test.ts",
  }, {
    input: "the `ExtendedBaseRules` patterns `!a` at `a`, and `*/a/*` at `ba/c`",
    java: "only the second fires",
    ours: "only the first fires",
    reason: "documented",
    test: "extras/digester/_patterns_test.ts",
    covers: (mismatch) =>
      mismatch.check === "ExtendedBaseRules" &&
      (`${patternsOf(mismatch)}` === "!a"
        ? fired(mismatch, [0])
        : mismatch.args[2] === "ba/c" && fired(mismatch, [])),
  }, {
    input: "the `RegexRules` patterns `a*`, `**` and `*?` at `a`",
    java: "no match",
    ours: "a match",
    reason: "documented",
    test: "extras/digester/_patterns_test.ts",
    covers(mismatch): boolean {
      const patterns = patternsOf(mismatch);
      const matches = patterns.flatMap((pattern, index) => {
        const source = pattern.replaceAll("?", ".").replaceAll("*", ".*");
        return new RegExp(`^${source}$`).test(mismatch.args[2] as string) ? [index] : [];
      });
      return mismatch.check === "RegexRules" && fired(mismatch, matches) &&
        patterns.some((pattern) => /\*([*?]|$)/.test(pattern));
    },
  }],
} satisfies Suite;
