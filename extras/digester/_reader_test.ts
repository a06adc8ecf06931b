import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Digester, DigesterError } from "./mod.ts";

const texts = () => new Digester().push([]).addCallMethod("*/a", "push", 0);
const fails = (xml, cause, digester = texts()) =>
  assertThrows(() => digester.parse(xml), DigesterError, cause);

Deno.test("an external DTD is skipped, and an external entity needs the resolver", () => {
  assertEquals(texts().parse('<!DOCTYPE a PUBLIC "-//A//EN" "a.dtd"><a>1</a>'), ["1"]);
  fails('<!DOCTYPE a SYSTEM "a.dtd"><a>&nbsp;</a>', '"&nbsp;" is not declared');
  const xml =
    '<!DOCTYPE r PUBLIC " -//R  1//EN" "r.dtd" [<!ENTITY e SYSTEM "e.xml">]><r>&e;&e;</r>';
  fails(xml, 'no entity resolver supplies "e.xml"');

  const asked = [];
  const digester = texts().setEntityResolver((...ids) => {
    asked.push(ids);
    return ids[1] === "e.xml" ? new TextEncoder().encode("\ufeff<a>&f;</a>") : '<!ENTITY f "é">';
  });
  digester.addRule("r", { end: () => asked.push(digester.getPublicId()) });
  assertEquals(digester.parse(xml), ["é", "é"]);
  assertEquals(asked, [["-//R 1//EN", "r.dtd"], [null, "e.xml"], "-//R 1//EN"]);
});

Deno.test("an entity may give a namespace, which holds inside other entities", () => {
  const digester = new Digester().setNamespaceAware(true).setRuleNamespaceURI("urn:x");
  digester.push([]).addCallMethod("r/a", "push", 0);
  const doctype = '<!DOCTYPE r [<!ENTITY x "urn:x"><!ENTITY e "<p:a>1</p:a>">]>';
  assertEquals(digester.parse(`${doctype}<r xmlns:p="&x;">&e;</r>`), ["1"]);
  for (const name of ["a:b:c", ":a", "a:"]) {
    fails(`<${name}/>`, "not a prefix and a local name", digester);
  }
});

Deno.test("entities that multiply, loop or nest too deeply are refused", () => {
  const chain = (length, times) =>
    Array.from({ length }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(times)}">`).join("");
  const doctype = (length, times) => `<!DOCTYPE a [<!ENTITY e0 "">${chain(length, times)}]>`;
  fails(`${doctype(12, 1000)}<a>&e12;</a>`, "limit of 1000000 characters");
  fails(`${doctype(12, 1000)}<a x="&e12;"/>`, "limit of 1000000 characters");
  fails(`${doctype(40, 1)}<a>&e40;</a>`, "limit of 32");
  fails('<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]><a>&e;</a>', "&e; > &f; > &e;");
  const defaults = `<!DOCTYPE r [<!ATTLIST b x CDATA "${"x".repeat(10_000)}">]>`;
  fails(`${defaults}<r>${"<b/>".repeat(1000)}</r>`, "limit of 1000000 characters");
});

Deno.test("entities may add a million characters, plus five times the document's length", () => {
  const xml = `<!DOCTYPE a [<!ENTITY e "${"x".repeat(10_000)}">]><a>${"&e;".repeat(106)}</a>`;
  assertEquals(texts().parse(xml.padEnd(12_000))[0].length, 1_060_000);
  fails(xml.padEnd(11_999), "plus 5 times its length");
});

Deno.test("an error shows the last 200 characters of a path", () => {
  const name = "b".repeat(200);
  fails(`<${name}>`, ` in ${name}:`);
  fails(`<a${name}>`, ` in ...${name}:`);
});

Deno.test("a long document may use an entity throughout", () => {
  const xml = `<!DOCTYPE a [<!ENTITY e "0123456789">]><a>${"&e;".repeat(120_000)}</a>`;
  assertEquals(texts().parse(xml)[0].length, 1_200_000);
});

Deno.test("malformed declarations and references name their cause", () => {
  const declare = (declarations, root = "<a/>") => `<!DOCTYPE a [${declarations}]>${root}`;
  for (const bad of ["<!ENTITY e>", '<!ENTITY e PUBLIC "x">', "<!ATTLIST a x>", "<!X>", "x", "<"]) {
    fails(declare(`${bad}  `), "DOCTYPE is malformed");
  }
  fails(declare('<!ENTITY e "&#0;">'), "not a character");
  fails(declare('<!ENTITY e SYSTEM "e">', '<a x="&e;"/>'), "external entity");
  fails(declare('<!ENTITY e SYSTEM "e" NDATA gif>', "<a>&e;</a>"), "not declared");
  fails("<a>Tom & Jerry\n</a>", 'line 1, column 9 in a: an "&" starts no entity reference');
  fails('<a href="?x=1&y=2">\n&amp;</a>', 'line 1, column 15: an "&"');
  fails("<a>&constructor;</a>", "not declared");
});

Deno.test("a wrong end tag fires no rule", () => {
  const ended = [];
  const digester = new Digester().addRule("a/b", { end: () => ended.push("b") });
  fails("<a>\n<b></a>", 'line 2, column 8 in a/b: expected the end tag of "b"', digester);
  assertEquals(ended, []);
});

Deno.test("depth, paths and the gap between tags have limits", async () => {
  const nested = (depth, name) => `<${name}>`.repeat(depth) + `</${name}>`.repeat(depth);
  assertEquals(texts().parse(nested(1000, "a")).length, 1000);
  fails(nested(100_000, "a"), "limit of 1000");
  fails(nested(20, "a".repeat(1000)), "limit of 16000");
  assertEquals(texts().parse(nested(1, "b".repeat(16_000))), []);
  fails(nested(1, "b".repeat(16_001)), "limit of 16000");
  async function* endlessComment() {
    yield "<a><!--";
    while (true) yield "x".repeat(5_000_000);
  }
  await assertRejects(() => texts().parseStream(endlessComment()), DigesterError, "50000000");
});

Deno.test("reserved namespaces, attributes that are the same, and long namespaces are refused", () => {
  const digester = new Digester().setNamespaceAware(true);
  const xml = "http://www.w3.org/XML/1998/namespace";
  digester.parse(`<a xmlns:xml="${xml}" xmlns:p="u" xmlns:q="v" p:x="" q:x="" x=""/>`);
  for (const bad of ['xmlns:xml="u"', `xmlns:p="${xml}"`, 'xmlns:xmlns="u"']) {
    fails(`<a ${bad}/>`, "is reserved", digester);
  }
  fails('<a xmlns:p="u" xmlns:q="u" p:x="" q:x=""/>', 'duplicate attribute: "q:x"', digester);
  const half = `xmlns="${"u".repeat(500_000)}"`;
  digester.parse(`<a ${half}><b ${half}/><b ${half}/></a>`);
  fails(`<a ${half}><b ${half} xmlns:p="u"/></a>`, "limit of 1000000", digester);
});
