import { assertEquals, assertThrows } from "@std/assert";
import { Source } from "./_saxes.ts";
import { Digester, DigesterError } from "./mod.ts";

const fails = (xml, cause) => assertThrows(() => new Digester().parse(xml), DigesterError, cause);

Deno.test("saxes still has the private members that we use", () => {
  const source = new Source({}, false);
  source.add("<a><![CDATA[[1] [2");
  source.readSlice();
  assertEquals(source.saxes.text, "[1] [2");
  // This takes `sEntity`, `chunk` and `i`.
  fails("<a>&amp;<!-- & -->& b;</a>", 'column 20 in a: an "&" starts no entity reference');
});

Deno.test("saxes still takes the value of an attribute from its event", () => {
  const source = new Source({}, false);
  source.saxes.on("attribute", (attribute) => attribute.value = "changed");
  source.add('<a x="1">');
  source.readSlice();
  assertEquals(source.take().attributes.x, "changed");
});

Deno.test("where a slice ends changes nothing", () => {
  const digester = new Digester().addObjectCreate("a", Array).addCallMethod("a", "push", 0);
  const start = '<!DOCTYPE a [<!ENTITY e "1<b/>2&f;3"><!ENTITY f "F">]><a>';
  for (let length = 4000; length < 4100; length++) {
    const space = " ".repeat(length);
    assertEquals(
      digester.parse(`${start}${space}😀\r\n&e;&lt;<![CDATA[]]]><!---->.<?p?>,</a>`),
      ["😀\n12F3<].,"],
    );
    fails(`<a>${space}\ud83d<b/></a>`, `column ${length + 4} in a: disallowed character`);
  }
});

Deno.test("a message holds little of the document, on one line", () => {
  const name = "n".repeat(100_000);
  const shown = `${"n".repeat(60)}...`;
  fails(`<a ${name}="" ${name}=""/>`, `duplicate attribute: ${shown}`);
  fails(`<a/></${name}>`, `unmatched closing tag: ${shown}`);
  const digester = new Digester().addCallMethod("a", (_, text) => {
    throw new Error(text);
  }, 0);
  const { message } = assertThrows(() => digester.parse(`<a>a\n\x9b${name}</a>`), DigesterError);
  assertEquals(message.split("in a: ")[1], `a\\n\\u009b${"n".repeat(497)}...`);
});

Deno.test("the attributes of an element have a limit", () => {
  const tag = (length) => `<a${Array.from({ length }, (_, i) => ` a${i}=""`).join("")}/>`;
  assertEquals(new Digester().parse(`<r x="">${tag(100_000)}</r>`), null);
  fails(tag(100_001), "limit of 100000");
});
