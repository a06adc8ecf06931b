import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { fc } from "../../scripts/testing/fast_check.ts";
import { checkTransitions, listTransitions } from "../../scripts/testing/zone_check.ts";
import { intlSource, temporalSource } from "./offset_source.ts";
import { OffsetTable } from "./offset_table.ts";
import { getZone } from "./zone.ts";

const HOUR = 3_600_000;

function temporalOffset(name, millis) {
  return Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(name).offsetNanoseconds /
    1e6;
}

/** Runs `body` in a fresh process, with `getZone` in scope, and returns what it logs. */
async function inFreshProcess(body, { TZ = "UTC", hasTemporal = true } = {}) {
  const source = `${hasTemporal ? "" : "delete globalThis.Temporal;"}
    const { getZone } = await import(${JSON.stringify(import.meta.resolve("./zone.ts"))});
    ${body}`;
  const options = { args: ["eval", source], env: { TZ, NO_COLOR: "1" }, stderr: "inherit" };
  const { stdout } = await new Deno.Command(Deno.execPath(), options).output();
  return new TextDecoder().decode(stdout).trim();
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

Deno.test("offsets from either source are right over the whole range of Date", () => {
  const instant = fc.oneof(
    fc.integer({ min: -8.64e15, max: 8.64e15 }),
    fc.integer({ min: Date.UTC(1850, 0), max: Date.UTC(2100, 0) }),
  );
  for (const name of ["America/New_York", "Asia/Kathmandu", "Africa/Monrovia"]) {
    const tables = [temporalSource(name), intlSource(name)].map((source) =>
      new OffsetTable(source)
    );
    fc.assert(
      fc.property(instant, (millis) => {
        for (const table of tables) {
          assertEquals(table.offsetAt(millis), temporalOffset(name, millis));
        }
      }),
      { examples: [[8.64e15], [-8.64e15]] },
    );
  }
});

Deno.test("a repeated time is the later one, or on request the earlier, and a skipped time moves forward", () => {
  const zone = getZone("America/New_York");
  assertEquals(zone.toEpoch(Date.UTC(2024, 10, 3, 1, 30)), Date.UTC(2024, 10, 3, 6, 30));
  assertEquals(zone.toEpoch(Date.UTC(2024, 2, 10, 2, 30)), Date.UTC(2024, 2, 10, 7, 30));
  assertEquals(zone.toEarlierEpoch(Date.UTC(2024, 10, 3, 1, 30)), Date.UTC(2024, 10, 3, 5, 30));
  assertEquals(zone.toEarlierEpoch(Date.UTC(2024, 2, 10, 2, 30)), Date.UTC(2024, 2, 10, 7, 30));
});

Deno.test("a first lookup asks the host twice and a warm one not at all", () => {
  const table = new OffsetTable(intlSource("Europe/Berlin"));
  const asked = spy(table.source, "offsetAt");
  table.offsetAt(1720000000000);
  assertSpyCalls(asked, 2);
  const walk = () => {
    for (let hour = 0; hour < 9000; hour++) table.offsetAtLocal(1720000000000 + hour * HOUR);
  };
  walk();
  const callsWhenWarm = asked.calls.length;
  walk();
  assertSpyCalls(asked, callsWhenWarm);
});

Deno.test("tables forget what they learned once their shared budget is spent", () => {
  const [quiet, busy] = ["Asia/Tokyo", "Asia/Dubai"].map((name) =>
    new OffsetTable(temporalSource(name))
  );
  quiet.offsetAt(0);
  for (let page = 0; page <= 16_384; page++) busy.offsetAt(page * 2 ** 35);
  const asked = spy(quiet.source, "offsetAt");
  assertEquals(quiet.offsetAt(0), 9 * HOUR);
  assertSpyCalls(asked, 2);
});

Deno.test("with Temporal, offsets never touch Intl", async () => {
  const body = `delete globalThis.Intl;
    const zones = ["Asia/Kolkata", "PST", null].map(getZone);
    console.log(zones.map((zone) => zone.id + " " + zone.offsetAt(0) / ${HOUR}).join());`;
  const output = await inFreshProcess(body, { TZ: "Asia/Tokyo" });
  assertEquals(output, "Asia/Kolkata 5.5,PST -8,Asia/Tokyo 9");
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
  const body = `console.log(getZone(null).id, getZone(undefined).offsetAt(0) / ${HOUR});`;
  const hosts = {
    "Asia/Tokyo": "Asia/Tokyo 9",
    "UTC": "UTC 0",
    "JST-9": "GMT+09:00 9",
    "No/Such": "UTC 0",
  };
  await Promise.all(
    Object.entries(hosts).map(async ([TZ, expected]) => {
      for (const hasTemporal of [true, false]) {
        assertEquals(await inFreshProcess(body, { TZ, hasTemporal }), expected);
      }
    }),
  );
});

Deno.test("a polyfill of Temporal is not asked, whatever it answers", async () => {
  const polyfills = [
    "class ZonedDateTime { constructor(_, id) { this.timeZoneId = id; } offsetNanoseconds = 0; }",
    "function ZonedDateTime(_, timeZoneId) { return { timeZoneId, offsetNanoseconds: 0 }; }",
    "function (_, timeZoneId) { return { timeZoneId, offsetNanoseconds: 0 }; }.bind(null)",
    "undefined",
  ];
  const answers = await Promise.all(polyfills.map((polyfill) =>
    inFreshProcess(
      `globalThis.Temporal = { Now: {}, ZonedDateTime: ${polyfill} };
      console.log(getZone("Asia/Tokyo").offsetAt(0), getZone().id);`,
      { TZ: "Europe/Berlin" },
    )
  ));
  assertEquals(answers, polyfills.map(() => `${9 * HOUR} Europe/Berlin`));
});
