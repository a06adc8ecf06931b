/** What `clone` and a trip through the bytes must both do, and then what only one of them does. */
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { isProxy, reactive, readonly } from "vue";
import { Range } from "../../../range/mod.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { Enum } from "../../enums/mod.ts";
import { MutableNumber, NULL } from "../mod.ts";
import { clone, deserialize, roundtrip, SerializationError, serialize } from "./mod.ts";

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
const SECRET = {
  type: Secret,
  save: (secret) => secret.reveal(),
  load: (value) => new Secret(value),
};

class Color extends Enum {
  static RED = new Color("red");
  static BLUE = new class extends Color {}("blue");
}

for (const copy of [clone, roundtrip]) {
  const test = (name, body) => Deno.test(`${copy.name} ${name}`, body);

  test("keeps any value", () => {
    const anything = fc.anything({
      key: fc.string({ unit: "binary" }),
      withBigInt: true,
      withBoxedValues: true,
      withMap: true,
      withNullPrototype: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
    });
    fc.assert(
      fc.property(anything, (value) => {
        assertEquals(fc.stringify(copy(value)), fc.stringify(value));
      }),
      { numRuns: 500 },
    );
  });

  test("keeps the shape of any graph and shares no node with it", () => {
    const edges = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1 });
    fc.assert(fc.property(edges, (lists) => {
      const nodes = lists.map((_, i) => [[], {}, new Map()][i % 3]);
      const target = (to) => to % nodes.length;
      lists.forEach((list, i) =>
        list.forEach((to, key) =>
          nodes[i].set?.(key, nodes[target(to)]) ?? (nodes[i][key] = nodes[target(to)])
        )
      );
      const copies = copy(nodes);
      assertEquals(new Set([...nodes, ...copies]).size, 2 * nodes.length);
      lists.forEach((list, i) =>
        list.forEach((to, key) =>
          assert((copies[i].get?.(key) ?? copies[i][key]) === copies[target(to)])
        )
      );
    }));
  });

  test("keeps awkward primitives and built-ins", () => {
    const pattern = Object.assign(/a(?<b>.)/giu, { lastIndex: 2 });
    const values = [
      ...[
        -0,
        NaN,
        2 ** 53,
        1 - 2 ** 53,
        0n,
        -(2n ** 200n),
        "\ufeffa",
        "\ud800",
        "é".repeat(300),
        NULL,
      ],
      ...[pattern, Object(1n), new ArrayBuffer(3), new DataView(Uint8Array.of(1, 2).buffer, 1)],
      ...[BigInt64Array.of(-1n), Buffer.from("pooled"), new MutableNumber(3), { [NULL]: 1 }],
    ];
    assertEquals(copy(values).slice(0, 13), values.slice(0, 13));
    assertEquals(
      copy(values).map((x) => Deno.inspect(x)).slice(14),
      values.map((x) => Deno.inspect(x)).slice(14),
    );
    assertEquals([copy(pattern).lastIndex, copy(values[13]).getUint8(0)], [2, 2]);
    assertEquals(copy(new Date(NaN)).getTime(), NaN);
    const url = new URL("https://example.com/?a=1");
    copy(url).searchParams.set("a", "2");
    assertEquals([copy(url).href, `${copy(url.searchParams)}`], [
      "https://example.com/?a=1",
      "a=1",
    ]);
  });

  test("keeps Temporal values exactly", () => {
    const zoned = Temporal.Instant.from("1880-01-01T00:00:00.000000001Z").toZonedDateTimeISO(
      "Europe/Amsterdam",
    );
    for (
      const value of [
        zoned,
        zoned.toInstant(),
        zoned.toPlainDate().withCalendar("hebrew"),
        zoned.toPlainTime(),
        zoned.toPlainDateTime(),
      ]
    ) {
      assert(copy(value).equals(value));
    }
    assertEquals(copy(Temporal.Duration.from({ milliseconds: 1500 })).milliseconds, 1500);
  });

  test("keeps holes and the properties of an array, at a cost that ignores its length", () => {
    const sparse = Object.assign([], { 4_000_000_000: "far", note: 1 });
    assertEquals([copy(sparse).length, Object.keys(copy(sparse))], [4_000_000_001, [
      "4000000000",
      "note",
    ]]);
    assertEquals(copy(/b/.exec("ab")).index, 1);
  });

  test("keeps classes, without running a constructor or a setter", () => {
    let calls = 0;
    class Tally extends Map {
      constructor() {
        super();
        calls++;
        Object.defineProperty(this, "label", { value: "votes", enumerable: true });
        Object.defineProperty(this, "transient", { value: 1 });
      }
      set label(_) {
        calls++;
      }
      set(key, value) {
        return super.set(key, value + 1);
      }
    }
    const tally = copy(new Tally().set("a", 1));
    assert(tally instanceof Tally);
    assertEquals([calls, tally.get("a"), tally.label, tally.transient], [1, 2, "votes", undefined]);
    class List extends Array {}
    assertEquals(copy(List.of(1, 2)), List.of(1, 2));
  });

  test("keeps errors with their stack, cause and members", () => {
    class HttpError extends Error {
      status = 502;
    }
    const error = new HttpError("bad", {
      cause: new AggregateError([new DOMException("x", "AbortError")], "all"),
    });
    const result = copy(error);
    assert(
      result instanceof HttpError && result.cause instanceof AggregateError &&
        result.cause !== error.cause,
    );
    assertEquals([result.stack, result.message, Object.keys(result)], [error.stack, "bad", [
      "status",
    ]]);
    assertEquals([result.cause.errors[0].name, result.cause.errors[0].code], ["AbortError", 20]);
    delete error.stack;
    assertEquals(copy(error).stack, undefined);
  });

  test("treats __proto__ and constructor as data", () => {
    const result = copy(JSON.parse('{"__proto__":{"polluted":1},"constructor":2}'));
    assertEquals(Object.entries(result), [["__proto__", { polluted: 1 }], ["constructor", 2]]);
    assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
  });

  test("knows the built-ins of another realm", () => {
    const result = copy(runInNewContext("({ list: [new Date(5)], map: new Map([[1, 2]]) })"));
    assertEquals([result.list[0].getTime(), result.map.get(1)], [5, 2]);
  });

  test("tells a native subclass from the parent whose tag it wears", () => {
    // As Bun's Buffer does. A bound function has no source, like a native one.
    const type = Object.defineProperty(function () {}.bind(null), "name", { value: "Bytes" });
    type.prototype = Object.create(Uint8Array.prototype, {
      constructor: { value: type },
      [Symbol.toStringTag]: { value: "Uint8Array" },
    });
    const result = copy(Object.setPrototypeOf(Uint8Array.of(7), type.prototype));
    assert(Object.getPrototypeOf(result) === type.prototype && result[0] === 7);
  });

  test("keeps the identity of an enum member", () => {
    assertStrictEquals(copy([Color.RED])[0], Color.RED);
    assertStrictEquals(copy([Color.BLUE, Color.BLUE])[1], Color.BLUE);
  });

  test("has no limit of depth", () => {
    let chain = null;
    for (let i = 0; i < 30_000; i++) chain = [new Secret(chain)];
    let depth = 0;
    for (let link = copy(chain, { classes: [SECRET] }); link; link = link[0].reveal()) depth++;
    assertEquals(depth, 30_000);
  });

  test("uses save and load, and hands load a finished copy", () => {
    const state = { list: [1] };
    const secret = new Secret(state);
    const load = (value) => new Secret([value, value.list.length]);
    const [first, second, third] = copy([secret, secret, state], {
      classes: [{ ...SECRET, load }],
    });
    assert(first === second && first.reveal()[0] === third && third !== state);
    assertEquals(first.reveal()[1], 1);
    state.list.push(secret);
    assertThrows(() => copy(secret, { classes: [SECRET] }), SerializationError, "leads back");
  });

  test("refuses hidden state, and says where it is", () => {
    assertThrows(
      () => copy({ users: [1, { key: new Secret(1) }] }),
      SerializationError,
      'value.users[1].key: the class "Secret" has #private members',
    );
    for (
      const value of [
        new WeakMap(),
        Promise.resolve(),
        new Headers(),
        new Intl.Collator(),
        [].values(),
        new class extends WeakSet {}(),
      ]
    ) {
      assertThrows(() => copy(value), SerializationError, "hides its state");
    }
  });

  test("reports what a getter threw as the cause", () => {
    const value = {
      get broken() {
        throw "oops";
      },
    };
    assertEquals(
      assertThrows(() => copy({ value }), SerializationError, "value.value: ").cause,
      "oops",
    );
  });

  test("refuses a faulty list of classes", () => {
    assertThrows(() => copy(1, { classes: [null] }), TypeError, "expected a class");
    assertThrows(() => copy(1, { classes: [{ type: Secret, save() {} }] }), TypeError, "no load");
    assertThrows(
      () => copy(1, { classes: [Secret, { type: Map, name: "Secret" }] }),
      RangeError,
      "two classes",
    );
  });
}

