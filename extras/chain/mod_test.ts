import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { fc } from "../../scripts/testing/fast_check.ts";
import {
  CatalogBase,
  CatalogFactory,
  CatalogFactoryBase,
  ChainBase,
  CopyCommand,
  DispatchCommand,
  DispatchLookupCommand,
  executeAsync,
  LookupCommand,
} from "./mod.ts";

function factoryOf(commands) {
  const factory = new CatalogFactory();
  factory.setCatalog(new CatalogBase(commands));
  return factory;
}

/** A filter that logs, and then answers or throws: at once, or through `wrap`. */
function filter(id, does, after, wrap = (act) => act()) {
  const act = (log, entry, action) =>
    wrap(() => {
      log.push(entry);
      if (action === "throw") throw new Error(entry);
      return action;
    });
  return {
    execute: (log) => act(log, `${id}`, does),
    postprocess: (log, error) => act(log, `after ${id}: ${error?.message ?? error}`, after),
  };
}

Deno.test("filters run backwards after an error, whatever another filter throws", () => {
  const run = (handles, log) =>
    new ChainBase([filter(1, false, handles), filter(2, "throw", "throw"), filter(3)]).execute(log);
  const log = [];
  assertThrows(() => run(false, log), Error, "2");
  assertEquals(log, ["1", "2", "after 2: 2", "after 1: 2"]);
  assertEquals(run(true, []), false);
});

Deno.test("executeAsync with promises does what execute does without", async () => {
  const action = fc.constantFrom(false, undefined, true, "throw");
  const steps = fc.array(fc.tuple(action, action, fc.boolean(), fc.boolean()), { maxLength: 5 });
  await fc.assert(fc.asyncProperty(steps, async (steps) => {
    const outcome = async (method, wrap) => {
      const commands = steps.map(([does, after, isLookedUp, ignores], i) => {
        const command = filter(i, does, after, wrap);
        if (!isLookedUp) return ignores ? new ChainBase(command) : command;
        return new LookupCommand(factoryOf({ command })).setName("command")
          .setIgnoreExecuteResult(ignores).setIgnorePostprocessResult(ignores);
      });
      const log = [];
      const result = await Promise.resolve().then(() => new ChainBase(commands)[method](log)).catch(
        String,
      );
      return [result, log];
    };
    assertEquals(
      await outcome("executeAsync", (act) => Promise.resolve().then(act)),
      await outcome("execute"),
    );
  }));
});

Deno.test("execute refuses a promise, and still runs the filters", () => {
  const log = [];
  const waits = () => Promise.resolve(false);
  assertThrows(() => new ChainBase([filter(1), waits]).execute(log), TypeError, "use executeAsync");
  assertEquals(log.length, 2);
  assertThrows(
    () => new ChainBase({ execute() {}, postprocess: waits }).execute({}),
    TypeError,
    "executeAsync",
  );
});

Deno.test("executeAsync does not bypass a subclass's execute", async () => {
  for (const Base of [ChainBase, LookupCommand]) {
    class Guarded extends Base {
      execute = () => true;
    }
    assertEquals(await executeAsync(new ChainBase(new Guarded()), {}), true);
  }
});

Deno.test("a thrown null is still an error to the filters", () => {
  const log = [];
  const chain = new ChainBase([filter(1), () => {
    throw null;
  }]);
  assertThrows(() => chain.execute(log), Error, "threw null");
  assertEquals(log[1], "after 1: A command threw null");
});

Deno.test("commands that run in a circle stop at the limit, and later runs are unaffected", async () => {
  const factory = factoryOf();
  const lookup = new LookupCommand(factory).setName("loop");
  const context = {};
  for (const command of [lookup, new ChainBase(lookup)]) {
    factory.getCatalog().addCommand("loop", command);
    assertThrows(() => command.execute(context), RangeError, "nest over 500");
    await assertRejects(() => command.executeAsync(context), RangeError, "nest over 500");
  }
  assertEquals([
    new ChainBase(() => true).execute(context),
    await new ChainBase(() => true).executeAsync(context),
  ], [true, true]);
});

Deno.test("names from the context or a file reach no prototype", () => {
  class Door extends DispatchCommand {}
  const lookup = new DispatchLookupCommand(factoryOf({ door: () => true })).setName("door");
  for (const name of ["constructor", "__proto__", "toString", "setMethod"]) {
    for (const command of [new Door(), lookup]) {
      assertThrows(
        () => command.setMethodKey("m").execute({ m: name }),
        RangeError,
        "no such method",
      );
    }
  }
  assertThrows(() => new Door().setMethod("execute").execute({}), RangeError, "no such method");
  const context = { from: { polluted: true } };
  new CopyCommand().setFromKey("from").setToKey("__proto__").execute(context);
  new CopyCommand().setFromKey("constructor").setToKey("from").execute(context);
  assertEquals([context.polluted, Object.keys(context)], [undefined, ["__proto__"]]);
});

