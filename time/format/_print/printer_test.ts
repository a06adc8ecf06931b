import { assertEquals } from "@std/assert";
import { Zone } from "../../../internal/zone/zone.ts";
import { ZONE_NAME } from "../_pattern/slots.ts";
import { namePart } from "./parts.ts";
import { Printer } from "./printer.ts";

Deno.test("a zone's name may change inside a minute while its offset stays", () => {
  // It has the names of Sydney, and a clock that is always 30 seconds ahead of UTC.
  const zone = new Zone("Test", "Australia/Sydney", null, 30_000);
  const printer = new Printer([namePart(ZONE_NAME, ["winter", "summer"])], zone);
  const change = Date.UTC(2024, 9, 5, 16);
  assertEquals(
    [-2, -1, 0, 1, -1].map((millis) => printer.print(change + millis, 0)),
    ["winter", "winter", "summer", "summer", "winter"],
  );
});
