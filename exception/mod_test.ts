import { assert, assertEquals } from "@std/assert";
import * as exception from "./mod.ts";

const fail = () => JSON.parse("{");

function withGetters(target, keys) {
  for (const key of keys) Object.defineProperty(target, key, { get: fail, enumerable: true });
  return target;
}

/** Values that throw, or never end, when they are looked at. */
function awkwardValues() {
  const revoked = [{}, [], () => {}].map((target) => {
    const { proxy, revoke } = Proxy.revocable(target, {});
    revoke();
    return proxy;
  });
  const endless = new Proxy(new Error(), { getPrototypeOf: () => endless });
  const keys = ["stack", "name", "message", "cause", "errors", "constructor", "toString", "code"];
  const selfMessage = new Error();
  selfMessage.message = selfMessage;
  return [
    ...revoked,
    endless,
    selfMessage,
    new Proxy(new AggregateError([]), new Proxy({}, { get: () => fail })),
    withGetters(new AggregateError([]), keys),
    withGetters({}, [...keys, Symbol.toStringTag, Symbol.toPrimitive, "toJSON"]),
    Object.assign(new AggregateError([]), { errors: new Proxy([], { get: () => Symbol() }) }),
    Object.assign(new Error(), { name: Symbol(), message: Object.create(null), stack: [] }),
    Object.freeze(new Error("frozen")),
    ...[DOMException, exception.ContextedError, Date, Map].map((type) =>
      Object.create(type.prototype)
    ),
    { toString: () => ({}), valueOf: () => ({}) },
    { [Symbol.toStringTag]: "Map" },
    Symbol(),
  ];
}

Deno.test("nothing that inspects an error throws on its own account", () => {
  const inspectors = Object.entries(exception)
    .filter(([name]) => /^(get(?!Default)|is|has|indexOf|throwableOf|parse|toError)/.test(name));
  assertEquals(inspectors.length, 21);
  for (const value of awkwardValues()) {
    const holders = [new Error("a", { cause: value }), new AggregateError([value]), {
      data: value,
    }];
    for (const thrown of [value, ...holders]) {
      for (const [name, inspect] of inspectors) {
        const result = /^(has|indexOf|throwableOf)/.test(name)
          ? inspect(thrown, URIError)
          : inspect(thrown);
        assert(result !== undefined, name);
      }
      const json = JSON.parse(JSON.stringify(exception.serializeError(thrown)));
      assert(exception.deserializeError(json) instanceof Error);
      const error = new exception.ContextedError(null, { cause: thrown }).addContextValue(
        "v",
        thrown,
      );
      assert(error.message.includes("[1:v="));
    }
  }
});

Deno.test("a chain of 100,000 is read once per link by every function", () => {
  const length = 100_000;
  let reads = 0;
  class Link {
    #cause;
    constructor(cause) {
      this.#cause = cause;
    }
    message = "link";
    get cause() {
      reads++;
      return this.#cause;
    }
  }
  let chain = new URIError("root");
  for (let i = 1; i < length; i++) chain = new Link(chain);
  const walks = [
    [() => exception.getRootCauseMessage(chain), "URIError: root"],
    [() => exception.indexOfType(chain, URIError), length - 1],
    [() => exception.getStackTrace(chain).split("Caused by: ").length, length],
    [() => exception.getRootCauseStackTrace(chain).at(-1), " [wrapped] Link: link"],
  ];
  for (const [walk, expected] of walks) {
    reads = 0;
    assertEquals([walk(), reads], [expected, length - 1]);
  }
});

Deno.test("a chain too deep for JSON.stringify passes through JSON", () => {
  let chain = new Error("root");
  for (let i = 1; i < 20_000; i++) chain = new Error("link", { cause: chain });
  const text = JSON.stringify(exception.serializeError(chain, { stack: false }));
  const copy = exception.deserializeError(JSON.parse(text));
  assertEquals(exception.getThrowableCount(copy), 20_000);
  assertEquals(exception.getRootCauseMessage(copy), "Error: root");
});
