import { assertEquals, assertThrows } from "@std/assert";
import { CatalogBase, CatalogFactory } from "../mod.ts";
import { ConfigParser, DigesterError } from "./mod.ts";

class Repeat {
  text = "";
  times = 1;
  execute(log) {
    log.push(this.text.repeat(this.times), this.times);
  }
}

function setUp() {
  const catalogFactory = new CatalogFactory();
  const parser = new ConfigParser({ classes: { Repeat, Date }, catalogFactory });
  return [parser, catalogFactory];
}

function logOf(command) {
  const log = [];
  command.execute(log);
  return log;
}

Deno.test("files add to a catalog, and share their defines", () => {
  const [parser, factory] = setUp();
  parser.parse(`<catalog name="c">
    <define name="lookup" className="org.apache.commons.chain.generic.LookupCommand"/>
    <command name="a" className="Repeat" text="é" times="2"/>
  </catalog>`);
  parser.parse(new TextEncoder().encode(
    '\ufeff<catalog name="c"><chain name="b" commands="x" frozen="true"><lookup catalogName="c" name="a"/></chain></catalog>',
  ));
  assertEquals(logOf(factory.getCommand("c:b")), ["éé", 2]);
});

Deno.test("a file without a <catalog> fills the one that is given", () => {
  const [parser] = setUp();
  const catalog = new CatalogBase();
  parser.parse(catalog, '<chains><command name="a" className="Repeat"/></chains>');
  assertEquals(catalog.getNames(), ["a"]);
});

Deno.test("a fault names its line, and changes no catalog", () => {
  const faults = {
    '<command name="b" className="constructor"/>': 'not in the option "classes"',
    '<command name="b" className="Date"/>': "no execute method",
    '<command name="b"/>': "without a className",
    '<command name="b" className="Repeat" times="x"/>': '"x" to a number',
    '<command name="b" className="Repeat"><chain/></command>': "in one that is no chain",
    "</catalog><chain/><catalog>": "outside a <catalog>",
  };
  for (const [xml, cause] of Object.entries(faults)) {
    const [parser, factory] = setUp();
    const file = `<x><catalog><chain name="a"/>\n${xml}</catalog></x>`;
    assertEquals(assertThrows(() => parser.parse(file), DigesterError, cause).line, 2);
    assertEquals(factory.getCatalog(), null);
  }
});