Deno.test("a map is a context too, even one of another realm", () => {
  const context = runInNewContext('new Map([["a", "stop"]])');
  const lookup = new LookupCommand(factoryOf(new Map([["stop", () => true]]))).setNameKey("b");
  assert(new ChainBase([new CopyCommand().setFromKey("a").setToKey("b"), lookup]).execute(context));
});

Deno.test("the shared factory lasts until it is cleared", () => {
  const shared = CatalogFactoryBase.getInstance();
  shared.addCatalog("a", new CatalogBase({ b: () => true }));
  assert(new LookupCommand().getCatalogFactory() === shared);
  assertEquals([shared.getNames(), shared.getCatalog("a").getNames()], [["a"], ["b"]]);
  CatalogFactory.clear();
  assertEquals(CatalogFactory.getInstance().getCommand("a:b"), null);
});

Deno.test("mistakes are named", () => {
  const chain = new ChainBase();
  assertThrows(() => chain.addCommand(CopyCommand), TypeError, "as a command");
  assertThrows(() => chain.execute(), TypeError, "as context");
  chain.execute({});
  assertThrows(() => chain.addCommand(() => true), TypeError, "already run");
  const lookup = new LookupCommand(factoryOf());
  assertThrows(() => lookup.execute({}), RangeError, "set name or nameKey");
  assertThrows(() => lookup.setNameKey("k").execute({}), RangeError, 'the context has no "k"');
  assertThrows(() => lookup.execute({ k: "x" }), RangeError, '"x" in the default catalog');
  assertThrows(() => lookup.setCatalogName("c").execute({}), RangeError, 'no catalog "c"');
  assertThrows(() => new CopyCommand().execute({}), RangeError, "toKey");
});

Deno.test("a dispatched method's error is not wrapped", () => {
  const door = { execute() {}, open: () => JSON.parse("{") };
  const lookup = new DispatchLookupCommand(factoryOf({ door })).setName("door").setMethod("open");
  assertThrows(() => lookup.execute({}), SyntaxError);
});

Deno.test("a name from the context reaches no accessor", () => {
  const ran = [];
  class Shop extends DispatchCommand {
    setLimit = () => void ran.push("setLimit");
    getLimit = () => true;
    isOpen = () => true;
    get action() {
      ran.push("getter");
      return () => true;
    }
    settle = () => true;
    getOrder = (context) => context.m === "getOrder";
    postprocess = () => true;
  }
  const lookup = new DispatchLookupCommand(factoryOf({ shop: new Shop() })).setName("shop");
  for (const command of [new Shop(), lookup]) {
    command.setMethodKey("m");
    for (const m of ["setLimit", "getLimit", "isOpen", "action", "postprocess"]) {
      assertThrows(() => command.execute({ m }), RangeError, "that a context may name");
    }
    assert(command.execute({ m: "settle" }) && command.execute({ m: "getOrder" }));
  }
  assertEquals(ran, []);
  assert(new Shop().setMethod("isOpen").execute({}));
});

Deno.test("a promise that execute refuses may reject without ending the process", async () => {
  const chain = new ChainBase(() => Promise.reject(new Error("Late")));
  assertThrows(() => chain.execute({}), TypeError, "use executeAsync");
  await new Promise((resolve) => setTimeout(resolve));
});

Deno.test("a subclass keeps the protected members, and its fields are its own", () => {
  class Reversed extends ChainBase {
    reverse() {
      this.commands = [...this.commands].reverse();
      return this.frozen;
    }
  }
  const chain = Object.freeze(new Reversed([() => assert(false), () => true]));
  assertEquals([chain.reverse(), chain.execute({}), chain.reverse()], [false, true, true]);

  class Named extends LookupCommand {
    name = "its own";
    label = 1;
  }
  const lookup = Object.freeze(new Named(factoryOf({ stop: () => true }))).setName("stop");
  assertEquals([lookup.execute({}), lookup.name], [true, "its own"]);
  assertEquals(JSON.parse(JSON.stringify(lookup)).label, 1);
  assertEquals(
    JSON.stringify(new ChainBase(new CopyCommand().setToKey("a"))),
    '{"commands":[{"fromKey":null,"toKey":"a","value":null}],"frozen":false}',
  );
});