Deno.test("clone shares what is immutable or picked, and keeps any prototype and symbol", () => {
  const [cache, key, parent] = [new WeakMap(), Symbol(), { inherited: 1 }];
  const value = Object.assign(Object.create(parent), {
    cache,
    range: Range.of(1, 2),
    run: clone,
    [key]: [],
  });
  const result = clone(value, { share: (object) => object === cache });
  assert(result.cache === cache && result.range === value.range && result.run === clone);
  assert(Object.getPrototypeOf(result) === parent && result[key] !== value[key]);
  assertEquals(result[key], []);
});

Deno.test("clone copies the objects under symbols and under __proto__ of a plain object", () => {
  const key = Symbol();
  const value = { [key]: [1], ["__proto__"]: [2] };
  const result = clone(value);
  for (const name of [key, "__proto__"]) {
    assert(result[name] !== value[name]);
    assertEquals(result[name], value[name]);
  }
  assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
});

Deno.test("serialize refuses what has no lasting form", () => {
  const twin = () => new class Twin {}();
  for (
    const [value, reason] of [
      [{ a: new Map([[1, () => {}]]) }, "value.a[1]: a function cannot be stored"],
      [{ [Symbol("k")]: 1 }, "value.Symbol(k): only a symbol from Symbol.for"],
      [new class {}(), "has no name"],
      [[twin(), twin()], 'two classes are called "Twin"'],
      [Object.create({}), "belongs to no class"],
    ]
  ) assertThrows(() => serialize(value), SerializationError, reason);
});

