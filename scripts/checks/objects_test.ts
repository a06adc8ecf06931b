import { clone, SerializationError } from "@commons-ts/lang/extras/objects/serialization";
import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { ref } from "vue";
import { STATE } from "../../internal/state.ts";
import { ENTRY_POINTS, importDefaults, ROOT } from "../common/project.ts";
import { EXCEPTIONS } from "./objects/_exceptions.ts";
import { LIBRARY_SOURCES } from "./sources.ts";

const samples = await importDefaults("scripts/checks/objects");
const publicNames = new Set(
  readFileSync(join(ROOT, "scripts/api/names.txt"), "utf8").match(/\w+#.+/g),
);
const source = LIBRARY_SOURCES.map(({ code }) => code).join("");

/** Lists the names by which the library reaches the state and the helpers of an object. */
function namesOfOurs(object) {
  const classes = [];
  for (let type = object.constructor; type.name; type = Object.getPrototypeOf(type)) {
    classes.push(type.name);
  }
  const privateNames = classes.flatMap((name) => {
    const body = new RegExp(`^export (abstract )?class ${name}\\b[^]*?^}`, "m").exec(source)?.[0];
    return body?.match(
      /(?<=^ {2}(declare )?private (readonly |get |async )?)\w+(?=[:(<?;]| =)/gm,
    ) ??
      [];
  });
  return [...Object.keys(object[STATE] ?? {}), ...Object.keys(object), ...privateNames]
    .filter((name) => name !== "constructor" && !(name in Error.prototype))
    .filter((name) => !classes.some((type) => publicNames.has(`${type}#${name}`)));
}

/** Freezes all that can be reached, by symbols too. */
function deepFreeze(value, seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key], seen);
  Object.freeze(value);
}

/** Each takes a sample. They run in this order, since a frozen object may be a shared one. */
const CHECKS = {
  "tells a twin from another object"({ type, make, other }) {
    assert(make() instanceof type);
    assert(isDeepStrictEqual(make(), make()), "Two alike are equal");
    if (!other) return;
    assertFalse(isDeepStrictEqual(make(), other()), "Two different ones are not equal");
    assertThrows(() => assertEquals(make(), other()));
  },

  "equals a twin by assertEquals"({ make }) {
    // One call site makes both, for the sake of an error's stack.
    assertEquals(...[make, make].map((make) => make()));
  },

  "logs what it holds"({ type, make, other }) {
    for (const show of [inspect, Deno.inspect]) {
      // An error's stack differs with the line that made it, whatever the error holds.
      const [first, second] = [make(), other?.()].map((x) => show(x).replace(/^ +at .*$/gm, ""));
      assert(first !== second, `Two different ones both log as ${first}`);
      assertFalse(first.includes(STATE.description), `${type.name} logs as ${first}`);
    }
  },

  "works behind a proxy"({ make, use }) {
    const expected = use(make());
    assert(expected !== undefined, "`use` returns what the object answered");
    assertEquals(use(new Proxy(make(), {})), expected);
    assertEquals(use(ref(make()).value), expected);
  },

  "is cloned so that it works, or not at all"({ make, use }) {
    let copy;
    try {
      copy = clone(make());
    } catch (error) {
      return assert(error instanceof SerializationError, `${error}`);
    }
    assertEquals(use(copy), use(make()));
  },

  // Many constructors are private, so the fields are defined as those of a subclass would be.
  "leaves every name to a subclass"({ make, use }) {
    const expected = use(make());
    const object = make();
    const names = namesOfOurs(object);
    assertEquals(names.filter((name) => name in object), []);
    // A class that freezes its objects lets no subclass add a field.
    if (Object.isFrozen(object)) return;
    const mine = Symbol("mine");
    for (const name of names) {
      Object.defineProperty(object, name, { value: mine, writable: true, configurable: true });
    }
    assertEquals(use(object), expected);
    for (const name of names) assert(object[name] === mine && delete object[name]);
  },

  "works when it is frozen"({ make, use }) {
    const expected = use(make());
    assertEquals(use(Object.freeze(make())), expected);
  },

  "works after another caller has frozen all of theirs"({ make, use }) {
    const expected = use(make());
    deepFreeze(make());
    assertEquals(use(make()), expected);
  },
};

Deno.test("every exported class has a sample in scripts/checks/objects/", async () => {
  const modules = await Promise.all(
    Object.values(ENTRY_POINTS).map((file) => import(pathToFileURL(file).href)),
  );
  const classes = new Set(
    modules.flatMap(Object.values)
      .flatMap((value) => value?.[Symbol.toStringTag] === "Module" ? Object.values(value) : [value])
      .filter((value) => typeof value === "function" && /^class\b/.test(value.toString())),
  );
  assert(classes.has(samples[0].type));
  for (const { type } of samples) classes.delete(type);
  assertEquals([...classes].map(({ name }) => name), []);
});

for (const [name, check] of Object.entries(CHECKS)) {
  for (const sample of samples) {
    const exception = EXCEPTIONS.find((row) => row.check === name && row.covers(sample));
    Deno.test(`${sample.type.name} ${name}${exception ? `: not so. ${exception.why}` : ""}`, () => {
      if (exception) assertThrows(() => check(sample));
      else check(sample);
    });
  }
}
