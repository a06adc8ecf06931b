import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  Digester,
  DigesterError,
  MultiVariableExpander,
  ParseError,
  Rule,
  VariableSubstitutor,
} from "./mod.ts";

const items = () =>
  new Digester().addObjectCreate("list", Array).addCallMethod("list/i", "push", 0);

Deno.test("a Java program with a pushed owner, setters and variables ports line by line", () => {
  class Part {
    setLabel(label) {
      this.label = label;
    }
  }
  const owner = { parts: [], addPart: (part) => owner.parts.push(part.label) };
  const expander = new MultiVariableExpander();
  expander.addSource("$", new Map([["COST", "$10"]]));
  const digester = new Digester();
  digester.push(owner);
  digester.addObjectCreate("parts/part", Part);
  digester.addSetNext("parts/part", "addPart");
  digester.addCallMethod("parts/part/label", "setLabel", 0);
  digester.setSubstitutor(new VariableSubstitutor(expander));
  digester.parse("<parts><part><label> Bolt, ${COST} </label></part></parts>");
  digester.clear();
  assertEquals(owner.parts, ["Bolt, $10"]);
});

Deno.test("a digester is used again, also after an error, and never returns an old root", () => {
  const digester = items();
  assertEquals(digester.parse("<list><i>1</i></list>"), ["1"]);
  assertThrows(() => digester.parse("<list><i>2</i>"), DigesterError, "unclosed tag: list");
  assertEquals(digester.parse("<list><i>3</i></list>"), ["3"]);
  assertEquals(digester.parse("<other/>"), null);
  assertEquals([digester.getMatch(), digester.getDocumentLocator()], ["", null]);
});

Deno.test("what a rule throws is the cause of an error with the place", () => {
  const cause = new Error("No");
  const digester = new Digester().addRule("a/b", {
    begin() {
      throw cause;
    },
  });
  const error = assertThrows(() => digester.parse("<a>\r\n <b/></a>"), DigesterError);
  assertEquals(error.message, "Cannot parse XML at line 2, column 6 in a/b: No");
  assert(error.cause === cause && error instanceof ParseError);
  assertEquals(error.errorOffset, 10);
});

Deno.test("a rule cannot start a second parse on its digester", () => {
  const digester = new Digester().addRule("a", { begin: () => digester.parse("<b/>") });
  assertThrows(() => digester.parse("<a/>"), DigesterError, "is reading a document");
});

Deno.test("each element chooses its class, from the listed ones only", () => {
  const options = { attributeName: "type", classes: { map: Map, set: Set } };
  const digester = (type) =>
    new Digester().push([]).addObjectCreate("*/o", type, options).addSetNext("*/o", "push");
  assertEquals(
    digester(Array).parse('<r><o type="map"/><o/><o type="set"/></r>'),
    [new Map(), [], new Set()],
  );
  assertThrows(() => digester(Array).parse('<o type="constructor"/>'), DigesterError, '"classes"');
  assertThrows(() => digester(null).parse("<o/>"), DigesterError, '"type" is absent');
});

Deno.test("a method may be a function, which takes its target first", () => {
  const order = [];
  new Digester().push("root")
    .addFactoryCreate("*/n", { createObject: ({ id }) => id })
    .addSetNext("*/n", (...pair) => order.push(`begin ${pair}`), { fireOnBegin: true })
    .addSetTop("*/n", (...pair) => order.push(`top ${pair}`))
    .addSetRoot("*/n", (...pair) => order.push(`root ${pair}`))
    .parse('<n id="1"><n id="2"/></n>');
  assertEquals(
    order,
    ["begin root,1", "begin 1,2", "root root,2", "top 2,1", "root root,1", "top 1,root"],
  );
});

