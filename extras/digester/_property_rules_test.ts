import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { Digester, DigesterError } from "./mod.ts";

const set = (bean, attributes, options) =>
  new Digester().push(bean).addSetProperties("a", options).parse(`<a ${attributes}/>`);

Deno.test("a value takes the type of the field, the accessor or the Java getter", () => {
  class Bean {
    id = 0n;
    text = "";
    seen = [];
    get ratio() {
      return 0;
    }
    set ratio(ratio) {
      this.seen.push(ratio);
    }
    isOpen() {
      return false;
    }
    setOpen(open) {
      this.seen.push(open);
    }
  }
  const bean = set(new Bean(), 'id="-12" text="007" ratio=" 1.5e3 " open="Yes"');
  assertEquals({ ...bean }, { id: -12n, text: "007", seen: [1500, true] });
});

Deno.test("text that is not of the property's type is an error", () => {
  for (const text of ["many", "0x10", "1,5", "9007199254740993"]) {
    assertThrows(() => set({ n: 0 }, `n="${text}"`), DigesterError, `"${text}" to a number`);
  }
  assertEquals(set({ n: 0 }, 'n="9007199254740991"').n, Number.MAX_SAFE_INTEGER);
  assertThrows(() => set({ items: [] }, 'items="x"'), DigesterError, '"items" to text');
  assertThrows(() => set({ n: 0n }, 'n="1.0"'), DigesterError, "to a bigint");
  assertThrows(() => set({ b: true }, 'b="maybe"'), DigesterError, "to a boolean");
});

Deno.test("a plain object or a Map takes any name, and an instance only its own", () => {
  class Point {
    x = 0;
    get length() {
      return 1;
    }
  }
  assertEquals(set({}, 'x="1" a.b="2"'), { x: "1", "a.b": "2" });
  assertEquals(set(new Map(), 'size="1"'), new Map([["size", "1"]]));
  assertEquals({ ...set(new Point(), 'x="1" y="2" length="3"') }, { x: 1 });
  assertThrows(
    () => set(new Point(), 'y="2"', { ignoreMissingProperty: false }),
    DigesterError,
    '"y": Point has none',
  );
});

Deno.test("an attribute reaches no prototype and replaces no method", () => {
  class Bean {
    own = () => 1;
    inherited() {}
  }
  const names = '__proto__="x" constructor="x" __proto__.polluted="x" toString="x"';
  const bean = set(new Bean(), `${names} own="x" inherited="x"`);
  assertEquals([Object.keys(bean), bean.own()], [["own"], 1]);
  const plain = set({}, names);
  assertEquals(Object.keys(plain), ["__proto__", "constructor", "__proto__.polluted", "toString"]);
  assertEquals(Object.getPrototypeOf(plain), Object.prototype);
  assertEquals({}.polluted, undefined);
});

Deno.test("addSetNestedProperties takes aliases, keeps spaces and skips unknown children", () => {
  class Bean {
    name = "";
  }
  const options = { aliases: { n: "name" }, trimData: false, allowUnknownChildElements: true };
  const digester = new Digester().addObjectCreate("a", Bean).addSetNestedProperties("a", options);
  assertEquals({ ...digester.parse("<a><n> x <name>y</name></n><z/></a>") }, { name: " x " });
});

Deno.test("a property needs an object on the stack", () => {
  const digester = new Digester().addSetProperties("a");
  assertThrows(() => digester.parse('<a x="1"/>'), DigesterError, "the stack is empty");
  assertThrows(() => set("text", 'x="1"'), DigesterError, "a string is on the stack");
});

Deno.test("XML cannot set the length of an array", () => {
  assertEquals(set([1], 'length="4000000000"'), [1]);
  assertEquals(set({ length: 0 }, 'length="4"'), { length: 4 });
  const digester = new Digester().push([1]).addSetNestedProperties("a");
  assertThrows(() => digester.parse("<a><length/></a>"), DigesterError, "Array has none");
});

Deno.test("a decimal number is rounded as `Number` rounds it", () => {
  fc.assert(fc.property(fc.stringMatching(/^\d{1,9}(\.\d{0,9})?$/), (text) => {
    assertEquals(set({ n: 0 }, `n="${text}"`).n, Number(text));
  }));
  for (const text of [".", "1.2.3", "1/", "1:"]) {
    assertThrows(() => set({ n: 0 }, `n="${text}"`), DigesterError, "to a number");
  }
});
