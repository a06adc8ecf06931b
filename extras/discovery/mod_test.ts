import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { DiscoverClass, DiscoverSingleton, DiscoveryError, Service, SPInterface } from "./mod.ts";

class A {}
class B {}
const FILE = "META-INF/services/S";
const imports = (name) => import(`data:text/javascript,${name}`);

Deno.test("the order is settings, properties, files, default", () => {
  const loader = { A, B, Map };
  const resources = new Map([[FILE, new TextEncoder().encode("\ufeffMap\r\n")]]);
  const find = (sources, ...hints) => new DiscoverClass({ loader, ...sources }).find("S", ...hints);
  assertEquals(find({ settings: () => "A", resources }, { S: "B" }, Set), A);
  assertEquals(find({ resources }, new Map([["S", "B"]]), Set), B);
  assertEquals(find({ resources }, Set), Map);
  assertEquals(find({}, Set), Set);
});

Deno.test("a failure lists every place that was tried", () => {
  const skipped = [];
  const discover = new DiscoverClass({
    loader: { text: "no class" },
    resources: [{}, { [FILE]: "# none\nconstructor\ntext" }],
    onSkip: ({ name }) => skipped.push(name),
  });
  const error = assertThrows(() => discover.find("S", "Gone"), DiscoveryError);
  assertEquals(error.message.split("\n  "), [
    'Cannot find an implementation of "S": tried',
    "the settings: nothing",
    "the properties: nothing",
    `${FILE} of resources[1], line 2: "constructor" (the loader does not have it)`,
    `${FILE} of resources[1], line 3: "text" (Cannot use this string as an implementation: ` +
    "expected a class, or a module that exports one as its default)",
    'the default: "Gone" (the loader does not have it)',
  ]);
  assertEquals(skipped, ["constructor", "text", "Gone"]);
});

Deno.test("a name that cannot be loaded does not give way to the default", () => {
  const discover = new DiscoverClass({ loader: { A }, settings: { S: "Gone" } });
  assertEquals(assertThrows(() => discover.find("S", A), DiscoveryError).attempts.length, 2);
});

Deno.test("import() is a loader for the Async methods only", async () => {
  const resources = { [FILE]: "syntax error\nexport default class { id = 7; }" };
  const discover = new DiscoverClass({ loader: imports, resources });
  assertEquals((await discover.newInstanceAsync("S")).id, 7);
  const all = await Array.fromAsync(Service.providersAsync("S", { loader: imports, resources }));
  assertEquals(all.map(({ id }) => id), [7]);
  const error = await assertRejects(() => discover.findAsync("T", "throw 5"), DiscoveryError);
  assertEquals(error.attempts.at(-1), { place: "the default", name: "throw 5", error: 5 });
  const rejecting = new DiscoverClass({ loader: () => Promise.reject(new Error()) });
  assertThrows(() => rejecting.find("S", "A"), TypeError, "Async");
});

Deno.test("providers load one at a time", () => {
  const asked = [];
  const loader = (name) => asked.push(name) && Array;
  const service = new SPInterface("S", { args: [1, 2] });
  const [first] = Service.providers(service, { loader, resources: { [FILE]: "a\nb" } });
  assertEquals([first, asked], [[1, 2], ["a"]]);
});

Deno.test("a singleton is made once, even by calls that overlap, until it is released", async () => {
  const events = [];
  class Pool {
    id = events.push("made");
    release = () => events.push("released");
  }
  const singletons = new DiscoverSingleton({ loader: () => Promise.resolve(Pool) });
  const [a, b] = await Promise.all([
    singletons.findAsync("S", "x"),
    singletons.findAsync("S", "x"),
  ]);
  assert(a === b && a === singletons.find("S"));
  singletons.release("S");
  assert(a !== singletons.find("S", Pool));
  singletons.release();
  assertEquals(events, ["made", "released", "made", "released"]);
});

Deno.test("wrong sources are named", () => {
  assertThrows(() => new DiscoverClass({}), TypeError, "as loader");
  assertThrows(() => new DiscoverClass({ loader: {}, resource: {} }), TypeError, '"resources"');
  assertThrows(() => new DiscoverClass({ loader: {} }).find(A), TypeError, "name of a service");
  assertThrows(
    () => new DiscoverClass({ loader: {}, resources: ["A"] }).find("S"),
    TypeError,
    "as resources",
  );
});