Deno.test("addCallMethod converts its arguments, and reaches down the stack", () => {
  const calls = [];
  const record = (...args) => calls.push(args);
  new Digester().push("bottom").push("middle").push("top")
    .addCallMethod("a", record, 3, [BigInt, Boolean, (text) => new URL(text).host], {
      targetOffset: 1,
    })
    .addCallParam("a", 0, "id")
    .addCallParam("a", 1, "on")
    .addCallParam("a", 2, false)
    .addCallMethod("a", record, null, null, { targetOffset: -1 })
    .parse('<a id="9007199254740993" on="false">http://example.com/</a>');
  assertEquals(calls, [["bottom"], ["middle", 9007199254740993n, false, "example.com"]]);
});

Deno.test("a rule that cannot do its work says why", () => {
  const fails = (digester, cause) =>
    assertThrows(() => digester.parse("<a/>"), DigesterError, cause);
  fails(new Digester().push([]).addCallMethod("a", "add"), "Array has no such method");
  fails(new Digester().addCallMethod("a", "add"), "the stack has no object");
  fails(new Digester().addCallParam("a", 0), "no open call");
  const oneArgument = new Digester().push([]).addCallMethod("a", "push", 1);
  fails(oneArgument.addObjectParam("a", 1, "x"), "index 1: no open call");
  fails(new Digester().push([]).addSetTop("a", "push"), "too few");
  assertThrows(() => new Rule().getDigester(), TypeError, "not added");
});

Deno.test("a rule set has its own namespace", () => {
  const digester = new Digester().setNamespaceAware(true).push([]);
  digester.addRuleSet({
    getNamespaceURI: () => "urn:one",
    addRuleInstances: (it) => it.addCallMethod("*/i", "push", 0),
  });
  assertEquals(digester.getRuleNamespaceURI(), null);
  const xml = '<r xmlns="urn:two" xmlns:p="urn:one"><i>2</i><p:i>1</p:i></r>';
  assertEquals(digester.parse(xml), ["1"]);
});

Deno.test("bad arguments are refused when the rule is added", () => {
  const digester = new Digester();
  const calls = [
    () => digester.parse(null),
    () => digester.addRule("a", null),
    () => digester.addObjectCreate("a", "Book"),
    () => digester.addObjectCreate("a", null),
    () => digester.addFactoryCreate("a", {}),
    () => digester.addSetNext("a", undefined),
    () => digester.addSetProperties("a", { alias: {}, aliasses: {} }),
    () => digester.addCallMethod("a", "b", 1, ["int"]),
    () => digester.setSubstitutor(new MultiVariableExpander()),
    () => digester.setEntityResolver({}),
  ];
  for (const call of calls) assertThrows(call, TypeError, "Cannot use");
  assertThrows(() => digester.addCallParam("a", -1), RangeError, "paramIndex");
  assertEquals([digester.getRules().rules(), digester.getEntityResolver()], [[], null]);
});

Deno.test("parseStream reads streams and async iterables", async () => {
  assertEquals(await items().parseStream(new Blob(["<list><i>é</i></list>"]).stream()), ["é"]);
  async function* pieces() {
    yield* ["", "\ufeff<?xml version='1.0'?><li", "st><i>a\r", "\nb</i></list>"];
  }
  assertEquals(await items().parseStream(pieces()), ["a\nb"]);
  await assertRejects(() => items().parseStream("<list/>"), TypeError, "ReadableStream");
});

Deno.test("parseStream cancels its source on bad XML, and passes on the source's error", async () => {
  let cancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue("<a></b>"),
    cancel: () => void (cancelled = true),
  });
  await assertRejects(() => items().parseStream(endless), DigesterError, 'end tag of "a"');
  assert(cancelled && !endless.locked);
  const broken = new ReadableStream({
    pull: (controller) => controller.error(new URIError("Lost")),
  });
  await assertRejects(() => items().parseStream(broken), URIError, "Lost");
});

Deno.test("a call is skipped only if its one argument is absent", () => {
  const calls = (count) =>
    new Digester().push([]).addCallMethod("a/b", "push", count).addCallParam("a/b", 0, "x")
      .parse('<a><b x="1"/><b/></a>');
  assertEquals([calls(1), calls(2)], [["1"], ["1", null, null, null]]);
});
