import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Digester, DigesterError, Rule } from "./mod.ts";

const tick = () => new Promise((resolve) => setTimeout(resolve));
async function* slowly(...chunks) {
  for (const chunk of chunks) yield tick().then(() => chunk);
}

/** A rule that does `action` once `release` is called. `reached` tells that it is waiting. */
function gate(action = () => {}) {
  const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const begin = async () => {
    reached.resolve();
    await released.promise;
    action();
  };
  return { begin, reached: reached.promise, release: released.resolve };
}

Deno.test("overlapping parses fill their own objects", async () => {
  const digester = new Digester().addSetNestedProperties("user");
  const parse = (name) => {
    digester.push({ id: name });
    return digester.parseStream(slowly("<user><name>", name, "</name></user>"));
  };
  const both = Promise.all([parse("a"), parse("b")]);
  assertEquals(digester.push({}).parse("<user><name>c</name></user>"), { name: "c" });
  assertEquals(await both, [{ id: "a", name: "a" }, { id: "b", name: "b" }]);
  assertEquals([digester.getRoot(), digester.getCount()], [null, 0]);
});

Deno.test("an object that was pushed for a refused call is gone", async () => {
  const digester = new Digester();
  assertThrows(() => digester.push("a").parse(null), TypeError);
  assertEquals(digester.parse("<a/>"), null);
  await assertRejects(() => digester.push("a").parseStream(null), TypeError);
  assertEquals(digester.parse("<a/>"), null);
});

Deno.test("a parse that is alone shows its stack between chunks, and its root afterwards", async () => {
  const digester = new Digester().addFactoryCreate("a", () => "root");
  async function* chunks() {
    yield "<a><b>";
    assertEquals([digester.getMatch(), digester.peek()], ["a/b", "root"]);
    digester.clear();
    assertEquals(digester.getCount(), 1);
    yield "</b></a>";
  }
  await digester.parseStream(chunks());
  assertEquals(digester.getRoot(), "root");
});

Deno.test("parseStream awaits each action, also in an entity, at the action's own place", async () => {
  const logOf = async (wait, parse) => {
    const log = [];
    const digester = new Digester();
    for (const id of [1, 2]) {
      const action = (name) => () =>
        wait(() => log.push([id, name, digester.getMatch(), digester.getDocumentLocator()]));
      const names = ["begin", "body", "end", "finish"];
      digester.addRule("*/b", Object.fromEntries(names.map((name) => [name, action(name)])));
    }
    await parse(digester, '<!DOCTYPE a [<!ENTITY e "<b/>">]><a><b>&e;</b>\n<b/></a>');
    return log;
  };
  const expected = await logOf((act) => act(), (digester, xml) => digester.parse(xml));
  assertEquals(expected.length, 20);
  assertEquals(
    await logOf((act) => tick().then(act), (digester, xml) => digester.parseStream(slowly(xml))),
    expected,
  );
});

Deno.test("a promise from any kind of rule is awaited by parseStream, and refused by parse", async () => {
  const cause = new Error("No");
  const fail = () => Promise.reject(cause);
  const setUps = [
    (it) => it.addRule("a/b", { end: fail }),
    (it) => it.addFactoryCreate("a/b", fail),
    (it) => it.addCallMethod("a/b", fail),
    (it) => it.addCallMethod("a/b", "setB", 0),
    (it) => it.addSetRoot("a/b", fail),
    (it) => it.addSetRoot("a/b", fail, { fireOnBegin: true }),
    (it) => it.addSetProperties("a/b"),
    (it) => it.addSetProperty("a/b", "b", "c"),
    (it) => it.addBeanPropertySetter("a/b"),
    (it) => it.addSetNestedProperties("a"),
  ];
  const xml = '<a><b b="b" c="1"/></a>';
  for (const setUp of setUps) {
    const digester = () => setUp(new Digester()).push({ setB: fail, setC: fail });
    assertThrows(() => digester().parse(xml), DigesterError, "in a/b: Cannot wait for the promise");
    const error = await assertRejects(() => digester().parseStream(slowly(xml)), DigesterError);
    assert(error.cause === cause && error.path === "a/b");
  }
  assertThrows(
    () => new Digester().setEntityResolver(fail).parse('<!DOCTYPE a SYSTEM "a"><a/>'),
    DigesterError,
    "this Promise",
  );
});

