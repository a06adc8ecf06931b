import { assertEquals, assertThrows } from "@std/assert";
import { Digester, DigesterError } from "./mod.ts";

/** Returns the attributes of the root. */
const read = (xml, dtd) =>
  new Digester().setEntityResolver(() => dtd).push({}).addSetProperties("a").parse(xml);
const internal = (subset) => read(`<!DOCTYPE a [${subset}]><a/>`);
const external = (dtd) => read('<!DOCTYPE a SYSTEM "a.dtd"><a/>', dtd);
const DEFAULT = '<!ATTLIST a x CDATA "d">';

Deno.test("every form of declaration is read to its end", () => {
  const declarations = [
    "<!ELEMENT a EMPTY><!ELEMENT b ANY ><!ELEMENT c (#PCDATA)><!ELEMENT d (#PCDATA)*>",
    "<!ELEMENT a ( #PCDATA | b|c )*><!ELEMENT é·𐀀 ( a? , ((b|c)+ | d)* )+>",
    "<!ATTLIST b><!ATTLIST b i IDREFS #REQUIRED n NOTATION (p|q) #IMPLIED e ( 1 | 2 ) #FIXED '1' >",
    '<!NOTATION n PUBLIC "p"><!NOTATION o PUBLIC "p" "s"><!NOTATION p SYSTEM "s" >',
    '<!ENTITY e SYSTEM "s" NDATA n><!ENTITY f "&later;]>"><!ENTITY % p "<!-- c -->">%p;',
    "<?p?><?p it's?><!----><!-- it's -->",
    `<!ELEMENT a ${"(".repeat(100_000)}b${")".repeat(100_000)}>`,
  ];
  for (const text of declarations) {
    assertEquals([internal(text + DEFAULT), external(text + DEFAULT)], [{ x: "d" }, { x: "d" }]);
  }
});

Deno.test("an external DTD has sections, and parameter entities within declarations", () => {
  const dtds = [
    `<![IGNORE[ it's out <![ <!-- ]]> ]]]>${DEFAULT}`,
    `<!ENTITY % on "INCLUDE"><![ %on; [<![INCLUDE[${DEFAULT}]]>]]>`,
    `<!ENTITY % n "x"><!ENTITY % t "%n; CDATA"><!ATTLIST a%t;'d'>`,
    `<?xml encoding='UTF-8' ?>${DEFAULT}`,
  ];
  for (const dtd of dtds) assertEquals(external(dtd), { x: "d" });
});

Deno.test("a malformed declaration is refused, with what was expected", () => {
  const faults = {
    [`<!ELEMENT a ANY ${DEFAULT}`]: 'at "<!ATTLIST a x CDATA "d">',
    "<!ELEMENT a>": "expected a space",
    "<!ELEMENT 1 ANY>": "expected a name",
    "<!ELEMENT a any>": "expected EMPTY, ANY or",
    "<!ELEMENT a ()>": 'expected a name or "("',
    "<!ELEMENT a (b,c|d)>": 'expected "," or ")"',
    "<!ELEMENT a (b) *>": 'expected ">"',
    "<!ELEMENT a (#PCDATA|b)>": 'expected "*"',
    "<!ATTLIST a x TEXT #IMPLIED>": "the type of an attribute",
    "<!ATTLIST a x NOTATION (1) #IMPLIED>": "expected a name",
    '<!ATTLIST a x CDATA "1"y CDATA "2">': 'expected ">"',
    '<!ATTLIST a x CDATA "<">': 'holds a "<"',
    '<!ENTITY e "a & b">': "starts no entity reference",
    '<!ENTITY e PUBLIC "{" "s">': "a public identifier",
    '<!ENTITY % p SYSTEM "s" NDATA n>': 'expected ">"',
    '<!ENTITY % p "<!ELEMENT a">%p; ANY>': "at its end",
    '<!NOTATION n "s">': "SYSTEM or PUBLIC",
    " <?XML x?>": "at the start of a file",
  };
  for (const [text, cause] of Object.entries(faults)) {
    for (const use of [internal, external]) assertThrows(() => use(text), DigesterError, cause);
  }
});

Deno.test("the document and an external DTD each have faults of their own", () => {
  const fails = (use, text, cause) => assertThrows(() => use(text), DigesterError, cause);
  fails(internal, "<![INCLUDE[]]>", "expected a declaration");
  fails(internal, '<!ENTITY % p "ANY"><!ELEMENT a %p;>', "only an external DTD");
  fails(internal, '<!ENTITY % p ""><!ENTITY e "%p;">', "only an external DTD");
  fails(read, "<!DOCTYPE a [] b><a/>", 'expected ">"');
  fails(read, '<!DOCTYPE a [<!ENTITY e "]]>">]><a>&e;</a>', '"]]>" is disallowed');
  fails(external, "<![INCLUDE[", '"]]>"');
  fails(external, "<![IGNORE[<![]]>", '"]]>"');
  fails(external, "]]>", "expected a declaration");
  fails(external, "<!-- a -- b -->", 'after "--"');
  fails(external, "<?p", "expected a space");
  fails(external, "<!-- \x01 -->", "disallowed character");
  fails(external, '<?xml version="1.0"?>', 'encoding="UTF-8"');
  const standalone = '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "s"><a>&e;</a>';
  fails((dtd) => read(standalone, dtd), '<!ENTITY e "">', "outside a standalone document");
});

Deno.test("a DOCTYPE has a limit", () => {
  const ofLength = (length) => read(`<!DOCTYPE${" a".padEnd(length)}><a/>`);
  assertEquals(ofLength(10_000_000), {});
  assertThrows(() => ofLength(10_000_001), DigesterError, "limit of 10000000");
});

Deno.test("a declared value may refer to just the characters of XML", () => {
  const withCode = (code) => internal(`<!ATTLIST a x CDATA "&#${code};">`);
  for (const code of [9, 10, 13, 0x20, 0xd7ff, 0xe000, 0xfffd, 0x10000, 0x10ffff]) {
    assertEquals(withCode(code), { x: String.fromCodePoint(code) });
  }
  for (const code of [8, 0x1f, 0xd800, 0xdfff, 0xfffe, 0xffff, 0x110000]) {
    assertThrows(() => withCode(code), DigesterError, "not a character");
  }
});
