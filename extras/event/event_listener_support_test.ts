import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { format, inspect } from "node:util";
import { reactive } from "vue";
import { fc } from "../../scripts/testing/fast_check.ts";
import { EventListenerSupport } from "./mod.ts";

function setUp() {
  const log = [];
  const listener = (name, after = () => {}) => ({
    onSave(...args) {
      log.push([name, ...args].join(" "));
      return after();
    },
  });
  return { support: EventListenerSupport.create(), log, listener };
}

const failing = (error) => () => {
  throw error;
};

Deno.test("fire calls the listeners in order, with the arguments and the right this", () => {
  const { support, log, listener } = setUp();
  assertEquals(support.fire().onSave(), undefined);
  class Private {
    #name = "private";
    onSave() {
      log.push(this.#name);
    }
  }
  [listener("a"), {}, new Private(), listener("b")].forEach((one) => support.addListener(one));
  support.fire().onSave(1, 2);
  assertEquals(log, ["a 1 2", "private", "b 1 2"]);
});

Deno.test("a method of the proxy is stable, works detached and sees later listeners", () => {
  const { support, log, listener } = setUp();
  const { onSave } = support.fire();
  assertStrictEquals(support.fire().onSave, onSave);
  support.addListener(listener("a"));
  onSave();
  assertEquals(log, ["a"]);
});

Deno.test("the list behaves like an array under any adds and removals", () => {
  const operations = fc.array(fc.tuple(fc.constantFrom("add", "unique", "remove"), fc.nat(3)));
  fc.assert(fc.property(operations, (steps) => {
    const support = new EventListenerSupport();
    const listeners = [0, 1, 2, 3].map((id) => ({ id }));
    const model = [];
    for (const [operation, id] of steps) {
      if (operation === "remove") {
        support.removeListener(listeners[id]);
        if (model.includes(id)) model.splice(model.indexOf(id), 1);
      } else {
        support.addListener(listeners[id], operation === "add");
        if (operation === "add" || !model.includes(id)) model.push(id);
      }
      assertEquals(support.getListeners().splice(0).map(({ id }) => id), model);
      assertEquals(support.getListenerCount(), model.length);
    }
  }));
});

Deno.test("changes during a fire affect only the next one", () => {
  const { support, log, listener } = setUp();
  const b = listener("b");
  const a = listener("a", () => {
    support.removeListener(a);
    support.removeListener(b);
    support.addListener(listener("c"));
    support.fire().onSave("nested");
  });
  support.addListener(a);
  support.addListener(b);
  support.fire().onSave();
  assertEquals(log, ["a", "c nested", "b"]);
});

Deno.test("a listener's error ends the fire and is thrown as it is", () => {
  const { support, log, listener } = setUp();
  const error = new Error("full");
  support.addListener(listener("a", failing(error)));
  support.addListener(listener("b"));
  assertStrictEquals(assertThrows(() => support.fire().onSave()), error);
  assertEquals(log, ["a"]);
});

Deno.test("continueOnError reports every error of one fire together", () => {
  const { support, log, listener } = setUp();
  const fire = () => support.fire({ continueOnError: true }).onSave();
  fire();
  support.addListener(listener("a", failing("first")));
  support.addListener(listener("b"));
  support.addListener(listener("c", failing(undefined)));
  assertThrows(fire, AggregateError, '"onSave" to all: 2 of 3 listeners failed');
  assertEquals(assertThrows(fire).errors, ["first", undefined]);
  assertEquals(log, ["a", "b", "c", "a", "b", "c"]);
});

Deno.test("fireAsync awaits each listener in turn, over the list it began with", async () => {
  const { support, log, listener } = setUp();
  const b = listener("b");
  support.addListener(listener("a", async () => {
    await new Promise((resolve) => setTimeout(resolve));
    log.push("a done");
  }));
  support.addListener(b);
  const fired = support.fireAsync().onSave();
  support.removeListener(b);
  assertEquals(await fired, undefined);
  assertEquals(log, ["a", "a done", "b"]);
});

Deno.test("fireAsync rejects for a throw and for a rejection", async () => {
  const { support, log, listener } = setUp();
  support.addListener(listener("a", failing(new RangeError("thrown"))));
  support.addListener(listener("b", () => Promise.reject("rejected")));
  await assertRejects(() => support.fireAsync().onSave(), RangeError, "thrown");
  assertEquals(log, ["a"]);
  const all = () => support.fireAsync({ continueOnError: true }).onSave();
  const { errors } = await assertRejects(all, AggregateError);
  assertEquals(errors.map(String), ["RangeError: thrown", "rejected"]);
});

Deno.test("a signal takes back its own addition only", () => {
  const { support, listener } = setUp();
  const [a, b] = [listener("a"), listener("b")];
  const controller = new AbortController();
  support.addListener(a);
  support.addListener(b);
  support.addListener(a, { signal: controller.signal });
  support.addListener(b, { signal: controller.signal, allowDuplicate: false });
  controller.abort();
  support.addListener(a, { signal: controller.signal });
  assertEquals(support.getListeners(), [a, b]);
});

Deno.test("removing a listener lets go of its signal", () => {
  const { support, listener } = setUp();
  const handlers = new Set();
  const signal = {
    addEventListener: (_, handler) => handlers.add(handler),
    removeEventListener: (_, handler) => handlers.delete(handler),
  };
  const a = listener("a");
  support.addListener(a, { signal });
  assertEquals(handlers.size, 1);
  support.removeListener(a);
  assertEquals(handlers.size, 0);
});

Deno.test("awaiting, printing or comparing the proxy fires nothing", async () => {
  const support = new EventListenerSupport();
  const asked = [];
  support.addListener(new Proxy({}, { get: (_, name) => () => asked.push(name) }));
  for (const proxy of [support.fire(), support.fireAsync()]) {
    assertStrictEquals(await proxy, proxy);
    assertEquals([`${proxy}`, proxy + "", JSON.stringify(proxy)], [
      "[object Object]",
      "[object Object]",
      "{}",
    ]);
    for (const print of [Deno.inspect, inspect, format]) print(proxy);
    assertEquals([proxy.equals, proxy.hashCode], [undefined, undefined]);
  }
  assertEquals(asked, []);
  support.fire().onSave();
  assertEquals(asked, ["onSave"]);
});

Deno.test("one list can listen to another", () => {
  const { support, log, listener } = setUp();
  const outer = new EventListenerSupport();
  support.addListener(listener("a"));
  outer.addListener(support.fire());
  outer.fire().onSave(1);
  outer.removeListener(support.fire());
  outer.fire().onSave(2);
  assertEquals(log, ["a 1"]);
});

Deno.test("what is not a listener is refused", () => {
  const support = new EventListenerSupport();
  assertThrows(() => support.addListener(null), TypeError, "Cannot use null as listener");
  assertThrows(
    () => support.removeListener("save"),
    TypeError,
    "Cannot use this string as listener",
  );
  support.addListener({ onSave: true });
  assertThrows(() => support.fire().onSave(), TypeError, 'Cannot fire "onSave"');
});

Deno.test("a callback, which no event could reach, is refused", () => {
  const support = new EventListenerSupport();
  for (const callback of [() => {}, function () {}, async () => {}]) {
    assertThrows(() => support.addListener(callback), TypeError, "this function as listener");
  }
  const log = [];
  support.addListener(Object.assign(() => {}, { onSave: () => log.push("property") }));
  support.addListener(
    class {
      static onSave() {
        log.push("static");
      }
    },
  );
  support.fire().onSave();
  assertEquals(log, ["property", "static"]);
});

Deno.test("a controller in place of its signal is refused, and nothing is added", () => {
  const support = new EventListenerSupport();
  const options = { signal: new AbortController() };
  assertThrows(() => support.addListener({}, options), TypeError, "AbortController as signal");
  assertEquals(support.getListenerCount(), 0);
});

Deno.test("a list and its reactive proxy are one list, and alike lists are equal", () => {
  const seen = [];
  const listener = { onSave: (name) => seen.push(name) };
  const list = new EventListenerSupport();
  const proxy = reactive(list);
  list.fire().onSave("a");
  proxy.addListener(listener);
  list.fire().onSave("b");
  const twin = new EventListenerSupport();
  twin.addListener(listener);
  assertEquals(list, twin);
  proxy.removeListener(listener);
  proxy.fire().onSave("c");
  assertEquals(seen, ["b"]);
});

Deno.test("a misspelled option is refused", () => {
  const list = new EventListenerSupport();
  assertThrows(() => list.addListener({}, { allowDuplicates: false }), TypeError, "did you mean");
  assertThrows(() => list.fire({ continueOnErrors: true }), TypeError, "did you mean");
});