Deno.test("an async factory gives its object, or is skipped if it may fail", async () => {
  const make = ({ id }) => id ? Promise.resolve(id) : Promise.reject(new Error("No"));
  const digester = new Digester().addFactoryCreate("a/b", make, true).addSetRoot(
    "a/b",
    (root, top) => root.push(top === root ? "none" : top),
  );
  const xml = '<a><b id="1"/><b/><b id="2"/></a>';
  assertEquals(await digester.push([]).parseStream(slowly(xml)), ["1", "none", "2"]);
});

Deno.test("a fluent method is not awaited, even if its object has `then`", () => {
  const seen = [];
  const query = { then() {}, setX: (x) => seen.push(x) && query };
  const digester = new Digester().addSetProperties("a").addCallMethod("a", "setX", 0);
  digester.push(query).parse('<a x="1">2</a>');
  assertEquals(seen, ["1", "2"]);
});

Deno.test("after an await, a rule reaches its parse through the digester while that is alone", async () => {
  const digester = new Digester().addRule("a/b", {
    async begin() {
      await tick();
      digester.push("one").push("two").push("named", 3);
      digester.pushParams(4);
    },
    async end() {
      await tick();
      digester.push(5);
      const popped = [digester.pop(), digester.pop(), digester.pop(), digester.pop("named")];
      digester.peek().push(...popped, ...digester.popParams());
    },
  });
  assertEquals(await digester.push([]).parseStream(slowly("<a><b/></a>")), [5, "two", "one", 3, 4]);
});

Deno.test("a waiting rule holds up no other parse, and gets none of its objects", async () => {
  const waiting = gate();
  const digester = new Digester().addRule("a/wait", waiting).addCallMethod("a", "push", 0);
  const first = digester.push([]).parseStream(slowly("<a><wait/>1</a>"));
  await waiting.reached;
  assertEquals(await digester.push("below").push([]).parseStream(slowly("<a>2</a>")), "below");
  assertEquals(digester.push([]).parse("<a>3</a>"), ["3"]);
  waiting.release();
  assertEquals(await first, ["1"]);
});

Deno.test("a call that could belong to another parse is refused, and never guessed at", async () => {
  const cause = "Cannot tell which of several parses";
  for (const action of [(it) => it.peek(), (it) => it.push("late")]) {
    const waiting = gate(() => action(digester));
    const digester = new Digester().addRule("wait", waiting);
    const first = digester.parseStream(slowly("<wait/>"));
    await waiting.reached;
    digester.parse("<a/>");
    waiting.release();
    await assertRejects(() => first, DigesterError, cause);
    assertEquals(digester.parse("<a/>"), null);
  }

  const starts = [
    (it) => it.push("whose?") && it,
    (it) => [it.push("whose?"), it.peek()][0],
  ];
  for (const start of starts) {
    const waiting = gate();
    const digester = new Digester().addRule("wait", waiting);
    const first = digester.parseStream(slowly("<wait/>"));
    await waiting.reached;
    assertThrows(() => start(digester).parse("<a/>"), TypeError, cause);
    waiting.release();
    await assertRejects(() => first, DigesterError, cause);
  }
});

Deno.test("an async rule's view keeps the overrides and the private fields of a subclass", async () => {
  class Counting extends Digester {
    #pushes = 0;
    rules = "its own";
    push(...args) {
      this.#pushes++;
      return super.push(...args);
    }
    get pushes() {
      return this.#pushes;
    }
  }
  class Late extends Rule {
    digester = "its own";
    async begin() {
      const digester = this.getDigester();
      await tick();
      digester.push(digester.rules);
      assertEquals([digester.constructor, digester.absent], [Counting, undefined]);
    }
  }
  const digester = Object.freeze(new Counting()).addRule("a", Object.freeze(new Late()));
  const results = await Promise.all([1, 2].map(() => digester.parseStream(slowly("<a/>"))));
  assertEquals([results, digester.pushes], [["its own", "its own"], 2]);
});

Deno.test("parseStream does not wait for its source to be cancelled", async () => {
  const pull = (controller) => controller.enqueue(new TextEncoder().encode("<a></b>".repeat(50)));
  const response = new Response(new ReadableStream({ pull }));
  await assertRejects(() => new Digester().parseStream(response.clone().body), DigesterError);
  await response.body.cancel();
  const stuck = {
    [Symbol.asyncIterator]: () => ({
      next: () => Promise.resolve({ value: "<a></b>" }),
      return: () => new Promise(() => {}),
    }),
  };
  await assertRejects(() => new Digester().parseStream(stuck), DigesterError);
});