Deno.test("serialize leaves out the rest of a pooled buffer, and deserialize copies its input", () => {
  const pool = new TextEncoder().encode("secret|shown");
  const bytes = serialize(pool.subarray(7));
  assert(!new TextDecoder().decode(bytes).includes("secret"));
  const framed = Buffer.concat([Buffer.of(0), bytes]).subarray(1);
  const result = deserialize(framed);
  framed.fill(0);
  assertEquals(result, pool.slice(7));
  assertEquals(deserialize(bytes.buffer), pool.slice(7));
});

Deno.test("deserialize revives listed classes only, under any of their names", () => {
  class Old {
    x = 1;
  }
  class New {}
  const bytes = serialize(new Old());
  assertThrows(
    () => deserialize(bytes, { classes: [New] }),
    SerializationError,
    '"Old" is not listed',
  );
  const classes = [{ type: New, name: "app.New" }, { type: New, name: "Old" }];
  const revived = deserialize(bytes, { classes });
  assert(revived instanceof New && revived.x === 1);
  assert(
    deserialize(serialize(revived, { classes }), { classes: classes.slice(0, 1) }) instanceof New,
  );
});

Deno.test("deserialize refuses a class that no longer fits what was stored", () => {
  const refuses = (bytes, entry, reason) =>
    assertThrows(() => deserialize(bytes, { classes: [entry] }), SerializationError, reason);
  const fields = serialize(new class Box {}());
  refuses(fields, { type: Secret, name: "Box" }, "#private members");
  refuses(fields, class Box extends Map {}, "based on Map");
  refuses(fields, { type: Color, name: "Box" }, "based on Enum");
  refuses(serialize(Color.RED), class Color extends Enum {}, 'no member "red"');
  const saved = serialize(new Secret(1), { classes: [SECRET] });
  refuses(saved, Secret, "needs a load");
  assertEquals(
    refuses(saved, { type: Secret, load: () => BigInt("x") }, "cannot be rebuilt").cause.name,
    "SyntaxError",
  );
});

Deno.test("values that Vue made reactive are copied and stored as the plain ones", () => {
  const make = () => ({ byKey: new Map([[{ id: 1 }, new Set([{ id: 2 }])]]), list: [new Date(0)] });
  for (const wrap of [reactive, readonly]) {
    const copy = clone(wrap(make()));
    assertEquals([copy, isProxy(copy), isProxy(copy.byKey)], [make(), false, false]);
    assertEquals(serialize(wrap(make())), serialize(make()));
  }
});

Deno.test("a date of a subclass that adds no field needs no listing", () => {
  class ClockDate extends Date {}
  const bytes = serialize(new ClockDate(5));
  assertEquals(deserialize(bytes), new Date(5));
  assert(deserialize(bytes, { classes: [ClockDate] }) instanceof ClockDate);
  assertEquals(deserialize(serialize(new (class extends Date {})(5))), new Date(5));
  const zoned = serialize(Object.assign(new ClockDate(5), { zone: "UTC" }));
  assertThrows(() => deserialize(zoned), SerializationError, '"ClockDate" is not listed');
});

Deno.test("a misspelled option is refused", () => {
  assertThrows(() => clone({}, { shares: () => true }), TypeError, 'mean "share"');
  assertThrows(() => serialize({}, { clases: [] }), TypeError, 'mean "classes"');
  assertThrows(() => roundtrip({}, { classes: [{ type: Map, Name: "M" }] }), TypeError, '"name"');
});

Deno.test("the four functions work as callbacks", () => {
  assertEquals([[1], [2]].map(clone).map(roundtrip).map(serialize).map(deserialize), [[1], [2]]);
});
