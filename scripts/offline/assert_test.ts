import node from "node:assert/strict";
import * as offline from "./assert.ts";

class Hidden {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

const KEY = Symbol();

class Keyed {
  constructor(value) {
    Object.defineProperty(this, KEY, { value });
  }
}

const fail = (error) => () => {
  throw error;
};
const reject = (error) => () => Promise.reject(error);

const CASES = {
  assert: { pass: [[1]], fail: [[0], [""], [null]] },
  assertFalse: { pass: [[0]], fail: [[1], [{}]] },
  assertEquals: {
    pass: [[{ a: [NaN], b: 1 }, { b: 1, a: [NaN] }], [
      new Hidden(1),
      new Hidden(1),
    ], [new Keyed([1]), new Keyed([1])]],
    fail: [
      [1, "1"],
      [null, undefined],
      [{ a: undefined }, {}],
      [[1], Uint8Array.of(1)],
      [new Date(1), new Date(2)],
      [[new Hidden(1)], [new Hidden(2)]],
      [new Keyed(1), new Keyed(2)],
      [{ [KEY]: new Hidden(1) }, { [KEY]: new Hidden(2) }],
      [new Set([new Hidden(1)]), new Set([new Hidden(2)])],
      [new URL("http://localhost/a"), new URL("http://localhost/b")],
      [
        Temporal.PlainDate.from("2020-01-01"),
        Temporal.PlainDate.from("2020-01-02"),
      ],
    ],
  },
  assertStrictEquals: { pass: [[NaN, NaN]], fail: [[{}, {}], [0, -0]] },
  assertMatch: { pass: [["abc", /b/]], fail: [["abc", /x/]] },
  assertStringIncludes: { pass: [["abc", "b"]], fail: [["abc", "x"]] },
  assertThrows: {
    pass: [[fail("text")], [fail(new RangeError("abc")), RangeError, "b"]],
    fail: [[() => 1], [fail(new TypeError()), RangeError], [
      fail(new Error("a")),
      Error,
      "b",
    ]],
  },
  assertRejects: {
    pass: [[reject(new RangeError("abc")), RangeError, "b"]],
    fail: [
      [() => Promise.resolve()],
      [fail(new Error())],
      [reject(new TypeError()), RangeError],
      [reject(new Error("a")), Error, "b"],
    ],
  },
};

for (const [name, assertion] of Object.entries(offline)) {
  Deno.test(`offline ${name} passes and fails when it should`, async () => {
    for (const args of CASES[name].pass) await assertion(...args);
    for (const args of CASES[name].fail) {
      await node.rejects(async () => await assertion(...args));
    }
  });
}
