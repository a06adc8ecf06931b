import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { checkTransitions, listTransitions } from "../../scripts/testing/zone_check.ts";
import { OffsetTable } from "./_offset_table.ts";
import { getZone } from "./zone.ts";

const HOUR = 3_600_000;

function temporalOffset(name, millis) {
  return Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(name).offsetNanoseconds /
    1e6;
}

/** Returns how often `work` has Intl format a date. */
function countIntlCalls(work) {
  const { prototype } = Intl.DateTimeFormat;
  const original = Object.getOwnPropertyDescriptor(prototype, "format");
  let calls = 0;
  Object.defineProperty(prototype, "format", {
    get() {
      calls++;
      return original.get.call(this);
    },
  });
  try {
    work();
  } finally {
    Object.defineProperty(prototype, "format", original);
  }
  return calls;
}

Deno.test("awkward zones are exact at every transition, in any order", () => {
  const names = [
    "America/Boa_Vista",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "Pacific/Kwajalein",
    "Europe/Dublin",
    "Africa/Monrovia",
    "Asia/Gaza",
    "America/St_Johns",
  ];
  const transitions = names.flatMap((name) => listTransitions(name, 1900, 2025));
  const { lookups, failures } = checkTransitions(transitions, false);
  assert(lookups > 4000);
  assertEquals(failures, []);
});

Deno.test("the transition check notices a wrong offset, and other zone data", () => {
  const [real] = listTransitions("Europe/Berlin", 2024, 2024);
  const early = [{ ...real, at: real.at - 1 }];
  assertEquals(checkTransitions(early, false).failures.length, 1);
  assertEquals(checkTransitions(early, true).otherData, { "Europe/Berlin": 1 });
});

Deno.test("offsets are right over the whole range of Date", () => {
  const instant = fc.integer({ min: -8.64e15, max: 8.64e15 });
  fc.assert(
    fc.property(fc.constantFrom("America/New_York", "Asia/Kathmandu"), instant, (name, millis) => {
      assertEquals(getZone(name).offsetAt(millis), temporalOffset(name, millis));
    }),
    { examples: [["America/New_York", 8.64e15], ["America/New_York", -8.64e15]] },
  );
});

Deno.test("a repeated time is the later one and a skipped time moves forward", () => {
  const zone = getZone("America/New_York");
  assertEquals(zone.toEpoch(Date.UTC(2024, 10, 3, 1, 30)), Date.UTC(2024, 10, 3, 6, 30));
  assertEquals(zone.toEpoch(Date.UTC(2024, 2, 10, 2, 30)), Date.UTC(2024, 2, 10, 7, 30));
});

Deno.test("a first lookup asks Intl twice and a warm one not at all", () => {
  const table = new OffsetTable("Europe/Berlin");
  assertEquals(countIntlCalls(() => table.offsetAt(1720000000000)), 2);
  const walk = () => {
    for (let hour = 0; hour < 9000; hour++) table.offsetAtLocal(1720000000000 + hour * HOUR);
  };
  walk();
  assertEquals(countIntlCalls(walk), 0);
});

Deno.test("tables forget what they learned once their shared budget is spent", () => {
  const [quiet, busy] = [new OffsetTable("Asia/Tokyo"), new OffsetTable("Asia/Dubai")];
  quiet.offsetAt(0);
  for (let page = 0; page <= 16_384; page++) busy.offsetAt(page * 2 ** 35);
  assertEquals(countIntlCalls(() => assertEquals(quiet.offsetAt(0), 9 * HOUR)), 2);
});

Deno.test("names give Java's ids", () => {
  const summer = 1720000000000;
  for (
    const [name, id, intlId, hours] of [
      ["PST", "PST", "America/Los_Angeles", -7],
      ["BST", "BST", "Asia/Dhaka", 6],
      ["europe/BERLIN", "Europe/Berlin", "Europe/Berlin", 2],
      ["UTC", "UTC", "UTC", 0],
      ["Z", "UTC", "UTC", 0],
      ["gmt", "GMT", "UTC", 0],
      ["GMT+5", "GMT+05:00", null, 5],
      ["GMT+530", "GMT+05:30", null, 5.5],
      ["+05:30", "GMT+05:30", null, 5.5],
      ["UTC-0800", "GMT-08:00", null, -8],
      ["GMT-0", "GMT-00:00", null, 0],
      ["GMT+00:00:36", "GMT+00:00:36", null, 0.01],
    ]
  ) {
    const zone = getZone(name);
    assertEquals([zone.id, zone.intlId, zone.offsetAt(summer) / HOUR], [id, intlId, hours]);
    assertEquals(zone.toEpoch(summer + hours * HOUR), summer);
  }
  for (const [name, hours] of [["EST", -5], ["CET", 2], ["Asia/Kolkata", 5.5], ["Etc/GMT+5", -5]]) {
    assertEquals([getZone(name).id, getZone(name).offsetAt(summer) / HOUR], [name, hours]);
  }
});

Deno.test("an unknown zone is an error every time", () => {
  for (
    const name of [
      "",
      "Mars/Olympus",
      "GMT+24",
      "+05:60",
      "XYZ",
      "__proto__",
      "A\u017fia/Tokyo",
      " UTC",
    ]
  ) {
    getZone("Asia/Tokyo");
    for (const _ of [1, 2]) {
      assertThrows(() => getZone(name), RangeError, `Cannot use time zone "${name}"`);
    }
  }
  assertThrows(() => getZone(5), TypeError, "expected a string");
});

Deno.test("the cache of names is bounded", () => {
  const first = getZone("+00:00:01");
  assertStrictEquals(getZone("+00:00:01"), first);
  for (let i = 0; i < 1200; i++) {
    getZone(`+${Math.floor(i / 60)}:${String(i % 60).padStart(2, "0")}`);
  }
  assert(getZone("+00:00:01") !== first);
});

Deno.test("an absent name is the host's zone, even one without a name", async () => {
  const source = `import { getZone } from ${JSON.stringify(import.meta.resolve("./zone.ts"))};
    console.log(getZone(null).id, getZone(undefined).offsetAt(0) / ${HOUR});`;
  for (
    const [TZ, expected] of [["Asia/Tokyo", "Asia/Tokyo 9"], ["UTC", "UTC 0"], [
      "JST-9",
      "GMT+09:00 9",
    ]]
  ) {
    const options = { args: ["eval", source], env: { TZ, NO_COLOR: "1" } };
    const { stdout } = await new Deno.Command(Deno.execPath(), options).output();
    assertEquals(new TextDecoder().decode(stdout).trim(), expected);
  }
});
